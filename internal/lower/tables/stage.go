package tables

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/lower/facts"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/lower/solve"
)

// topPriority is that of a stage's first rule.
const topPriority = 65000

var errPriorities = fmt.Errorf("its stage needs more than %d priorities", topPriority)

// stageFlows derives one table of one switch. Each rule takes the next lower priority, so that its flows
// depend on no other rule. That ends at the first rule with holes: from there on see tail.go.
type stageFlows struct {
	*switchFlows
	stage *rules.Stage
	// free is the highest priority not yet taken.
	free int
	// fixed holds the flows that no change of state removes; what they cover needs no flow.
	fixed   matchIndex[struct{}]
	entries []*Entry
	changes bool
}

// addStages works backwards, so that jumps can pass over helper tables with nothing to do.
func (sw *switchFlows) addStages() {
	stages := sw.program.Stages[sw.id]
	sw.jumps = make([]uint8, len(stages))
	for i, stage := range slices.Backward(stages) {
		sw.jumps[i] = stage.Table
		s := &stageFlows{switchFlows: sw, stage: stage, free: topPriority}
		s.addGroups()
		if stage.Helper && i > 0 && s.onlyPasses() {
			sw.jumps[i] = s.entries[0].Goto
			continue
		}
		// No rule of the stage is left for this switch, and a table without flows drops too.
		if stage.Helper && len(stage.Groups) == 1 {
			continue
		}
		for _, e := range s.entries {
			sw.claim(e)
		}
	}
}

func (s *stageFlows) onlyPasses() bool {
	if s.changes || len(s.entries) != 1 {
		return false
	}
	e := s.entries[0]
	return e.Goto != 0 && e.Equal(&flow.Instructions{Goto: e.Goto})
}

func (s *stageFlows) addGroups() {
	for i, g := range s.stage.Groups {
		static, tangled := true, false
		for _, r := range g.Rules {
			if !r.InController && !s.never(r.Clause) {
				literals, _ := changing(r.Clause)
				static, tangled = static && len(literals) == 0, tangled || r.Clause.Tangled
			}
		}
		var found []candidate
		var err error
		if static {
			found, err = s.candidates(g)
			tangled = tangled && !plain(found)
		}
		switch {
		case tangled || err != nil || s.free <= height(g):
			s.addTail(s.stage.Groups[i:])
			return
		case !static:
			s.addChanging(g)
		case s.addStatic(g, found):
			return
		}
	}
}

// candidate is a solution of a rule, with its rank within the rule's group.
type candidate struct {
	*solve.Solution
	rule *rules.Rule
	rank int
}

// height is the number of ranks in a group.
func height(g rules.Group) int {
	if g.Longest {
		return 33 * len(g.Rules)
	}
	return len(g.Rules)
}

func ranked(g rules.Group, i int, s *solve.Solution) candidate {
	return candidate{Solution: s.Clone(), rule: g.Rules[i], rank: s.Length*len(g.Rules) + len(g.Rules) - 1 - i}
}

func (sw *switchFlows) search() solve.Search { return solve.Search{State: sw.state, ForFlows: true} }

// candidates gives the solutions of a group, the one that wins first.
func (s *stageFlows) candidates(g rules.Group) (found []candidate, err error) {
	for i, r := range g.Rules {
		if r.InController {
			continue
		}
		err := s.search().Each(r.Clause, s.onWire(), func(solution *solve.Solution) bool {
			found = append(found, ranked(g, i, solution))
			return true
		})
		if err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(found, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(b.rank, a.rank), slices.Compare(a.Vars, b.Vars))
	})
	return found, nil
}

// plain reports whether solutions that might have holes or overlap in fact do neither to any effect.
func plain(found []candidate) bool {
	return !slices.ContainsFunc(found, func(c candidate) bool {
		return c.Part != nil || !slices.Equal(c.Vars, found[0].Vars)
	})
}

// addStatic reports whether the group takes every packet that is left.
func (s *stageFlows) addStatic(g rules.Group, found []candidate) (last bool) {
	base, before := s.free-height(g)+1, len(s.entries)
	for _, c := range found {
		if s.fixed.covers(&c.Match) {
			continue
		}
		s.fixed.add(&c.Match, struct{}{})
		if last = c.Match == everything; last {
			s.entries = append(s.entries, s.entry(c, &c.Match, 0))
			break
		}
		s.entries = append(s.entries, s.entry(c, &c.Match, base+c.rank))
	}
	if len(s.entries) > before {
		s.free = base - 1
	}
	return last
}

func (s *stageFlows) addChanging(g rules.Group) {
	base, used := s.free-height(g)+1, false
	for i, r := range g.Rules {
		if r.InController || s.never(r.Clause) {
			continue
		}
		used = true
		derive := func(search solve.Search) (entries []*Entry) {
			err := search.Each(r.Clause, s.onWire(), func(solution *solve.Solution) bool {
				c := ranked(g, i, solution)
				entries = append(entries, s.entry(c, &c.Match, base+c.rank))
				return true
			})
			if err != nil {
				s.problem(r.Cause, source.Limit, err)
			}
			return entries
		}
		literals, rowByRow := changing(r.Clause)
		if !rowByRow {
			s.addPart([]*rules.Clause{r.Clause}, func() []*Entry { return derive(s.search()) })
			continue
		}
		for _, e := range derive(s.search()) {
			s.claim(e)
		}
		for _, l := range literals {
			s.follow(l, func(row *facts.Row, added bool) {
				search := s.search()
				search.Literal, search.Row = l, row
				for _, e := range derive(search) {
					if added {
						s.claim(e)
					} else {
						s.release(e)
					}
				}
			})
		}
	}
	if used {
		s.free, s.changes = base-1, true
	}
}

// never reports whether some table that cannot change already rules the clause out on this switch.
func (s *stageFlows) never(c *rules.Clause) bool {
	known := s.onWire().For(c)
	return !c.Certain.Overlaps(&everything) || slices.ContainsFunc(c.Literals[:c.Switchable], func(l *rules.Literal) bool {
		if l.Op != rules.InTable || l.Table.Dynamic {
			return false
		}
		columns, values := known.Key(l, nil)
		return len(s.state.Find(l.Table, columns, values)) == 0
	})
}
