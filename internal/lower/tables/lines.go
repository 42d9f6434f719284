package tables

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/lower/solve"
)

// line is one flow of a list in which the first to match decides. Its match is not yet simplified.
type line struct {
	*Entry
	// floor is the least priority. A prefix keeps that of its length, so that a new route moves no other.
	floor int32
	// solution numbers the solutions. A hole sends its packets on to the lines of later ones.
	solution int32
	hole     bool
	// shadows is set where the line takes all the packets of its match.
	shadows bool
	node    int32
}

func (b *band) addTogether() {
	var clauses []*rules.Clause
	for _, g := range b.groups {
		for _, r := range g.Rules {
			clauses = append(clauses, r.Clause)
		}
	}
	b.addPart(clauses, func() []*Entry {
		lines, culprit, err := b.lines()
		var entries []*Entry
		if err == nil {
			entries, culprit, err = shrink(lines, b.size)
		}
		if err != nil {
			b.problem(culprit, err)
			entries = []*Entry{askAlways(b.stage)}
		}
		for _, e := range entries {
			e.Priority, e.Match = e.Priority+uint16(b.base), simplified(&e.Match)
		}
		if b.conjoins() {
			entries = conjoin(entries)
		}
		for i, e := range entries {
			e.band, e.order = uint16(b.base), int32(i)
		}
		return entries
	})
}

// mostFlows bounds the flows of a band before they are merged.
const mostFlows = 1 << 22

var errFlows = fmt.Errorf("its stage needs more than the limit of %d flows", mostFlows)

// solved is the flow of one solution, and the part of its match that it concerns.
type solved struct {
	*Entry
	rank int
	part solve.Set
}

func (b *band) lines() (lines []line, culprit rules.Cause, err error) {
	// Each LONGEST leaves some priorities free for the rules below it.
	const headroom = 32
	floor, wire, solutions := 0, b.onWire(), int32(0)
	for _, g := range b.groups {
		if g.Longest {
			floor += headroom + height(g)
		}
	}
	var found []solved
	flows := 0
	for _, g := range b.groups {
		found = found[:0]
		for i, r := range g.Rules {
			err := b.search().Each(r.Clause, wire, func(s *solve.Solution) bool {
				e := b.entry(r, s)
				e.vars = s.Bound()
				found = append(found, solved{e, rank(g, i, s), s.Part})
				flows += max(len(s.Part), 1)
				return flows <= mostFlows
			})
			if flows > mostFlows {
				err = errFlows
			}
			if err != nil {
				return nil, r.Cause, err
			}
		}
		slices.SortFunc(found, func(a, b solved) int {
			if c := cmp.Or(b.rank-a.rank, slices.Compare(a.vars, b.vars)); c != 0 {
				return c
			}
			return a.Compare(&b.Key)
		})
		if g.Longest {
			floor -= height(g)
		}
		lines = slices.Grow(lines, len(found))
		for _, s := range found {
			l := line{Entry: s.Entry, floor: int32(floor), solution: solutions, shadows: true}
			if solutions, s.vars = solutions+1, nil; g.Longest {
				l.floor += int32(s.rank)
			}
			if s.part == nil {
				lines = append(lines, l)
			}
			for _, piece := range s.part {
				l.Entry, l.hole = narrowed(s.Entry, &piece.Match), !piece.In
				l.shadows = l.shadows && piece.In
				lines = append(lines, l)
			}
		}
		if g.Longest {
			floor -= headroom
		}
	}
	return lines, culprit, nil
}

func narrowed(e *Entry, m *flow.Match) *Entry {
	within := *e
	within.Match = *m
	return &within
}
