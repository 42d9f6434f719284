// Package engine runs a Flowlog program: it keeps the state, handles the packets and events that change
// it, and says what the switches must then hold and send. It does no I/O and reads no clock.
package engine

import (
	"time"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/ir/topology"
	"github.com/exodus/exodus/internal/lower/facts"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/lower/solve"
	"github.com/exodus/exodus/internal/lower/tables"
)

// Packet is a packet in the controller's hands.
type Packet struct {
	Header flow.Header
	// Tracer is nil for a packet that nobody follows.
	Tracer Tracer
}

// Tracer follows a packet. Step gives the Tracer for what comes after, so that copies can part ways.
type Tracer interface {
	Step(d solve.Decision, after *flow.Header) Tracer
}

// Trace records a decision about the packet as it now is.
func (p *Packet) Trace(d solve.Decision) {
	if p.Tracer != nil {
		after := p.Header
		p.Tracer = p.Tracer.Step(d, &after)
	}
}

// Lose records that the packet was dropped for a cause outside the program.
func (p *Packet) Lose(stage *rules.Stage, reason string) {
	p.Trace(solve.Decision{Stage: stage, Verdict: rules.Drop, Label: "drop", Reason: reason})
}

// Send is a packet to send out of a port.
type Send struct {
	From topology.Endpoint
	Packet
}

// Update is what the switches must do: change their flows, and then send the packets.
type Update struct {
	Flows map[topology.SwitchID][]flow.Change
	Sends []Send
	// Problems are faults of the program that only running it could show.
	Problems source.Diagnostics
}

// Engine is one running program. It is not safe for concurrent use.
type Engine struct {
	Program  *rules.Program
	State    *facts.State
	Tables   *tables.Tables
	switches map[topology.SwitchID]*topology.Switch

	now    time.Time
	alarms alarms
	held   holding
	// work is the events and released packets that wait for the one at hand to finish.
	work   []func()
	raised int
	update Update
}

// New starts a program: it runs the startup rules, announces the switches' ports and derives their flows.
// The first Flush reports the problems of that; the flows are in Tables.
func New(program *rules.Program, switches []topology.Switch, now time.Time) *Engine {
	e := &Engine{
		Program: program, State: facts.New(program), now: now, switches: map[topology.SwitchID]*topology.Switch{},
		alarms: alarms{byLease: map[*facts.Lease]*alarm{}},
	}
	ids := make([]topology.SwitchID, len(switches))
	for i := range switches {
		ids[i], e.switches[switches[i].ID] = switches[i].ID, &switches[i]
	}
	e.Raise(program.Events[rules.Startup])
	for _, id := range ids {
		e.SwitchUp(id)
	}
	e.Tables = tables.New(program, e.State, ids)
	return e
}

// Now is the engine's clock, which only Advance moves.
func (e *Engine) Now() time.Time { return e.now }

// SwitchUp raises switch_port for each port of a switch that something is plugged into.
func (e *Engine) SwitchUp(id topology.SwitchID) {
	for _, port := range e.switches[id].Ports {
		if port.Linked() {
			e.Raise(e.Program.Events[rules.SwitchPort], uint64(id), uint64(port.ID))
		}
	}
}

// SwitchDown raises switch_down.
func (e *Engine) SwitchDown(id topology.SwitchID) {
	e.Raise(e.Program.Events[rules.SwitchDown], uint64(id))
}

// Raise handles an event, given a value for each of its fields.
func (e *Engine) Raise(event *rules.Event, fields ...uint64) {
	e.handle(event, fields)
	e.finish()
}

func (e *Engine) handle(event *rules.Event, fields []uint64) {
	b := batch{Engine: e}
	from := solve.Given(append([]uint64{0}, fields...)...)
	for _, st := range event.Statements {
		b.run(st, from, &st.Cause)
	}
	b.commit()
}

// finish does the work that handling one input gave rise to.
func (e *Engine) finish() {
	for i := 0; i < len(e.work); i++ {
		e.work[i]()
	}
	e.work, e.raised = nil, 0
}

// Used tells the engine that a packet hit a flow, which keeps the rows behind it from idling out.
func (e *Engine) Used(entry *tables.Entry, at time.Time) {
	for _, row := range entry.Keeps {
		row.Lease.Use(at)
	}
	for _, timer := range entry.Timers {
		if timer.Lease.Use(at); e.alarms.byLease[&timer.Lease] == nil {
			e.watchFlow(timer)
		}
	}
}

// Flush gives everything that the switches must do since the last Flush.
func (e *Engine) Flush() Update {
	e.syncTables()
	update := e.update
	e.update = Update{}
	return update
}

func (e *Engine) syncTables() {
	flows := e.Tables.Flush()
	for _, timer := range flows.Started {
		timer.Lease.Since = e.now
		e.watchFlow(timer)
	}
	for _, timer := range flows.Stopped {
		e.alarms.cancel(&timer.Lease)
	}
	if e.update.Flows == nil {
		e.update.Flows = flows.Changes
	} else {
		for id, changes := range flows.Changes {
			e.update.Flows[id] = append(e.update.Flows[id], changes...)
		}
	}
	e.update.Problems = append(e.update.Problems, flows.Problems...)
}

func (e *Engine) problem(cause rules.Cause, format string, args ...any) {
	e.update.Problems.Errorf(cause.Pos, source.Limit, format, args...)
}
