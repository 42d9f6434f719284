package tables

import (
	"math/bits"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
)

// forest finds the lines that may overlap a given one. It files each under the prefix that it demands of one field,
// so that only those above and below that prefix need a look.
type forest struct {
	// nodes are in order of address and then length, so a node's descendants follow it.
	nodes []node
	filed []filing
}

type node struct {
	prefix uint64
	// parent is -1 at the top, and end is one past the last descendant.
	parent, end int32
	// newest is the last filing here, or -1, and count is the number of those here and below.
	newest, count int32
}

type filing struct {
	line
	previous int32
}

// plant makes an empty forest, and gives each line its node.
func plant(lines []line) *forest {
	best, most := flow.IPDst, 0
	for _, f := range []flow.Field{flow.IPDst, flow.IPSrc, flow.EthDst, flow.InPort, flow.VLAN} {
		total := 0
		for _, l := range lines {
			total += int(prefixOf(&l.Match, f) & lengthBits)
		}
		if total > most {
			best, most = f, total
		}
	}
	prefixes := make([]uint64, len(lines))
	for i, l := range lines {
		prefixes[i] = prefixOf(&l.Match, best)
	}
	slices.Sort(prefixes)
	prefixes = slices.Compact(prefixes)
	f := &forest{nodes: make([]node, len(prefixes))}
	for i, prefix := range prefixes {
		parent := int32(i) - 1
		for parent >= 0 && !contains(f.nodes[parent].prefix, prefix) {
			parent = f.nodes[parent].parent
		}
		f.nodes[i] = node{prefix: prefix, parent: parent, newest: -1}
		for above := int32(i); above >= 0; above = f.nodes[above].parent {
			f.nodes[above].end = int32(i) + 1
		}
	}
	for i := range lines {
		at, _ := slices.BinarySearch(prefixes, prefixOf(&lines[i].Match, best))
		lines[i].node = int32(at)
	}
	return f
}

// lengthBits holds the length of a prefix, whose value is at the top of the word.
const lengthBits = 0xff

func prefixOf(m *flow.Match, f flow.Field) uint64 {
	value, mask := m.Get(f)
	shift := 64 - f.Span().Bits
	length := bits.LeadingZeros64(^(mask << shift))
	return value<<shift&^(^uint64(0)>>length) | uint64(length)
}

func contains(outer, inner uint64) bool { return (outer^inner)&^(^uint64(0)>>(outer&lengthBits)) == 0 }

func (f *forest) empty() {
	f.filed = f.filed[:0]
	for i := range f.nodes {
		f.nodes[i].newest, f.nodes[i].count = -1, 0
	}
}

func (f *forest) add(l line) {
	f.filed = append(f.filed, filing{l, f.nodes[l.node].newest})
	f.nodes[l.node].newest = int32(len(f.filed) - 1)
	for above := l.node; above >= 0; above = f.nodes[above].parent {
		f.nodes[above].count++
	}
}

// above visits the filings at a node and its ancestors, until visit returns false. It reports whether it saw all.
func (f *forest) above(at int32, visit func(i int32) bool) bool {
	for ; at >= 0; at = f.nodes[at].parent {
		if !f.here(at, visit) {
			return false
		}
	}
	return true
}

// near is above, and then the descendants.
func (f *forest) near(at int32, visit func(i int32) bool) bool {
	if !f.above(at, visit) {
		return false
	}
	for below := at + 1; below < f.nodes[at].end && f.nodes[at].count > 0; below++ {
		if f.nodes[below].count == 0 {
			below = f.nodes[below].end - 1
		} else if !f.here(below, visit) {
			return false
		}
	}
	return true
}

func (f *forest) here(at int32, visit func(i int32) bool) bool {
	for i := f.nodes[at].newest; i >= 0; i = f.filed[i].previous {
		if !visit(i) {
			return false
		}
	}
	return true
}
