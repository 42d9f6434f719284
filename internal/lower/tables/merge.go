package tables

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
)

// mergeable are the fields in which two neighbouring values may become one shorter mask.
var mergeable = []flow.Field{flow.IPDst, flow.IPSrc, flow.DstPort, flow.SrcPort, flow.Metadata}

// merge joins flows that have one priority and one effect, and whose matches are the two halves of a wider one.
// The first keeps its place.
func merge(entries []*Entry) []*Entry {
	// Of two flows with one hash only the later is found, which merely merges less.
	byHash := make(map[uint64]int32, len(entries))
	for i := range entries {
		for at := int32(i); ; {
			other, field := neighbour(entries, byHash, entries[at])
			if other < 0 {
				byHash[Hash(&entries[at].Key)] = at
				break
			}
			value, mask := entries[at].Match.Get(field)
			first, second := min(at, other), max(at, other)
			entries[first].Match = entries[first].Match.WithMasked(field, value, mask&(mask-1))
			entries[second], at = nil, first
		}
	}
	return slices.DeleteFunc(entries, func(e *Entry) bool { return e == nil })
}

func neighbour(entries []*Entry, byHash map[uint64]int32, e *Entry) (int32, flow.Field) {
	for _, f := range mergeable {
		value, mask := e.Match.Get(f)
		if mask == 0 {
			continue
		}
		key := e.Key
		key.Match.Value.Set(f, value^mask&-mask)
		if i, ok := byHash[Hash(&key)]; ok && entries[i] != nil && entries[i].Key == key && interchangeable(e, entries[i]) &&
			entries[i].Decision.Verdict == e.Decision.Verdict && entries[i].Decision.Reason == e.Decision.Reason {
			return i, f
		}
	}
	return -1, 0
}
