package flowfile

import (
	"fmt"
	"maps"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
)

// ctStateNames starts at the lowest bit.
var ctStateNames = [...]string{"new", "est", "rel", "rpl", "inv", "trk", "snat", "dnat"}

// appendTrack ends the actions of a flow that tracks. The ct action makes the jump, so the metadata is written by an action too.
func appendTrack(b []byte, in *flow.Instructions) []byte {
	t := in.Track
	if in.MetadataMask != 0 {
		b = fmt.Appendf(b, "set_field:%#x/%#x->metadata,", in.Metadata&in.MetadataMask, in.MetadataMask)
	}
	if b = append(b, "ct("...); t.Commit {
		b = append(b, "commit,"...)
	}
	b = fmt.Appendf(b, "table=%d,zone=%d", in.Goto, t.Zone)
	switch t.NAT {
	case flow.NoNAT:
	case flow.KnownNAT:
		b = append(b, ",nat"...)
	case flow.SourceNAT:
		b = appendNAT(b, "src", t)
	case flow.DestinationNAT:
		b = appendNAT(b, "dst", t)
	}
	if t.MarkMask != 0 {
		b = fmt.Appendf(b, ",exec(set_field:%#x/%#x->ct_mark)", t.Mark, t.MarkMask)
	}
	return append(b, ')')
}

func appendNAT(b []byte, end string, t *flow.Track) []byte {
	b = fmt.Appendf(b, ",nat(%s=%s", end, flow.IPOf(uint64(t.Address)))
	if t.FirstPort != 0 {
		b = fmt.Appendf(b, ":%d", t.FirstPort)
	}
	if t.LastPort > t.FirstPort {
		b = fmt.Appendf(b, "-%d", t.LastPort)
	}
	return append(b, ')')
}

// Timeouts gives timeout policies, one a line, as `ovs-vsctl add-zone-tp DATAPATH` reads them.
func Timeouts(zones []flow.ZoneTimeouts) (text []byte) {
	for _, z := range zones {
		text = fmt.Appendf(text, "zone=%d", z.Zone)
		for _, phase := range slices.Sorted(maps.Keys(z.Seconds)) {
			text = fmt.Appendf(text, " %s=%d", phase, z.Seconds[phase])
		}
		text = append(text, '\n')
	}
	return text
}
