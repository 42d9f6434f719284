package ios

import (
	"maps"
	"net/netip"
	"slices"
	"strings"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
)

func (r *reader) resolveTranslations() []model.Translation {
	var translations []model.Translation
	for _, list := range slices.SortedFunc(maps.Keys(r.natRules), compareNATLists) {
		rule := r.natRules[list]
		if !r.useList(reference{list, rule.line}, selectingForNAT, "IOS then translates nothing by this rule, which is left out") {
			continue
		}
		if address, ok := r.globalAddress(rule); ok {
			translations = append(translations,
				model.Translation{Origin: r.origin(rule.line), When: model.Permits{List: list}, Address: address})
		}
	}
	return translations
}

// compareNATLists is the order in which IOS tries its rules: numbered lists ascending, then named ones by name.
func compareNATLists(a, b string) int {
	switch x, y := isNumber(a), isNumber(b); {
	case x && y:
		return model.CompareNames(a, b)
	case x:
		return -1
	case y:
		return 1
	}
	return strings.Compare(a, b)
}

// globalAddress is invalid for a rule that matches but has no address to give, and not ok for one that is left out.
func (r *reader) globalAddress(rule natRule) (address netip.Addr, ok bool) {
	if rule.pool != "" {
		return r.poolAddress(rule), true
	}
	i := r.interfaces[interfaceKey(rule.iface)]
	switch {
	case i == nil:
		r.warnOfMissingInterface(rule.line, rule.iface, "NAT rule")
		return address, false
	case !i.up():
		r.warn(rule.line, noAddress, "%s is shut down or has no fixed address, so packets that this NAT rule matches are dropped", i.name)
		return address, true
	}
	return i.addresses()[0].prefix.Addr(), true
}

func (r *reader) poolAddress(rule natRule) netip.Addr {
	switch pool, defined := r.natPools[rule.pool]; {
	case !defined:
		r.warn(rule.line, source.UndefinedReference,
			"NAT pool %s is not defined: IOS then drops the packets that this rule matches, and so does the translation", rule.pool)
	case !pool.first.IsValid():
		r.lose(rule.line, dynamicNAT.name, "the addresses of pool %s are not translated: packets that this rule matches are dropped", rule.pool)
	case pool.first != pool.last:
		r.lose(rule.line, dynamicNAT.name, "overload on several addresses is not translated: every connection uses %s, "+
			"the first address of pool %s, and new ones are dropped when its ports run out", pool.first, rule.pool)
	}
	return r.natPools[rule.pool].first
}
