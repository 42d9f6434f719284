// Package datapath is the embedded switch. It knows flows and nothing of the program behind them.
package datapath

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/topology"
)

// Switch executes flow tables as an OpenFlow 1.3 switch does.
type Switch struct {
	ports  []topology.PortID
	tables []table
	// conjunctions is nil for a table that has had none.
	conjunctions [256]*conjunctions
	// Tracker is the switch's own, unless it is given one that others share.
	Tracker *Tracker
}

// New gives a switch with no flows, which floods to the given ports.
func New(ports []topology.PortID) *Switch { return &Switch{ports: ports, Tracker: &Tracker{}} }

// Apply adds, replaces or removes a flow.
func (s *Switch) Apply(c *flow.Change) {
	for int(c.Table) >= len(s.tables) {
		s.tables = append(s.tables, table{})
	}
	t, joint := &s.tables[c.Table], s.conjunctions[c.Table]
	if joint != nil {
		joint.remove(&c.Key)
	}
	switch f := c.Flow; {
	case c.Remove && c.Conjunction == 0:
		t.remove(&c.Key)
	case c.Remove:
	case c.Conjunction == 0 && !c.Conjoins():
		t.add(&f)
	default:
		if c.Conjunction == 0 {
			t.remove(&c.Key)
		}
		if joint == nil {
			s.conjunctions[c.Table] = &conjunctions{}
		}
		s.conjunctions[c.Table].add(&f)
	}
}

// Flows gives every flow, in no particular order.
func (s *Switch) Flows() (all []flow.Flow) {
	tables := slices.Clone(s.tables)
	for _, joint := range s.conjunctions {
		if joint != nil {
			tables = append(tables, joint.clauses)
			for _, f := range joint.byID {
				all = append(all, *f)
			}
		}
	}
	for _, t := range tables {
		for _, g := range t.groups {
			for _, flows := range g.flows {
				for _, f := range flows {
					all = append(all, *f)
				}
			}
		}
	}
	return all
}

// Result is what became of one packet.
type Result struct {
	// Start is the packet as it met its first table.
	Start   flow.Header
	Hits    []Hit
	Outputs []Output
	// Expired is set when the last hit found no TTL left to decrement.
	Expired bool
	// Waiting is set when the connection tracker keeps a fragment for want of its first.
	Waiting bool
}

// Hit is a flow that the packet met, and the packet as that flow left it.
type Hit struct {
	Flow  *flow.Flow
	After flow.Header
}

// Output is a packet that leaves: by Port, or for the controller.
type Output struct {
	// Op is flow.Output, flow.ToController or flow.CopyToController.
	Op     flow.Op
	Port   topology.PortID
	Header flow.Header
	// Hit is the index of the flow that sent it.
	Hit int
}

// Process runs a packet through the tables. It reuses the storage of r. A miss drops the packet.
func (s *Switch) Process(h flow.Header, r *Result) {
	h.ClearContext()
	s.Resume(h, nil, 0, r)
}

// Resume is Process for a packet that the controller hands back: to the tracker, unless track is nil, and then to a table.
func (s *Switch) Resume(h flow.Header, track *flow.Track, next uint8, r *Result) {
	r.Hits, r.Outputs, r.Expired = r.Hits[:0], r.Outputs[:0], false
	r.Waiting = track != nil && !s.Tracker.Track(track, &h)
	for r.Start = h; !r.Waiting && int(next) < len(s.tables); {
		f := s.tables[next].find(&h)
		if joint := s.conjunctions[next]; joint != nil {
			f = joint.beat(f, &h)
		}
		if f == nil {
			return
		}
		for i := 0; i < len(f.Actions) && !r.Expired; i++ {
			s.act(f.Actions[i], &h, r)
		}
		h.Set(flow.Metadata, h.Get(flow.Metadata)&^f.MetadataMask|f.Metadata)
		r.Waiting = f.Track != nil && !r.Expired && !s.Tracker.Track(f.Track, &h)
		r.Hits = append(r.Hits, Hit{f, h})
		if r.Expired || f.Goto <= next {
			return
		}
		next = f.Goto
	}
}

func (s *Switch) act(a flow.Action, h *flow.Header, r *Result) {
	in := topology.PortID(h.Get(flow.InPort))
	send := func(op flow.Op, port topology.PortID) {
		r.Outputs = append(r.Outputs, Output{Op: op, Port: port, Header: *h, Hit: len(r.Hits)})
	}
	switch a.Op {
	case flow.Output:
		if port := topology.PortID(a.Value); port != in {
			send(flow.Output, port)
		}
	case flow.OutputInPort:
		send(flow.Output, in)
	case flow.Flood:
		for _, port := range s.ports {
			if port != in {
				send(flow.Output, port)
			}
		}
	case flow.ToController, flow.CopyToController:
		send(a.Op, 0)
	case flow.SetField:
		h.Set(a.Field, a.Value)
	case flow.PushVLAN:
		h.Set(flow.VLAN, h.Get(flow.VLAN)|flow.VLANPresent)
	case flow.PopVLAN:
		h.Set(flow.VLAN, 0)
	case flow.Conjoin:
	case flow.DecrementTTL:
		if r.Expired = h.Get(flow.TTL) <= 1; !r.Expired {
			h.Set(flow.TTL, h.Get(flow.TTL)-1)
		}
	}
}
