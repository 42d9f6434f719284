package tables

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/lower/solve"
)

// A flow cannot say "not these packets: try the next rule". Where a rule has such a hole, the later rules
// are copied into it. So the rules from the first with a hole on are derived together, last first.

// placed is a solution confined to a match.
type placed struct {
	match flow.Match
	*candidate
}

// tier is flows that can share a priority: where two overlap, they do the same.
type tier []placed

func (s *stageFlows) addTail(groups []rules.Group) {
	var clauses []*rules.Clause
	for _, g := range groups {
		for _, r := range g.Rules {
			if !r.InController {
				clauses = append(clauses, r.Clause)
			}
		}
	}
	s.changes = true
	s.addPart(clauses, func() []*Entry {
		tiers, culprit, err := s.tiers(groups)
		if err != nil {
			s.problem(culprit, source.Limit, err)
			return []*Entry{askAlways(s.stage)}
		}
		return s.tailEntries(tiers)
	})
}

// tiers gives the flows of the groups, lowest priority first.
func (s *stageFlows) tiers(groups []rules.Group) (tiers []tier, culprit rules.Cause, err error) {
	size := 0
	for _, g := range slices.Backward(groups) {
		if len(g.Rules) == 0 {
			continue
		}
		culprit = g.Rules[0].Cause
		found, err := s.candidates(g)
		if err != nil {
			return nil, culprit, err
		}
		for i := len(found) - 1; i >= 0; i-- {
			c := &found[i]
			if i+1 < len(found) && shareTier(c, &found[i+1]) {
				tiers[len(tiers)-1] = append(tiers[len(tiers)-1], placed{c.Match, c})
				continue
			}
			below := tiers
			for _, piece := range slices.Backward(c.Set()) {
				more := []tier{{{piece.Match, c}}}
				if !piece.In {
					more = confined(below, &piece.Match)
				}
				for _, t := range more {
					size += len(t)
				}
				if tiers = append(tiers, more...); size > solve.MaxPieces {
					return nil, culprit, solve.ErrTooLarge
				}
			}
		}
		if len(tiers) > s.free {
			return nil, culprit, errPriorities
		}
	}
	return tiers, culprit, nil
}

func shareTier(a, b *candidate) bool {
	return a.rank == b.rank && a.Part == nil && b.Part == nil && (!a.rule.Clause.Tangled || slices.Equal(a.Vars, b.Vars))
}

// confined gives what the tiers do within m.
func confined(tiers []tier, m *flow.Match) (inside []tier) {
	for _, t := range slices.Backward(tiers) {
		var kept tier
		whole := false
		for i := range t {
			if both, ok := t[i].match.Intersect(m); ok {
				kept, whole = append(kept, placed{both, t[i].candidate}), whole || both == *m
			}
		}
		if len(kept) > 0 {
			inside = append(inside, kept)
		}
		if whole {
			break
		}
	}
	slices.Reverse(inside)
	return inside
}

func (s *stageFlows) tailEntries(tiers []tier) (entries []*Entry) {
	var above matchIndex[struct{}]
	for priority, t := range slices.Backward(tiers) {
		// A tier was filled from its least preferred solution on.
		for _, p := range slices.Backward(t) {
			if s.fixed.covers(&p.match) || above.covers(&p.match) {
				continue
			}
			above.add(&p.match, struct{}{})
			if p.match == everything {
				return append(entries, s.entry(*p.candidate, &p.match, 0))
			}
			entries = append(entries, s.entry(*p.candidate, &p.match, priority))
		}
	}
	return entries
}
