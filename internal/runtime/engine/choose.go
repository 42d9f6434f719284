package engine

import (
	"cmp"
	"slices"

	"github.com/exodus/exodus/internal/ir/topology"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/lower/solve"
)

// chooser holds what choose uses again from packet to packet.
type chooser struct {
	menus             map[menuKey]*menu
	from, best, rival solve.Solution
	candidates        []int32
}

type menuKey struct {
	sw    topology.SwitchID
	stage *rules.Stage
}

// menu is the rules of a stage that can apply on one switch, in order, and a sieve that numbers them alike.
type menu struct {
	rules []groupedRule
	sieve solve.Sieve
}

type groupedRule struct {
	*rules.Rule
	group int
}

func (e *Engine) menu(sw topology.SwitchID, stage *rules.Stage) *menu {
	key := menuKey{sw, stage}
	if m := e.chooser.menus[key]; m != nil {
		return m
	}
	m, onSwitch := &menu{}, solve.Given(uint64(sw))
	for i, g := range stage.Groups {
		for _, r := range g.Rules {
			if !onSwitch.RulesOut(r.Clause, e.State) {
				m.rules = append(m.rules, groupedRule{r, i})
				m.sieve.Add(r.Clause)
			}
		}
	}
	// Any table can still change during start-up.
	if e.Tables != nil {
		e.chooser.menus[key] = m
	}
	return m
}

// choose finds the rule that decides. The last rule of a stage matches every packet. The solution lasts until the next call.
func (e *Engine) choose(stage *rules.Stage, t *transit) (rule *rules.Rule, best *solve.Solution) {
	c, m := &e.chooser, e.menu(t.sw, stage)
	c.from.Meet(uint64(t.sw), &t.Header)
	c.candidates = m.sieve.Candidates(&t.Header, c.candidates[:0])
	best, rival := &c.best, &c.rival
	var group int
	for _, i := range c.candidates {
		r := m.rules[i]
		if rule != nil && r.group != group {
			break
		}
		if t.watched && r.InController || !t.watched && r.Verdict == rules.Ask || t.waited && r.Verdict == rules.Hold {
			continue
		}
		// A search for one packet splits no sets, so it cannot fail.
		_ = solve.Search{State: e.State, ForFlows: r.Verdict == rules.Ask, Least: true}.Each(r.Clause, &c.from, func(s *solve.Solution) bool {
			rival.Keep(s)
			if rule == nil || s.Length > best.Length || r.Rule == rule && cmp.Or(best.Length-s.Length, slices.Compare(rival.Vars, best.Vars)) < 0 {
				rule, group, best, rival = r.Rule, r.group, rival, best
			}
			return true
		})
	}
	return rule, best
}
