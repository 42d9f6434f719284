package behaviour

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/verify/bdd"
	"github.com/exodus/exodus/internal/verify/packets"
)

// Contrast labels every input by its two outcomes. judge is asked once for each pair of unlike outcomes that some input
// has, and says what to label its inputs. The rest get 0.
func (p *Partition) Contrast(a, b bdd.Map, judge func(a, b *Outcome) bdd.Map) bdd.Map {
	var pairs Pairs
	differing := pairs.Differing(p.space, a, b)
	numbers := p.space.Labels(differing)
	if p.space.Err() != nil {
		return 0
	}
	parts := make([]bdd.Map, len(numbers))
	for i, number := range numbers {
		if number != 0 {
			x, y := pairs.Pair(number)
			parts[i] = judge(p.outcomes[x], p.outcomes[y])
		}
	}
	return p.space.Bind(differing, parts)
}

// Unlike holds the inputs for which two Visible outcomes differ, given the port that the packet came in by.
func Unlike(s *packets.Space, a, b *Outcome, inPort packets.Value) packets.Set {
	if a.Fate != b.Fate && (a.Fate != Dropped || b.Fate != Forwarded) && (b.Fate != Dropped || a.Fate != Forwarded) || a.Opens != b.Opens {
		return packets.All
	}
	alike := func(x, y []Exit) packets.Set {
		if len(x) != len(y) {
			return packets.None
		}
		set := packets.All
		for i := range x {
			if x[i].Port != y[i].Port {
				return packets.None
			}
			set = s.And(set, s.Alike(&x[i].Packet, &y[i].Packet))
		}
		return set
	}
	set := alike(a.Exits, b.Exits)
	if slices.EqualFunc(a.Exits, b.Exits, func(x, y Exit) bool { return x.Port == y.Port && x.Back == y.Back }) {
		return s.Not(set)
	}
	// A frame may be kept from the port that it came in by, so each of those is a case of its own.
	for _, e := range slices.Concat(a.Exits, b.Exits) {
		kept := func(o Exit) bool { return o.Port == e.Port && !o.Back }
		there := alike(slices.DeleteFunc(slices.Clone(a.Exits), kept), slices.DeleteFunc(slices.Clone(b.Exits), kept))
		set = packets.Set(s.If(s.Equal(inPort, packets.Const(uint64(e.Port))), bdd.Map(there), bdd.Map(set)))
	}
	return s.Not(set)
}

// Returning marks the exit as Back where no input with a label comes in by its port, so that equal outcomes look it.
func Returning(s *packets.Space, choice bdd.Map, label bdd.Label, e Exit) Exit {
	if !e.Back {
		taken := s.Where(choice, func(l bdd.Label) bool { return l == label })
		e.Back = s.And(taken, s.Equal(e.Packet.Get(flow.InPort), packets.Const(uint64(e.Port)))) == packets.None
	}
	return e
}
