// Package routes decides which routes a device installs and where each of them leads.
package routes

import (
	"cmp"
	"net/netip"
	"slices"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
)

// Resolve gives the device's routing table: one route per prefix, by address and then by length.
// The device's own addresses are not in it. Neither the order of its routes nor their lines affect the choice.
func Resolve(d *model.Device) ([]model.Route, source.Diagnostics) {
	t := newTable(d)
	if !t.settle() {
		var diagnostics source.Diagnostics
		diagnostics.Errorf(d.Origin.Pos(), source.Limit,
			"the static routes of %s still resolve through one another after %d rounds of breaking their loops; remove the loops",
			d.Name, maxLoopRounds)
		return nil, diagnostics
	}
	routes := make([]model.Route, 0, len(t.destinations))
	for i := range t.destinations {
		if dest := &t.destinations[i]; dest.installed() && !dest.chosen.local {
			routes = append(routes, model.Route{Origin: *dest.chosen.origin, Prefix: dest.prefix, Via: dest.via})
		}
	}
	return routes, t.explain()
}

// table holds every route that a device might install.
type table struct {
	// destinations are in ascending order, so a prefix comes after those that cover it.
	destinations []destination
	// recursive holds the candidates that name only a next hop, in order of that next hop.
	recursive []*candidate
}

// destination is a prefix and the routes that compete for it.
type destination struct {
	prefix netip.Prefix
	// candidates are in order of preference.
	candidates []candidate
	// rank counts from 1 the order in which destinations proved reachable; 0 means that this one did not.
	rank   int
	chosen *candidate
	// via is where chosen leads, once progress is done.
	via      model.Via
	progress progress
}

func (d *destination) installed() bool { return d.rank > 0 }

// candidate is one connected or static route.
type candidate struct {
	origin      *source.Origin
	prefix      netip.Prefix
	via         model.Via
	distance    uint8
	destination *destination
	// local marks a /32 of the device's own: it displaces static routes but forwards nothing.
	local bool
	flaw  flaw
	// through is the longest installed match for the next hop of a recursive candidate.
	through *destination
	// founding marks the recursive candidate that first made its destination reachable.
	founding bool
}

func (c *candidate) recursive() bool { return !c.via.Discard && c.via.Interface == "" }

func (c *candidate) usable() bool { return c.flaw == sound && (!c.recursive() || c.through != nil) }

// leadsTo gives the way out of a usable candidate whose through, if it has one, is done.
func (c *candidate) leadsTo() model.Via {
	if !c.recursive() {
		return c.via
	}
	via := c.through.via
	if !via.Discard && !via.NextHop.IsValid() {
		via.NextHop = c.via.NextHop
	}
	return via
}

func newTable(d *model.Device) *table {
	candidates := gather(d)
	slices.SortFunc(candidates, func(a, b candidate) int {
		if c := a.prefix.Compare(b.prefix); c != 0 {
			return c
		}
		return comparePreference(&a, &b)
	})
	t := &table{destinations: make([]destination, 0, len(candidates))}
	for start, end := 0, 0; start < len(candidates); start = end {
		t.destinations = append(t.destinations, destination{prefix: candidates[start].prefix})
		dest := &t.destinations[len(t.destinations)-1]
		for ; end < len(candidates) && candidates[end].prefix == dest.prefix; end++ {
			c := &candidates[end]
			c.destination = dest
			if c.flaw == sound && c.recursive() {
				t.recursive = append(t.recursive, c)
			}
		}
		dest.candidates = candidates[start:end]
	}
	slices.SortFunc(t.recursive, func(a, b *candidate) int {
		return cmp.Or(a.via.NextHop.Compare(b.via.NextHop), a.prefix.Compare(b.prefix))
	})
	return t
}

func gather(d *model.Device) []candidate {
	candidates := make([]candidate, 0, len(d.Interfaces)+len(d.Routes))
	links := linksOf(d)
	for i := range d.Interfaces {
		iface := &d.Interfaces[i]
		if !iface.Up() {
			continue
		}
		for j := range iface.Addresses {
			address := &iface.Addresses[j]
			candidates = append(candidates, candidate{
				origin: &address.Origin, prefix: address.Prefix.Masked(), via: outOf(iface, netip.Addr{}), local: address.Prefix.IsSingleIP(),
			})
		}
	}
	for i := range d.Routes {
		route := &d.Routes[i]
		if route.Distance == model.NeverInstalled {
			continue
		}
		via, flaw := links.check(route.Via)
		candidates = append(candidates, candidate{
			origin: &route.Origin, prefix: route.Prefix.Masked(), via: via, distance: route.Distance, flaw: flaw,
		})
	}
	return candidates
}

// comparePreference ranks by distance. Among equals it takes a path that forwards, then the lowest next hop.
func comparePreference(a, b *candidate) int {
	if a.distance == b.distance && a.via.Discard != b.via.Discard {
		if a.via.Discard {
			return 1
		}
		return -1
	}
	return cmp.Or(
		cmp.Compare(a.distance, b.distance),
		a.via.NextHop.Compare(b.via.NextHop),
		model.CompareNames(a.via.Interface, b.via.Interface),
		cmp.Compare(a.origin.Line, b.origin.Line))
}
