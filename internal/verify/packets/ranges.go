package packets

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
)

// Range is the packets whose fields each have one of some values. A field that it does not list has any.
type Range struct {
	Fields []Values
	// Set holds the packets that the range adds to those before it, and Example is one of them.
	Set     Set
	Example flow.Header
}

// widening is the order in which a range tries to take in more. Protocol comes last, since ports depend on it.
var widening = []flow.Field{
	flow.EthSrc, flow.EthDst, flow.InPort, flow.VLAN, flow.TTL, flow.DSCP, flow.IPID, flow.FragmentOffset,
	flow.DHCPOp, flow.DHCPHops, flow.DHCPRelay, flow.QuotedID, flow.QuotedSrcPort, flow.QuotedDstPort, flow.QuotedSrc, flow.QuotedDst,
	flow.QuotedProto, flow.ICMPID, flow.ICMPCode, flow.ICMPType, flow.TCPFlags, flow.SrcPort, flow.IPSrc, flow.IPDst, flow.DstPort,
	flow.Fragment, flow.LaterFragment, flow.IPProto,
}

// Ranges describes a set by at most limit ranges, the most ordinary packets first, and gives what they leave out.
// Only the packets of among count: a range holds none of those that is outside the set.
func (s *Space) Ranges(set, among Set, limit int) (ranges []Range, rest Set) {
	among = s.And(among, s.Valid())
	set = s.And(set, among)
	outside := s.Minus(among, set)
	for rest = set; len(ranges) < limit; {
		example, ok := s.Example(rest)
		if !ok {
			break
		}
		b := s.widen(&example, set, outside)
		r := Range{Set: s.And(rest, b.without(flow.FieldCount)), Example: example}
		for _, f := range slices.Backward(widening) {
			if b.sides[f] != All {
				r.Fields = append(r.Fields, s.values(f, b.sides[f]))
			}
		}
		ranges, rest = append(ranges, r), s.Minus(rest, r.Set)
	}
	return ranges, rest
}

// box is the product of a set for each field.
type box struct {
	*Space
	sides [flow.FieldCount]Set
}

func (b *box) without(f flow.Field) Set {
	set := All
	for level := len(places) - 1; level >= 0; level-- {
		if p := places[level]; p.bit == 0 && p.field != f {
			set = b.And(b.sides[p.field], set)
		}
	}
	return set
}

// widen grows a box from one packet until it would touch the outside.
func (s *Space) widen(example *flow.Header, set, outside Set) *box {
	b := &box{Space: s}
	for f := range flow.FieldCount {
		if b.sides[f] = All; slices.Contains(widening, f) {
			b.sides[f] = s.Is(f, example.Get(f))
		}
	}
	barred := func(f flow.Field) Set { return s.Forget(s.And(b.without(f), outside), ^Groups(f)) }
	// A field that the packet lacks would make any protocol look harmless, so the protocol is only tried for "any" late.
	free := func() {
		for _, f := range widening {
			if b.sides[f] != All && f != flow.IPProto && barred(f) == None {
				b.sides[f] = All
			}
		}
	}
	free()
	for _, f := range widening {
		if b.sides[f] == All {
			continue
		}
		if b.sides[f] = s.Not(barred(f)); f == flow.IPProto {
			b.sides[f] = s.Forget(s.And(b.without(flow.FieldCount), set), ^Groups(f))
		}
	}
	return b
}
