package layout

import (
	"net/netip"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/model"
)

const (
	hostsPerPrefix = 2
	// firstHostOffset passes over the lowest addresses, where routers that were not compiled tend to be.
	firstHostOffset = 10
)

// addressPlan knows what the whole network does with addresses, so that a sample host gets in nobody's way.
type addressPlan struct {
	taken    map[netip.Addr]bool
	prefixes map[netip.Prefix]bool
	// upstream holds the next hops of default routes.
	upstream map[netip.Addr]bool
}

func newAddressPlan(devices []*model.Device) *addressPlan {
	p := &addressPlan{taken: map[netip.Addr]bool{}, prefixes: map[netip.Prefix]bool{}, upstream: map[netip.Addr]bool{}}
	for _, d := range devices {
		for i := range d.Interfaces {
			p.noteInterface(&d.Interfaces[i])
		}
		for _, route := range d.Routes {
			p.taken[route.Via.NextHop] = true
			if route.Prefix.Bits() == 0 {
				p.upstream[route.Via.NextHop] = true
			}
		}
		for _, policy := range d.Policies {
			for _, clause := range policy.Clauses {
				for _, target := range clause.Targets {
					p.taken[target.Via.NextHop] = true
				}
			}
		}
		for _, translation := range d.Translations {
			p.taken[translation.Address] = true
		}
	}
	return p
}

func (p *addressPlan) noteInterface(iface *model.Interface) {
	for _, address := range iface.Addresses {
		p.taken[address.Prefix.Addr()] = true
		if !iface.Up() {
			continue
		}
		p.prefixes[address.Prefix.Masked()] = true
		// A /31 has neither a network nor a broadcast address (RFC 3021).
		if address.Prefix.Bits() < 31 {
			low, high := bounds(address.Prefix)
			p.taken[flow.IPOf(low)], p.taken[flow.IPOf(high)] = true, true
		}
	}
}

// takeHostAddresses gives free addresses of the prefix, which are then no longer free.
func (p *addressPlan) takeHostAddresses(prefix netip.Prefix) []netip.Addr {
	low, high := bounds(prefix)
	start := min(low+firstHostOffset, high+1)
	var addresses []netip.Addr
	for _, run := range [][2]uint64{{start, high + 1}, {low, start}} {
		for value := run[0]; value < run[1] && len(addresses) < hostsPerPrefix; value++ {
			address := flow.IPOf(value)
			if narrower, ok := p.narrower(address, prefix.Bits()); ok {
				// Routers would look for the host in the narrower subnet.
				_, value = bounds(narrower)
			} else if !p.taken[address] {
				p.taken[address] = true
				addresses = append(addresses, address)
			}
		}
	}
	return addresses
}

// narrower finds the widest subnet that holds the address and is longer than bits.
func (p *addressPlan) narrower(address netip.Addr, bits int) (netip.Prefix, bool) {
	for bits++; bits <= 32; bits++ {
		if prefix := netip.PrefixFrom(address, bits).Masked(); p.prefixes[prefix] {
			return prefix, true
		}
	}
	return netip.Prefix{}, false
}

// gateways picks for each prefix the first device that a default route points at, else the first device.
func (p *addressPlan) gateways(members domain) map[netip.Prefix]netip.Addr {
	gateways := map[netip.Prefix]netip.Addr{}
	for _, member := range members {
		for _, address := range member.iface.Addresses {
			prefix, candidate := address.Prefix.Masked(), address.Prefix.Addr()
			if chosen, ok := gateways[prefix]; !ok || p.upstream[candidate] && !p.upstream[chosen] {
				gateways[prefix] = candidate
			}
		}
	}
	return gateways
}

// bounds gives the lowest and highest address of a prefix.
func bounds(prefix netip.Prefix) (low, high uint64) {
	low = flow.IPValue(prefix.Masked().Addr())
	return low, low + 1<<(32-prefix.Bits()) - 1
}
