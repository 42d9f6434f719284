// Package bdd holds reduced ordered decision diagrams whose leaves are labels. A set is one with the labels 0 and 1.
// Diagrams are shared, so two of one Space are the same function exactly when they are ==.
package bdd

import (
	"fmt"
	"math"
)

// Label is a leaf. 0 means that nothing applies.
type Label uint32

// Map gives a Label to every assignment of the variables. Its low bit tells a node from a leaf.
type Map uint32

// Set is a Map to 0 and 1.
type Set Map

// The two constant sets.
const (
	None Set = 0
	All  Set = 2
)

// Leaf gives everything one label.
func Leaf(l Label) Map { return Map(l << 1) }

// Label gives the label of a leaf.
func (m Map) Label() (l Label, isLeaf bool) { return Label(m >> 1), m&1 == 0 }

// Level is a variable; lower levels lie nearer the root.
type Level uint32

const leafLevel Level = math.MaxUint32

// DefaultLimit is the number of nodes that fit in about 1 GB.
const DefaultLimit = 1 << 25

// MaxLimit is the most nodes that a Map can number.
const MaxLimit = 1 << 29

type node struct {
	low, high Map
	// about has the level above a bit for each group of the variables at and below the node.
	about uint64
	// parents are the first nodes that have this one as their younger part.
	parents [2]Map
}

// entry is a node that found no room among its younger part's parents.
type entry struct {
	node Map
	hash uint32
}

// MaxGroups bounds the groups of variables.
const MaxGroups = 48

func (n node) level() Level { return Level(n.about >> MaxGroups) }

// Nodes lie in chunks, so that a growing space copies none.
const chunkBits = 12

func (s *Space) node(m Map) *node { return &s.chunks[m>>(chunkBits+1)][m>>1&(1<<chunkBits-1)] }

type memo struct{ a, b, c, result Map }

// Space holds diagrams, and never frees one. It is not safe for concurrent use.
//
// Once it outgrows its limit every result is meaningless, so check Err before believing any.
type Space struct {
	chunks  []*[1 << chunkBits]node
	size    int
	groupOf []uint8
	unique  []entry
	hashed  int
	cache   []memo
	// operations numbers the calls that share the cache with ite.
	operations   Map
	limit, spent int
	full         bool
	failure      error
	labels       map[Map][]Label
}

// New gives a space with a variable for each element of groupOf, which puts it in one of MaxGroups groups.
func New(groupOf []uint8, limit int) *Space {
	const start = 1 << 12
	return &Space{
		groupOf: groupOf, limit: limit, unique: make([]entry, start), cache: make([]memo, start), labels: map[Map][]Label{},
	}
}

// LimitError says that a problem needs more nodes than its Space allows.
type LimitError struct{ Nodes int }

func (e *LimitError) Error() string {
	return fmt.Sprintf("the packet sets need more than the limit of %d nodes", e.Nodes)
}

// Err gives what Fail was told, or a *LimitError once the space is full.
func (s *Space) Err() error {
	if s.full && s.failure == nil {
		return &LimitError{s.limit}
	}
	return s.failure
}

// Fail makes every result void, as the limit does.
func (s *Space) Fail(err error) {
	if !s.full {
		s.full, s.failure = true, err
	}
}

// Spend counts work that is not nodes against the limit, and reports whether there is room left.
func (s *Space) Spend(nodes int) bool {
	s.spent += nodes
	s.full = s.full || s.size+s.spent > s.limit
	return !s.full
}

// Size is the number of nodes made so far.
func (s *Space) Size() int { return s.size }

func hash(a, b, c uint32) int {
	h := (uint64(a)<<32|uint64(b))*0x9e3779b97f4a7c15 + uint64(c)*0xc2b2ae3d27d4eb4f
	return int((h ^ h>>32) * 0xd6e8feb86659fd93 >> 33)
}

// make finds or adds a node. Most are found among the first parents of their younger part, which lie close by in memory.
// Only the rest need the hash table, where every look-up misses the processor's caches.
func (s *Space) make(level Level, low, high Map) Map {
	if low == high {
		return low
	}
	is := func(m Map) bool {
		n := s.node(m)
		return n.low == low && n.high == high && n.level() == level
	}
	if younger := max(low*(low&1), high*(high&1)); younger != 0 {
		parents := &s.node(younger).parents
		for i, m := range parents {
			if m == 0 {
				parents[i] = s.add(level, low, high)
				return parents[i]
			}
			if is(m) {
				return m
			}
		}
	}
	h, mask := uint32(hash(uint32(low), uint32(high), uint32(level))), uint32(len(s.unique)-1)
	i := h & mask
	for ; s.unique[i].node != 0; i = (i + 1) & mask {
		if e := s.unique[i]; e.hash == h && is(e.node) {
			return e.node
		}
	}
	made := s.add(level, low, high)
	s.unique[i] = entry{made, h}
	if s.hashed++; 3*s.hashed > 2*len(s.unique) {
		s.growTable()
	}
	return made
}

func (s *Space) add(level Level, low, high Map) Map {
	if !s.Spend(0) {
		return 0
	}
	if s.size>>chunkBits == len(s.chunks) {
		s.chunks = append(s.chunks, new([1 << chunkBits]node))
		s.growCache()
	}
	made := Map(s.size<<1 | 1)
	*s.node(made) = node{low: low, high: high, about: uint64(level)<<MaxGroups | s.Support(low) | s.Support(high) | 1<<s.groupOf[level]}
	s.size++
	return made
}

func (s *Space) growTable() {
	old := s.unique
	s.unique = make([]entry, 2*len(old))
	mask := uint32(len(s.unique) - 1)
	for _, e := range old {
		i := e.hash & mask
		for e.node != 0 && s.unique[i].node != 0 {
			i = (i + 1) & mask
		}
		if e.node != 0 {
			s.unique[i] = e
		}
	}
}

// growCache keeps the cache small, since what it forgets is cheap to find again, but in proportion.
func (s *Space) growCache() {
	const usual, share = 1 << 16, 64
	if old := s.cache; len(old) < max(min(s.size, usual), s.size/share) {
		s.cache = make([]memo, 2*len(old))
		for _, m := range old {
			*s.slot(m.a, m.b, m.c) = m
		}
	}
}

func (s *Space) slot(a, b, c Map) *memo {
	return &s.cache[hash(uint32(a), uint32(b), uint32(c))&(len(s.cache)-1)]
}

// operation gives a key that no diagram has.
func (s *Space) operation() Map {
	s.operations++
	return 1<<31 | s.operations
}

// Support has a bit for each group that holds a variable of m.
func (s *Space) Support(m Map) uint64 {
	if m&1 == 0 {
		return 0
	}
	return s.node(m).about & (1<<MaxGroups - 1)
}

// Top gives the first variable of a diagram and its two branches. A leaf has a level beyond all others.
func (s *Space) Top(m Map) (level Level, low, high Map) {
	if m&1 == 0 {
		return leafLevel, m, m
	}
	n := s.node(m)
	return n.level(), n.low, n.high
}

// Variable holds where a variable is 1.
func (s *Space) Variable(level Level) Set { return Set(s.make(level, Map(None), Map(All))) }

// If is then within the set, and otherwise outside it.
func (s *Space) If(set Set, then, otherwise Map) Map { return s.ite(Map(set), then, otherwise) }

// And is the intersection.
func (s *Space) And(a Set, more ...Set) Set {
	for _, b := range more {
		a = Set(s.ite(Map(min(a, b)), Map(max(a, b)), 0))
	}
	return a
}

// Or is the union.
func (s *Space) Or(sets ...Set) Set {
	switch len(sets) {
	case 0:
		return None
	case 1:
		return sets[0]
	}
	// Halving keeps the operands of like size, which a fold does not.
	a, b := s.Or(sets[:len(sets)/2]...), s.Or(sets[len(sets)/2:]...)
	return Set(s.ite(Map(min(a, b)), Map(All), Map(max(a, b))))
}

// Minus is what a holds and b does not.
func (s *Space) Minus(a, b Set) Set { return Set(s.ite(Map(b), 0, Map(a))) }

// Not is the complement.
func (s *Space) Not(a Set) Set { return s.Minus(All, a) }

func (s *Space) ite(f, g, h Map) Map {
	switch {
	case f == Map(All) || g == h:
		return g
	case f == Map(None):
		return h
	case g == Map(All) && h == Map(None), g == f && h == Map(None), g == Map(All) && h == f:
		return f
	case s.full:
		return 0
	}
	if m := s.slot(f, g, h); m.a == f && m.b == g && m.c == h {
		return m.result
	}
	fl, f0, f1 := s.Top(f)
	gl, g0, g1 := s.Top(g)
	hl, h0, h1 := s.Top(h)
	level := min(fl, gl, hl)
	if fl != level {
		f0, f1 = f, f
	}
	if gl != level {
		g0, g1 = g, g
	}
	if hl != level {
		h0, h1 = h, h
	}
	result := s.make(level, s.ite(f0, g0, h0), s.ite(f1, g1, h1))
	*s.slot(f, g, h) = memo{f, g, h, result}
	return result
}
