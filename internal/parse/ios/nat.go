package ios

import (
	"net/netip"
	"time"

	grammar "github.com/exodus/exodus/internal/grammar/ios"
	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
)

var defaultNATTimeouts = model.NATTimeouts{
	TCP: 24 * time.Hour, TCPOpening: time.Minute, TCPClosing: time.Minute,
	UDP: 5 * time.Minute, DNS: time.Minute, ICMP: time.Minute,
}

// natRule is an overload rule. It names an interface or a pool.
type natRule struct {
	line        *line
	iface, pool string
}

// natPool has no addresses when they are not on its first line.
type natPool struct {
	line        *line
	first, last netip.Addr
}

func (r *reader) readNATRule() {
	c, ok := parse(r, (*grammar.IOSParser).NatRuleLine)
	if !ok {
		return
	}
	list, to := listName(nameOf(c.Name())), c.NatTarget()
	if to == nil {
		delete(r.natRules, list)
		return
	}
	rule, overload := natRule{line: r.line}, false
	if to.POOL() != nil {
		rule.pool = nameOf(to.Name())
	} else {
		rule.iface = r.interfaceName(to.InterfaceName())
	}
	for _, option := range to.AllNatOption() {
		overload = overload || option.OVERLOAD() != nil
		if lost := option.GetUntranslated(); lost != nil && !r.failed {
			r.loseTo(r.line, dynamicNAT, `a NAT rule with "`+keyword(lost)+`"`)
			return
		}
	}
	if r.failed {
		return
	}
	old, replaces := r.natRules[list]
	same := old.pool == rule.pool && interfaceKey(old.iface) == interfaceKey(rule.iface)
	if c.NO() != nil {
		if same {
			delete(r.natRules, list)
		} else if replaces {
			r.warn(r.line, source.UndefinedReference, "the NAT rule for list %s on line %d differs from this one, so it stays",
				list, old.line.number)
		}
		return
	}
	if replaces && !same {
		r.warn(r.line, overridden, "IOS keeps one NAT rule for list %s, so this one replaces that of line %d", list, old.line.number)
	}
	r.natRules[list] = rule
	switch {
	case overload:
	case rule.pool != "":
		delete(r.natRules, list)
		r.loseTo(r.line, dynamicNAT, `a NAT pool without "overload"`)
	default:
		r.warn(r.line, nonstandard, `a NAT rule with an interface has one address to share, so it is read with "overload"`)
	}
}

func (r *reader) readNATPool() {
	c, ok := parse(r, (*grammar.IOSParser).NatPoolLine)
	if !ok {
		return
	}
	name, a := nameOf(c.Name()), c.PoolAddresses()
	if c.NO() != nil {
		delete(r.natPools, name)
		return
	}
	if a.Netmask() != nil {
		r.netmask(a.Netmask())
	} else {
		r.number(a.GetLength(), "a prefix length", 1, 32)
	}
	pool := natPool{line: r.line}
	if a.GetFirst() != nil {
		pool.first, pool.last = r.address(a.GetFirst()), r.address(a.GetLast())
		if !r.failed && pool.last.Less(pool.first) {
			r.fail(a.GetStart(), invalidValue, "found the range %s to %s, expected the lower address first", pool.first, pool.last)
		}
	}
	if r.failed {
		return
	}
	r.natPools[name] = pool
	if !pool.first.IsValid() {
		r.loseTo(r.line, dynamicNAT, "a NAT pool with its addresses on other lines")
	}
}

func (r *reader) readNATTimeout() {
	c, ok := parse(r, (*grammar.IOSParser).NatTimeoutLine)
	if !ok {
		return
	}
	kind := c.Timer().GetStart().GetTokenType()
	timer := natTimer(&r.natTimeouts, kind)
	if c.NO() != nil {
		defaults := defaultNATTimeouts
		*timer = *natTimer(&defaults, kind)
		return
	}
	seconds := 0
	if c.Lifetime().NEVER() == nil {
		seconds = r.number(c.Lifetime().GetStart(), "a number of seconds", 0, longestTimeout)
	}
	if r.failed {
		return
	}
	if seconds == 0 {
		seconds = longestTimeout
		r.lose(r.line, natLimits.name, "a NAT timer that never expires is not translated: idle translations last %d seconds", seconds)
	}
	*timer = time.Duration(seconds) * time.Second
}

func natTimer(t *model.NATTimeouts, token int) *time.Duration {
	switch token {
	case grammar.IOSParserTCP_TIMEOUT:
		return &t.TCP
	case grammar.IOSParserSYN_TIMEOUT:
		return &t.TCPOpening
	case grammar.IOSParserFINRST_TIMEOUT:
		return &t.TCPClosing
	case grammar.IOSParserUDP_TIMEOUT:
		return &t.UDP
	case grammar.IOSParserDNS_TIMEOUT:
		return &t.DNS
	}
	return &t.ICMP
}
