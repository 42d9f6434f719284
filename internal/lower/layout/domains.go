package layout

import (
	"net/netip"
	"slices"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
)

// domain is the interfaces of one broadcast domain, in order of device name, then interface name.
type domain []*attachment

// prefixes gives the domain's prefixes in ascending order, each once.
func (d domain) prefixes() []netip.Prefix {
	var prefixes []netip.Prefix
	for _, member := range d {
		for _, address := range member.iface.Addresses {
			prefixes = append(prefixes, address.Prefix.Masked())
		}
	}
	slices.SortFunc(prefixes, netip.Prefix.Compare)
	return slices.Compact(prefixes)
}

// holding is one address of one attachment.
type holding struct {
	model.Address
	holder *attachment
}

// broadcastDomains groups the attachments that share a wire, in order of each group's lowest prefix.
func broadcastDomains(attachments []*attachment, diagnostics *source.Diagnostics) []domain {
	// A /32 has no neighbours, so it joins nothing.
	var holdings []holding
	for _, a := range attachments {
		for _, address := range a.iface.Addresses {
			if !address.Prefix.IsSingleIP() {
				holdings = append(holdings, holding{address, a})
			}
		}
	}

	wires := partition{}
	first := map[netip.Prefix]holding{}
	for _, h := range holdings {
		if other, ok := first[h.Prefix.Masked()]; ok {
			wires.join(other.holder, h.holder)
		} else {
			first[h.Prefix.Masked()] = h
		}
	}
	// Of two nested prefixes the wider holds both addresses, so only the narrower needs a test.
	for _, h := range holdings {
		for bits := h.Prefix.Bits() + 1; bits < 32; bits++ {
			if narrower, ok := first[netip.PrefixFrom(h.Prefix.Addr(), bits).Masked()]; ok && narrower.holder != h.holder {
				wires.join(narrower.holder, h.holder)
				warnOfMasks(h, narrower, diagnostics)
			}
		}
	}
	for _, h := range holdings {
		for bits := h.Prefix.Bits() - 1; bits >= 0; bits-- {
			wider, ok := first[netip.PrefixFrom(h.Prefix.Addr(), bits).Masked()]
			if ok && wires.leader(wider.holder) != wires.leader(h.holder) {
				warnOfOverlap(h, wider, diagnostics)
				break
			}
		}
	}

	domains := wires.groups(attachments)
	lowest := map[*attachment]netip.Prefix{}
	for _, d := range domains {
		lowest[d[0]] = d.prefixes()[0]
		warnOfSiblings(d, diagnostics)
	}
	slices.SortStableFunc(domains, func(a, b domain) int { return lowest[a[0]].Compare(lowest[b[0]]) })
	return domains
}

// partition is a union-find forest. An attachment that is not a key leads its group.
type partition map[*attachment]*attachment

func (p partition) leader(a *attachment) *attachment {
	leader := a
	for p[leader] != nil {
		leader = p[leader]
	}
	for a != leader {
		next := p[a]
		p[a] = leader
		a = next
	}
	return leader
}

func (p partition) join(a, b *attachment) {
	if a, b = p.leader(a), p.leader(b); a != b {
		p[b] = a
	}
}

// groups keeps the order of attachments, both within a group and among the groups' first members.
func (p partition) groups(attachments []*attachment) []domain {
	var domains []domain
	index := map[*attachment]int{}
	for _, a := range attachments {
		leader := p.leader(a)
		i, ok := index[leader]
		if !ok {
			i = len(domains)
			index[leader] = i
			domains = append(domains, nil)
		}
		domains[i] = append(domains[i], a)
	}
	return domains
}
