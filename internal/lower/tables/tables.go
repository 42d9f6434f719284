// Package tables derives the flow tables of every switch from a program and its state, and keeps them
// current as rows come and go.
package tables

import (
	"maps"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/ir/topology"
	"github.com/exodus/exodus/internal/lower/facts"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/lower/solve"
)

// Entry is a flow with what it stands for.
type Entry struct {
	flow.Flow
	Decision solve.Decision
	// Keeps and Timers are kept from idling by the packets that hit the flow.
	Keeps  []*facts.Row
	Timers []*Timer

	// vars ranks entries that claim one flow, and rows tells them apart.
	vars []uint64
	rows []*facts.Row
}

// Tables holds the flows of some switches. Change the state only through Add and Remove.
type Tables struct {
	program  *rules.Program
	state    *facts.State
	switches map[topology.SwitchID]*switchFlows
	// readers says, for each table of the program, whose flows depend on it.
	readers []readers
	stale   []*part
	changed []*switchFlows
	update  Update
}

// Update is what has happened to the flows since the last one.
type Update struct {
	Changes map[topology.SwitchID][]flow.Change
	// Started and Stopped are the timers of forwards with a TIMEOUT.
	Started, Stopped []*Timer
	// Problems are rules that flows could not carry out; their packets go to the controller.
	Problems source.Diagnostics
}

// switchFlows is the flows of one switch.
type switchFlows struct {
	*Tables
	id topology.SwitchID
	// claims holds the entries for each flow. The one with the least variables is installed.
	claims map[flow.Key][]*Entry
	// before holds what the switch had under each key that has been touched; it is nil at start-up.
	before map[flow.Key]*Entry
	// jumps gives the table at which each stage starts.
	jumps  []uint8
	timers map[timerKey]*Timer
}

// New derives the flows of the given switches. The first Flush gives their timers and problems, and no changes.
func New(program *rules.Program, state *facts.State, switches []topology.SwitchID) *Tables {
	t := &Tables{
		program: program, state: state, switches: map[topology.SwitchID]*switchFlows{},
		readers: make([]readers, len(program.Tables)),
	}
	for _, id := range switches {
		sw := &switchFlows{Tables: t, id: id, claims: map[flow.Key][]*Entry{}}
		t.switches[id] = sw
		sw.addStages()
		sw.addPacketRules()
		sw.before = map[flow.Key]*Entry{}
	}
	return t
}

// Entries gives a switch's flows in reading order.
func (t *Tables) Entries(id topology.SwitchID) []*Entry {
	sw := t.switches[id]
	if sw == nil {
		return nil
	}
	entries := make([]*Entry, 0, len(sw.claims))
	for _, claims := range sw.claims {
		entries = append(entries, least(claims))
	}
	slices.SortFunc(entries, func(a, b *Entry) int { return a.Compare(&b.Key) })
	return entries
}

// Count gives the number of a switch's flows.
func (t *Tables) Count(id topology.SwitchID) int { return len(t.switches[id].claims) }

// Entry gives one flow of a switch, or nil.
func (t *Tables) Entry(id topology.SwitchID, key *flow.Key) *Entry {
	if sw := t.switches[id]; sw != nil {
		return least(sw.claims[*key])
	}
	return nil
}

func least(claims []*Entry) *Entry {
	if len(claims) == 0 {
		return nil
	}
	return slices.MinFunc(claims, func(a, b *Entry) int { return slices.Compare(a.vars, b.vars) })
}

// Flush gives the changes that bring the switches up to date. Additions come before removals.
func (t *Tables) Flush() Update {
	for _, p := range t.stale {
		p.rebuild()
	}
	t.stale = t.stale[:0]
	update := t.update
	t.update = Update{}
	for _, sw := range t.changed {
		if changes := sw.changes(); len(changes) > 0 {
			if update.Changes == nil {
				update.Changes = map[topology.SwitchID][]flow.Change{}
			}
			update.Changes[sw.id] = changes
		}
	}
	t.changed = t.changed[:0]
	return update
}

func (sw *switchFlows) changes() []flow.Change {
	var added, removed []flow.Change
	for _, key := range slices.SortedFunc(maps.Keys(sw.before), func(a, b flow.Key) int { return a.Compare(&b) }) {
		switch old, now := sw.before[key], least(sw.claims[key]); {
		case now != nil && (old == nil || !old.Equal(&now.Instructions)):
			added = append(added, flow.Change{Flow: now.Flow})
		case now == nil && old != nil:
			removed = append(removed, flow.Change{Flow: old.Flow, Remove: true})
		}
	}
	sw.before = map[flow.Key]*Entry{}
	return append(added, removed...)
}

func (sw *switchFlows) touch(key *flow.Key) {
	if _, touched := sw.before[*key]; sw.before == nil || touched {
		return
	}
	if len(sw.before) == 0 {
		sw.changed = append(sw.changed, sw)
	}
	sw.before[*key] = least(sw.claims[*key])
}

func (sw *switchFlows) claim(e *Entry) {
	sw.touch(&e.Key)
	sw.claims[e.Key] = append(sw.claims[e.Key], e)
}

// release withdraws the claim that the same rows made on the same flow.
func (sw *switchFlows) release(e *Entry) {
	sw.touch(&e.Key)
	claims := sw.claims[e.Key]
	if i := slices.IndexFunc(claims, func(c *Entry) bool { return slices.Equal(c.rows, e.rows) }); i >= 0 {
		claims = slices.Delete(claims, i, i+1)
	}
	if sw.claims[e.Key] = claims; len(claims) == 0 {
		delete(sw.claims, e.Key)
	}
}

func (sw *switchFlows) problem(cause rules.Cause, code source.Code, err error) {
	pos := cause.Pos
	if pos.Line == 0 {
		pos = cause.Origin.Pos()
	}
	sw.update.Problems.Errorf(pos, code, "this rule cannot become flows: %v", err)
}
