package bdd

import (
	"slices"
)

// rebuild works from the leaves up. keep ends the descent where it can, and must at a leaf.
func (s *Space) rebuild(m Map, keep func(Map) (Map, bool), join func(n node, visit func(Map) Map) Map) Map {
	op := s.operation()
	var visit func(Map) Map
	visit = func(m Map) Map {
		if result, kept := keep(m); kept || s.full {
			return result
		}
		if c := s.slot(m, 0, op); c.a == m && c.b == 0 && c.c == op {
			return c.result
		}
		result := join(*s.node(m), visit)
		*s.slot(m, 0, op) = memo{m, 0, op, result}
		return result
	}
	return visit(m)
}

// branch is make for parts that may hold variables above the level.
func (s *Space) branch(level Level, low, high Map) Map {
	l, _, _ := s.Top(low)
	if h, _, _ := s.Top(high); level < min(l, h) {
		return s.make(level, low, high)
	}
	return s.If(s.Variable(level), high, low)
}

// graft puts a diagram in the place of each leaf. It is quick where their variables lie below those of m.
func (s *Space) graft(m Map, part func(Label) Map) Map {
	return s.rebuild(m, func(m Map) (Map, bool) {
		if l, isLeaf := m.Label(); isLeaf {
			return part(l), true
		}
		return 0, false
	}, func(n node, visit func(Map) Map) Map { return s.branch(n.level(), visit(n.low), visit(n.high)) })
}

// Relabel changes each label, 0 included.
func (s *Space) Relabel(m Map, to func(Label) Label) Map {
	return s.graft(m, func(l Label) Map { return Leaf(to(l)) })
}

// Where holds what has a wanted label.
func (s *Space) Where(m Map, wanted func(Label) bool) Set {
	return Set(s.graft(m, func(l Label) Map {
		if wanted(l) {
			return Map(All)
		}
		return Map(None)
	}))
}

// Substitute replaces each variable of some groups with a set.
func (s *Space) Substitute(m Map, groups uint64, with func(Level) Set) Map {
	return s.rebuild(m, func(m Map) (Map, bool) { return m, s.Support(m)&groups == 0 }, func(n node, visit func(Map) Map) Map {
		if groups>>s.groupOf[n.level()]&1 == 0 {
			return s.branch(n.level(), visit(n.low), visit(n.high))
		}
		switch set := with(n.level()); set {
		case None:
			return visit(n.low)
		case All:
			return visit(n.high)
		default:
			return s.If(set, visit(n.high), visit(n.low))
		}
	})
}

// Forget holds what the set does for some values of the variables of the groups.
func (s *Space) Forget(set Set, groups uint64) Set {
	return Set(s.rebuild(Map(set), func(m Map) (Map, bool) {
		if support := s.Support(m); support != 0 && support&^groups == 0 {
			return Map(All), true
		}
		return m, s.Support(m)&groups == 0
	}, func(n node, visit func(Map) Map) Map {
		if groups>>s.groupOf[n.level()]&1 == 0 {
			return s.make(n.level(), visit(n.low), visit(n.high))
		}
		return Map(s.Or(Set(visit(n.low)), Set(visit(n.high))))
	}))
}

// Labels gives the labels that a diagram uses, in ascending order. Callers share the result.
func (s *Space) Labels(m Map) []Label {
	labels, known := s.labels[m]
	if known {
		return labels
	}
	s.rebuild(m, func(m Map) (Map, bool) {
		l, isLeaf := m.Label()
		if isLeaf {
			labels = append(labels, l)
		}
		return 0, isLeaf
	}, func(n node, visit func(Map) Map) Map { return visit(n.low) | visit(n.high) })
	slices.Sort(labels)
	labels = slices.Clone(slices.Compact(labels))
	s.labels[m] = labels
	return labels
}

// Part is all that has one label.
type Part struct {
	Label Label
	Set   Set
}

// Split gives the parts of a diagram in ascending order, less that of 0.
func (s *Space) Split(m Map) []Part { return s.split(m, map[Map][]Part{}) }

func (s *Space) split(m Map, done map[Map][]Part) []Part {
	if m == 0 || s.full {
		return nil
	}
	parts, known := done[m]
	if known {
		return parts
	}
	if l, isLeaf := m.Label(); isLeaf {
		parts = []Part{{l, All}}
	} else {
		n := *s.node(m)
		low, high := s.split(n.low, done), s.split(n.high, done)
		parts = make([]Part, 0, max(len(low), len(high)))
		for len(low)+len(high) > 0 {
			var l, h Part
			takeLow := len(high) == 0 || len(low) > 0 && low[0].Label <= high[0].Label
			if len(low) == 0 || len(high) > 0 && high[0].Label <= low[0].Label {
				h, high = high[0], high[1:]
			}
			if takeLow {
				l, low = low[0], low[1:]
			}
			parts = append(parts, Part{max(l.Label, h.Label), Set(s.make(n.level(), Map(l.Set), Map(h.Set)))})
		}
	}
	done[m] = parts
	return parts
}

// Bind gives, wherever m has a label, what that label's part does. parts is in the order of Labels.
func (s *Space) Bind(m Map, parts []Map) Map {
	labels := s.Labels(m)
	if s.full {
		return 0
	}
	// Labels with one part become one, and 0 is kept free.
	distinct, numbers := []Map{0}, map[Map]Label{0: 0}
	for _, part := range parts {
		if _, known := numbers[part]; !known {
			numbers[part], distinct = Label(len(distinct)), append(distinct, part)
		}
	}
	m = s.Relabel(m, func(l Label) Label {
		i, _ := slices.BinarySearch(labels, l)
		return numbers[parts[i]]
	})
	var bottom Level
	s.rebuild(m, func(m Map) (Map, bool) { return 0, m&1 == 0 }, func(n node, visit func(Map) Map) Map {
		bottom = max(bottom, n.level())
		return visit(n.low) | visit(n.high)
	})
	below := func(l Label) bool {
		top, _, _ := s.Top(distinct[l])
		return top > bottom
	}
	// A few parts are often nearly alike, and If passes over all that they share.
	const few = 8
	if labels := s.Labels(m); len(labels) <= few && slices.ContainsFunc(labels, func(l Label) bool { return !below(l) }) {
		return s.halve(m, labels, distinct)
	}
	layers := []Map{s.graft(m, func(l Label) Map {
		if below(l) {
			return distinct[l]
		}
		return 0
	})}
	for _, part := range s.Split(s.Relabel(m, func(l Label) Label {
		if below(l) {
			return 0
		}
		return l
	})) {
		layers = append(layers, s.If(part.Set, distinct[part.Label], 0))
	}
	return s.First(layers...)
}

func (s *Space) halve(m Map, labels []Label, parts []Map) Map {
	half := len(labels) / 2
	if half == 0 {
		return parts[labels[0]]
	}
	lower := s.Where(m, func(l Label) bool { return l < labels[half] })
	return s.If(lower, s.halve(m, labels[:half], parts), s.halve(m, labels[half:], parts))
}
