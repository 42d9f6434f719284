package ios

import (
	"strconv"
	"strings"

	grammar "github.com/exodus/exodus/internal/grammar/ios"
	"github.com/exodus/exodus/internal/ir/source"
)

// interfaceTypes pairs each type with its shortest abbreviation.
var interfaceTypes = []struct{ short, full string }{
	{"ap", "appgigabitethernet"}, {"as", "async"}, {"at", "atm"}, {"bd", "bdi"}, {"br", "bri"}, {"bv", "bvi"},
	{"ce", "cellular"}, {"di", "dialer"}, {"do", "dot11radio"}, {"e", "ethernet"}, {"f", "fastethernet"},
	{"fi", "fivegigabitethernet"}, {"fo", "fortygigabitethernet"}, {"g", "gigabitethernet"},
	{"gr", "group-async"}, {"hu", "hundredgige"}, {"lo", "loopback"}, {"mu", "multilink"}, {"nu", "null"},
	{"nv", "nvi"}, {"po", "port-channel"}, {"pos", "pos"}, {"s", "serial"}, {"te", "tengigabitethernet"},
	{"tengige", "tengige"}, {"tu", "tunnel"}, {"tw", "twogigabitethernet"}, {"twe", "twentyfivegige"},
	{"vi", "virtual-access"}, {"virtual-t", "virtual-template"}, {"vl", "vlan"},
}

const nullInterface = "null0"

// interfaceType gives the type that a word abbreviates, or nothing.
func interfaceType(word string) string {
	word = strings.ToLower(word)
	for _, t := range interfaceTypes {
		if strings.HasPrefix(word, t.short) && abbreviates(word, t.full) {
			return t.full
		}
	}
	return ""
}

// interfaceKey is the same for all spellings of one interface.
func interfaceKey(name string) string {
	name = strings.ToLower(name)
	base := strings.TrimRight(name, "0123456789/.:")
	if full := interfaceType(base); full != "" && base != name {
		return full + name[len(base):]
	}
	return name
}

// InterfaceKey lets the readers of other IOS output find an interface by an abbreviated name.
func InterfaceKey(name string) string { return interfaceKey(name) }

func isLoopback(name string) bool {
	unit, ok := strings.CutPrefix(interfaceKey(name), "loopback")
	return ok && (unit == "" || isNumber(unit))
}

// numbered gives n for an interface such as Vlan<n>, whose type is kind.
func numbered(name, kind string) (n int, ok bool) {
	unit, ok := strings.CutPrefix(interfaceKey(name), kind)
	n, err := strconv.Atoi(unit)
	return n, ok && err == nil && isNumber(unit)
}

// module is an interface's key less its last number, which the ports of one card share.
func module(name string) string { return strings.TrimRight(interfaceKey(name), "0123456789") }

// isEthernet reports whether the name is that of a physical Ethernet port.
func isEthernet(name string) bool {
	kind := strings.TrimRight(interfaceKey(name), "0123456789/")
	return interfaceType(kind) == kind && (strings.HasSuffix(kind, "ethernet") || strings.HasSuffix(kind, "gige"))
}

func isBundle(name string) bool {
	_, ok := numbered(name, "port-channel")
	return ok
}

// parentName gives Gi0/1 for Gi0/1.20, and nothing for what is not a subinterface.
func parentName(name string) string {
	if dot := strings.LastIndexByte(name, '.'); dot > 0 && isNumber(name[dot+1:]) {
		return name[:dot]
	}
	return ""
}

// interfaceName joins a type to numbers written apart from it.
func (r *reader) interfaceName(c grammar.IInterfaceNameContext) string {
	base := c.GetBase().GetText()
	if strings.Count(base, ".") > 1 && isNumber(base[:1]) {
		r.fail(c.GetBase(), source.Syntax, "found %q, expected an IPv4 address or an interface", base)
	}
	return c.GetText()
}
