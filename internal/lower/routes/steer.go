package routes

import (
	"fmt"
	"net/netip"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
)

// Steer gives the first usable target of a policy clause, with Via resolved as in a model.Route.
// When there is none, the routing table decides.
func Steer(d *model.Device, clause model.Clause) (target model.Target, ok bool, diagnostics source.Diagnostics) {
	links := linksOf(d)
	for _, t := range clause.Targets {
		via, obstacle := adjacentWay(d, links, t.Via)
		switch {
		case obstacle != "":
			diagnostics.Add(warning(&t.Origin, UnusableTarget,
				"%s, so the policy passes over it; packets take the clause's first usable target, or else the routing table", obstacle))
		case !ok:
			target, ok = model.Target{Origin: t.Origin, Via: via, Fallback: t.Fallback}, true
			if via.Discard && !t.Via.Discard {
				// A router takes such packets in again, which is how NAT on a stick works.
				diagnostics.Add(untranslated(&t.Origin, "policy routing to a loopback",
					"the path %s ends at a loopback interface; the packets that take it are discarded", describe(t.Via)))
			}
		case !target.Via.Discard && via != target.Via:
			diagnostics.Add(untranslated(&t.Origin, "backup policy targets",
				"the path %s will not take over if the one %s fails", describe(t.Via), describe(target.Via)))
		}
	}
	return target, ok, diagnostics
}

// adjacentWay resolves a target by connected subnets alone, or says why it cannot.
func adjacentWay(d *model.Device, links links, configured model.Via) (via model.Via, obstacle string) {
	via, flaw := links.check(configured)
	if flaw != sound {
		return via, flaw.describe(via)
	}
	if via.Discard || via.Interface != "" {
		return via, ""
	}
	iface := facing(d, via.NextHop)
	if iface == nil {
		return via, fmt.Sprintf("next hop %s is not adjacent (no interface that is up has it in its subnet)", via.NextHop)
	}
	return outOf(iface, via.NextHop), ""
}

// facing finds the interface of the longest connected route to an address, breaking ties as Resolve does.
func facing(d *model.Device, neighbour netip.Addr) *model.Interface {
	var best *model.Interface
	longest := -1
	for i := range d.Interfaces {
		iface := &d.Interfaces[i]
		if !iface.Up() {
			continue
		}
		for _, address := range iface.Addresses {
			bits := address.Prefix.Bits()
			if address.Prefix.Contains(neighbour) && (bits > longest || bits == longest && best.Loopback) {
				best, longest = iface, bits
			}
		}
	}
	return best
}
