package tables

import (
	"slices"

	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/lower/solve"
)

// effort bounds the lines that one line is compared with. Beyond it the line is kept, and put above all that differ.
const effort = 1024

// shrink gives flows that do what the lines do, in the lines' order, with priorities below size.
//
// A flow's priority is one above those that it must beat, so a new line moves only the flows that conflict with it.
func shrink(lines []line, size int) ([]*Entry, rules.Cause, error) {
	s := stack{forest: plant(lines)}
	lines = s.alive(lines)
	s.empty()
	for end := len(lines); end > 0; {
		start := end - 1
		for start > 0 && lines[start-1].solution == lines[start].solution {
			start--
		}
		if start == end-1 {
			start = s.addRange(lines[:end])
		} else {
			s.addPieces(lines[start:end])
		}
		switch cause := lines[start].Decision.Cause; {
		case s.copies > solve.MaxPieces:
			return nil, cause, solve.ErrTooLarge
		case s.top >= size:
			return nil, cause, errPriorities
		}
		end = start
	}
	entries := make([]*Entry, len(s.filed))
	for i, f := range s.filed {
		entries[len(entries)-1-i] = f.Entry
	}
	return merge(entries), rules.Cause{}, nil
}

// stack is a table that grows from its last flow upwards.
type stack struct {
	*forest
	// top is the highest priority so far, and topmost a flow that has it. second is one above the highest of
	// the flows that differ from that one.
	top, second int
	topmost     *Entry
	copies      int
}

// alive leaves out each line that one earlier line takes all the packets of.
func (s *stack) alive(lines []line) []line {
	return slices.DeleteFunc(lines, func(l line) (dead bool) {
		left := effort
		s.above(l.node, func(i int32) bool {
			dead, left = s.filed[i].Match.Covers(&l.Match), left-1
			return !dead && left > 0
		})
		if !dead && l.shadows {
			s.add(l)
		}
		return dead
	})
}

// interchangeable reports whether a packet may as well meet the other flow.
func interchangeable(a, b *Entry) bool { return !a.Counted && a.Equal(&b.Instructions) }

// push puts a line on top, unless the flows below already do to its packets what it would.
func (s *stack) push(l line) {
	priority, rival, twin, left := int(l.floor), int32(-1), int32(-1), effort
	sawAll := s.near(l.node, func(i int32) bool {
		switch below := s.filed[i].Entry; {
		case !below.Match.Overlaps(&l.Match):
		case !interchangeable(below, l.Entry):
			priority, rival = max(priority, int(below.Priority)+1), max(rival, i)
		case i > twin && below.Match.Covers(&l.Match):
			twin = i
		}
		left--
		return left > 0
	})
	likeTopmost := s.topmost != nil && interchangeable(s.topmost, l.Entry)
	switch {
	case sawAll && twin > rival:
		return
	case sawAll:
	case likeTopmost:
		priority = max(priority, s.second)
	default:
		priority = max(priority, s.top+1)
	}
	switch {
	case s.topmost == nil || likeTopmost && priority > s.top:
		s.top, s.topmost = priority, l.Entry
	case likeTopmost:
	case priority > s.top:
		s.top, s.second, s.topmost = priority, s.top+1, l.Entry
	default:
		s.second = max(s.second, priority+1)
	}
	l.Priority = uint16(priority)
	s.add(l)
}

// within gives copies of the first `among` filings that decide the packets of a line, the lowest first.
// whole says that they decide all of them.
func (s *stack) within(l line, among int32, most int) (copies []line, whole bool) {
	var found []int32
	cover := int32(-1)
	sawAll := s.near(l.node, func(i int32) bool {
		if m := &s.filed[i].Match; i < among && i > cover && m.Overlaps(&l.Match) {
			if found = append(found, i); m.Covers(&l.Match) {
				cover = i
			}
		}
		most--
		return most > 0
	})
	slices.Sort(found)
	for _, i := range found {
		if below := s.filed[i].line; i >= cover {
			both, _ := below.Match.Intersect(&l.Match)
			copies = append(copies, line{Entry: narrowed(below.Entry, &both), floor: l.floor, node: max(l.node, below.node)})
		}
	}
	return copies, sawAll && cover >= 0
}

// addPieces adds the lines of one solution. The later rules are copied into each of its holes.
func (s *stack) addPieces(pieces []line) {
	among := int32(len(s.filed))
	for _, l := range slices.Backward(pieces) {
		if !l.hole {
			s.push(l)
			continue
		}
		copies, _ := s.within(l, among, len(s.filed)+1)
		if s.copies += len(copies); s.copies > solve.MaxPieces {
			return
		}
		for _, c := range copies {
			s.push(c)
		}
	}
}
