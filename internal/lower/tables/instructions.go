package tables

import (
	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/lower/solve"
)

var toController = []flow.Action{{Op: flow.ToController, Value: uint64(flow.AskMeter)}}

// askAlways leaves every packet to the controller, which is slow but never wrong.
func askAlways(stage *rules.Stage) *Entry {
	return &Entry{
		Flow:     flow.Flow{Key: flow.Key{Table: stage.Table}, Instructions: flow.Instructions{Actions: toController}},
		Decision: solve.Decision{Stage: stage, Verdict: rules.Ask},
	}
}

// entry makes the flow for a solution of an ordered rule. It has no priority yet, and its match is not simplified.
func (b *band) entry(r *rules.Rule, c *solve.Solution) *Entry {
	e, m := b.blank(), &c.Match
	e.Table, e.Match, e.Decision = b.stage.Table, *m, solve.Decide(b.stage, r, c)
	rewrite, err := c.Rewrite(r.Sets)
	if err == nil {
		e.Track, err = c.Track(r.Track)
	}
	if err != nil {
		b.problem(e.Decision.Cause, err)
		e.Decision.Verdict, e.Track = rules.Ask, nil
	}
	if e.Decision.Verdict == rules.Ask {
		if e.Actions = toController; r.Noisy {
			e.Actions = []flow.Action{{Op: flow.ToController, Value: uint64(flow.NoisyMeter)}}
		}
		return e
	}
	e.Keeps = c.Idling()
	e.Counted = len(e.Keeps) > 0
	if e.Counted {
		// Those of a connection: a copy, an address and a port.
		e.Actions = make([]flow.Action, 0, 3)
	}
	if r.Watch || r.Log {
		meter := flow.NoticeMeter
		if r.Forwards() {
			meter = flow.WatchMeter
		}
		e.Actions = append(e.Actions, flow.Action{Op: flow.CopyToController, Value: uint64(meter)})
	}
	if !r.Forwards() {
		return e
	}
	e.Actions = appendRewrite(e.Actions, &rewrite, m.Value.Read(rules.Tagged.Span) == 1)
	if r.Decrement {
		e.Actions = append(e.Actions, flow.Action{Op: flow.DecrementTTL})
	}
	switch {
	case r.Verdict == rules.Continue:
		e.Metadata, e.MetadataMask = rewrite.Value.Get(flow.Metadata), rewrite.Mask.Get(flow.Metadata)
		e.Goto = b.jumps[r.Next]
	case r.Members != nil:
		frame := m.Value
		rewrite.Apply(&frame)
		for _, member := range solve.Members(b.state, r, c) {
			if retag := member.Retag(); retag.Value.Get(flow.VLAN) != frame.Get(flow.VLAN) {
				e.Actions = appendRewrite(e.Actions, &retag, frame.Get(flow.VLAN) != 0)
				retag.Apply(&frame)
			}
			e.Actions = append(e.Actions, flow.Action{Op: flow.Output, Value: member.Port})
		}
	case r.Verdict == rules.Flood:
		e.Actions = append(e.Actions, flow.Action{Op: flow.Flood})
	case r.Port.IsInPort():
		e.Actions = append(e.Actions, flow.Action{Op: flow.OutputInPort})
	case rules.ValidPort(c.Of(r.Port)):
		e.Actions = append(e.Actions, flow.Action{Op: flow.Output, Value: c.Of(r.Port)})
	}
	return e
}

func appendRewrite(actions []flow.Action, w *solve.Rewrite, tagged bool) []flow.Action {
	for f := range flow.FieldCount {
		if f == flow.Metadata || w.Mask.Get(f) == 0 {
			continue
		}
		value := w.Value.Get(f)
		if f == flow.VLAN && value == 0 {
			if tagged {
				actions = append(actions, flow.Action{Op: flow.PopVLAN})
			}
			continue
		}
		if f == flow.VLAN && !tagged {
			actions = append(actions, flow.Action{Op: flow.PushVLAN})
		}
		actions = append(actions, flow.Action{Op: flow.SetField, Field: f, Value: value})
	}
	return actions
}

// simplified leaves out "not a later fragment" where the match implies it. A switch shows 0 for the
// transport fields of such a fragment, so only a match that 0 would satisfy needs the extension field.
func simplified(m *flow.Match) flow.Match {
	simple := m.WithMasked(flow.Own, 0, 0)
	for f := range flow.FieldCount {
		if f.Transport() && m.Value.Get(f) != 0 && m.Mask.Get(flow.Fragment) == 0 {
			return simple.WithMasked(flow.LaterFragment, 0, 0)
		}
	}
	return simple
}

// everything holds the packets that a switch can see.
var everything = flow.Match{}.With(flow.Own, 0)

// onWire starts a search among them.
func (sw *switchFlows) onWire() *solve.Solution {
	s := solve.Given(uint64(sw.id))
	s.Match = everything
	return s
}
