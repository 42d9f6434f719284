package ios

import (
	"cmp"
	"maps"
	"net/netip"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/exodus/exodus/internal/grammar/ios"
	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
)

// route is a static route as configured; via.Interface is as typed.
type route struct {
	line      *line
	via       model.Via
	distance  uint8
	permanent bool
}

func sameVia(a, b model.Via) bool {
	return a.NextHop == b.NextHop && interfaceKey(a.Interface) == interfaceKey(b.Interface)
}

func (r *reader) readRoute() {
	c, ok := parse(r, (*grammar.IOSParser).RouteLine)
	if !ok {
		return
	}
	prefix := r.destination(c.Destination())
	rt := route{line: r.line, distance: 1}
	if c.Via() != nil {
		r.via(&rt, c.Via())
	}
	tracked, multicastOnly := false, false
	for _, option := range c.AllRouteOption() {
		if distance := option.GetDistance(); distance != nil {
			rt.distance = r.distance(distance)
		}
		rt.permanent = rt.permanent || option.PERMANENT() != nil
		tracked = tracked || option.TRACK() != nil
		multicastOnly = multicastOnly || option.MULTICAST() != nil
	}
	switch {
	case r.failed:
	case c.Destination().VRF() != nil:
		r.lose(r.line, vrfs.name, "a route in a VRF is not translated: its packets follow the global routes, or are dropped")
	case multicastOnly:
		r.loseTo(r.line, multicast, "a multicast route")
	case c.Via() != nil && c.Via().NextHop() != nil && c.Via().NextHop().DHCP() != nil:
		r.lose(r.line, learnedAddresses.name,
			"a next hop learned by DHCP is not translated: there is no such route to %s; write the gateway's address", prefix)
	default:
		r.routes[prefix] = slices.DeleteFunc(r.routes[prefix], func(old route) bool {
			return c.Via() == nil || sameVia(old.via, rt.via) ||
				c.NO() != nil && !rt.via.NextHop.IsValid() && interfaceKey(old.via.Interface) == interfaceKey(rt.via.Interface)
		})
		if c.NO() != nil {
			return
		}
		r.routes[prefix] = append(r.routes[prefix], rt)
		if tracked {
			r.lose(r.line, tracking.name,
				`"track" is not translated: the route to %s stays when its tracked object goes down, so no backup takes over`, prefix)
		}
	}
}

func (r *reader) destination(c grammar.IDestinationContext) netip.Prefix {
	prefix := netip.PrefixFrom(r.address(c.Address()), r.netmask(c.Netmask()))
	if !r.failed && prefix != prefix.Masked() {
		r.fail(c.Address().GetStart(), invalidValue, "found %s, which has bits outside netmask %s; expected the network address %s",
			prefix.Addr(), c.Netmask().GetText(), prefix.Masked().Addr())
	}
	return prefix
}

func (r *reader) via(rt *route, c grammar.IViaContext) {
	hop := c.NextHop()
	if hop != nil && hop.Address() != nil {
		rt.via.NextHop = r.nextHop(hop.Address())
	}
	name := c.InterfaceName()
	if name == nil {
		return
	}
	rt.via.Interface = r.interfaceName(name)
	// In "Vlan 5" the number completes the name; in "Null0 5" and "uplink 5" it is the distance.
	base, unit := name.GetBase().GetText(), name.GetUnit()
	if hop == nil && unit != nil && isNumber(unit.GetText()) && interfaceType(base) == "" {
		rt.via.Interface, rt.distance = base, r.distance(unit)
	}
}

func (r *reader) nextHop(c grammar.IAddressContext) netip.Addr {
	hop := r.address(c)
	if !r.failed && (hop.IsUnspecified() || hop.IsMulticast()) {
		r.fail(c.GetStart(), invalidValue, "found %s, expected the address of a next hop", hop)
	}
	return hop
}

func (r *reader) distance(t antlr.Token) uint8 {
	return uint8(r.number(t, "a distance", 1, model.NeverInstalled))
}

// resolveRoutes sorts by prefix, then distance, interface and next hop.
func (r *reader) resolveRoutes() []model.StaticRoute {
	var resolved []model.StaticRoute
	for _, prefix := range slices.SortedFunc(maps.Keys(r.routes), comparePrefixes) {
		first := len(resolved)
		for _, rt := range r.routes[prefix] {
			via, ok := r.resolveVia(rt.via, rt.line, "route")
			if !ok {
				continue
			}
			if rt.permanent && r.leavesByDownInterface(rt.via) {
				r.lose(rt.line, "permanent routes", `"permanent" is not translated, and the route's interface is down: `+
					"packets to %s take another route if there is one, where IOS dropped them", prefix)
			}
			resolved = append(resolved, model.StaticRoute{Origin: r.origin(rt.line), Prefix: prefix, Via: via, Distance: rt.distance})
		}
		slices.SortFunc(resolved[first:], func(a, b model.StaticRoute) int {
			return cmp.Or(cmp.Compare(a.Distance, b.Distance), model.CompareNames(a.Via.Interface, b.Via.Interface),
				a.Via.NextHop.Compare(b.Via.NextHop))
		})
	}
	return resolved
}

// resolveVia gives an interface its defined name. If there is no such interface it warns that the subject is left out.
func (r *reader) resolveVia(via model.Via, l *line, subject string) (_ model.Via, ok bool) {
	key := interfaceKey(via.Interface)
	switch i := r.interfaces[key]; {
	case key == nullInterface:
		return model.Via{Discard: true}, true
	case i != nil:
		via.Interface = i.name
	case key != "":
		r.warnOfMissingInterface(l, via.Interface, subject)
		return via, false
	}
	return via, true
}

func (r *reader) warnOfMissingInterface(l *line, name, subject string) {
	r.warn(l, source.UndefinedReference, "interface %s is not defined: IOS refuses such a %s, and the translation leaves it out",
		name, subject)
}

func (r *reader) leavesByDownInterface(via model.Via) bool {
	if i := r.interfaces[interfaceKey(via.Interface)]; i != nil {
		return !i.up()
	}
	for _, i := range r.interfaces {
		if i.shutdown && slices.ContainsFunc(i.addresses(), func(a interfaceAddress) bool { return a.prefix.Contains(via.NextHop) }) {
			return true
		}
	}
	return false
}
