package routes

import (
	"net/netip"

	"github.com/exodus/exodus/internal/ir/model"
)

// gather lists the device's routes by VRF.
func gather(d *model.Device) map[string][]candidate {
	byVRF := map[string][]candidate{}
	add := func(vrf string, c candidate) { byVRF[vrf] = append(byVRF[vrf], c) }
	links := linksOf(d)
	for i := range d.Interfaces {
		iface := &d.Interfaces[i]
		if !iface.Up() {
			continue
		}
		for j := range iface.Addresses {
			address := &iface.Addresses[j]
			add(iface.VRF, candidate{
				origin: &address.Origin, prefix: address.Prefix.Masked(), via: outOf(iface, netip.Addr{}), local: address.Prefix.IsSingleIP(),
			})
		}
	}
	for i := range d.Routes {
		route := &d.Routes[i]
		if route.Distance == model.NeverInstalled {
			continue
		}
		c := candidate{origin: &route.Origin, prefix: route.Prefix.Masked(), distance: route.Distance}
		scope := route.VRF
		if route.GlobalNextHop {
			scope = ""
		}
		c.via, c.flaw = links.check(scope, route.Via)
		c.global = scope != route.VRF && c.flaw == sound && c.recursive()
		add(route.VRF, c)
	}
	return byVRF
}
