package bdd

// Combine works on two diagrams in step. At each pair of parts, settle gives the result if it can; it must for two leaves.
func (s *Space) Combine(a, b Map, settle func(a, b Map) (result Map, settled bool)) Map {
	return s.combine(a, b, s.operation(), settle)
}

func (s *Space) combine(a, b, op Map, settle func(a, b Map) (Map, bool)) Map {
	if result, settled := settle(a, b); settled || s.full {
		return result
	}
	if m := s.slot(a, b, op); m.a == a && m.b == b && m.c == op {
		return m.result
	}
	al, a0, a1 := s.Top(a)
	bl, b0, b1 := s.Top(b)
	if al < bl {
		b0, b1 = b, b
	} else if bl < al {
		a0, a1 = a, a
	}
	result := s.make(min(al, bl), s.combine(a0, b0, op, settle), s.combine(a1, b1, op, settle))
	*s.slot(a, b, op) = memo{a, b, op, result}
	return result
}

// Pick chooses between two labels that apply at once. Neither their order nor their grouping may matter.
type Pick func(a, b Label) Label

// Lowest is the Pick of an ordered list whose rules are numbered from 1.
func Lowest(a, b Label) Label { return min(a, b) }

func (pick Pick) settle(a, b Map) (Map, bool) {
	switch {
	case a == 0 || a == b:
		return b, true
	case b == 0:
		return a, true
	case (a|b)&1 == 0:
		return Leaf(pick(Label(a>>1), Label(b>>1))), true
	}
	return 0, false
}

// Overlay lays diagrams over one another. 0 is transparent.
func (s *Space) Overlay(pick Pick, layers ...Map) Map {
	return s.overlay(layers, s.operation(), pick.settle)
}

// First gives the first label other than 0 among some layers.
func (s *Space) First(layers ...Map) Map {
	return s.overlay(layers, s.operation(), func(a, b Map) (Map, bool) {
		if a == 0 {
			return b, true
		}
		return a, a&1 == 0 || b == 0 || a == b
	})
}

func (s *Space) overlay(layers []Map, op Map, settle func(a, b Map) (Map, bool)) Map {
	switch half := len(layers) / 2; len(layers) {
	case 0:
		return 0
	case 1:
		return layers[0]
	default:
		return s.combine(s.overlay(layers[:half], op, settle), s.overlay(layers[half:], op, settle), op, settle)
	}
}

// Literal is a Level times two, plus the value that the variable must have.
type Literal uint16

// Cube gives a label to the assignments that agree with its literals, which ascend.
type Cube struct {
	Literals []Literal
	Label    Label
}

// Chain is the diagram of one cube.
func (s *Space) Chain(c Cube) Map {
	m := Leaf(c.Label)
	for i := len(c.Literals) - 1; i >= 0; i-- {
		if l := c.Literals[i]; l&1 == 1 {
			m = s.make(Level(l>>1), 0, m)
		} else {
			m = s.make(Level(l>>1), m, 0)
		}
	}
	return m
}

// Table is the Overlay of cubes, which it uses up. It sorts them into a trie, so that what they share is built once.
func (s *Space) Table(pick Pick, cubes []Cube) Map { return s.table(cubes, s.operation(), pick.settle) }

func (s *Space) table(cubes []Cube, op Map, settle func(a, b Map) (Map, bool)) (m Map) {
	if len(cubes) == 1 {
		return s.Chain(cubes[0])
	}
	level := leafLevel
	for i := range cubes {
		if l := cubes[i].Literals; len(l) > 0 {
			level = min(level, Level(l[0]>>1))
		}
	}
	if level == leafLevel {
		for i := range cubes {
			m, _ = settle(m, Leaf(cubes[i].Label))
		}
		return m
	}
	// Those that want 0 go to the front, and those that want 1 to the back.
	zeros, ones := 0, len(cubes)
	for i := 0; i < ones; {
		switch l := cubes[i].Literals; {
		case len(l) == 0 || Level(l[0]>>1) != level:
			i++
		case l[0]&1 == 0:
			cubes[i].Literals = l[1:]
			cubes[i], cubes[zeros] = cubes[zeros], cubes[i]
			i, zeros = i+1, zeros+1
		default:
			ones--
			cubes[i].Literals = l[1:]
			cubes[i], cubes[ones] = cubes[ones], cubes[i]
		}
	}
	m = s.make(level, s.table(cubes[:zeros], op, settle), s.table(cubes[ones:], op, settle))
	return s.combine(m, s.table(cubes[zeros:ones], op, settle), op, settle)
}
