package trace

import (
	"cmp"
	"net/netip"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/library"
	"github.com/exodus/exodus/internal/lower/rules"
	"github.com/exodus/exodus/internal/runtime/engine"
	"github.com/exodus/exodus/internal/runtime/network"
)

// Verdict is the fate of a packet.
type Verdict string

// The verdicts. A DROP whose reason is NoRoute or TTLExpired has that verdict.
const (
	Delivered  Verdict = "delivered"
	Local      Verdict = "local"
	Denied     Verdict = "denied"
	NoRoute    Verdict = "no-route"
	TTLExpired Verdict = engine.TTLExpired
	Dropped    Verdict = "dropped"
)

// Result is what became of a packet.
type Result struct {
	Verdict Verdict `json:"verdict"`
	Reason  string  `json:"reason,omitempty"`
	// At is the interface that the packet left by, or at which it was stopped.
	At     string `json:"at"`
	Packet Packet `json:"packet"`
	Hops   []Hop  `json:"hops"`
	// Copies holds the other copies that were delivered, when the program made several.
	Copies []Result `json:"copies,omitempty"`

	sent    Packet
	arrived bool
}

// Hop is a packet's way through one device.
type Hop struct {
	Device  string     `json:"device"`
	In      string     `json:"in"`
	Out     string     `json:"out,omitempty"`
	NextHop netip.Addr `json:"next_hop,omitzero"`
	Steps   []Step     `json:"steps"`
}

// Step is one decision.
type Step struct {
	Stage  string `json:"stage"`
	Action string `json:"action"`
	// Source is the configuration line behind the decision, with its Text, or else the operator's own rule.
	Source string `json:"source,omitempty"`
	Text   string `json:"text,omitempty"`
	// Rule is the line of the program that decided.
	Rule string `json:"rule,omitempty"`
	Log  bool   `json:"log,omitempty"`

	// became is the packet after a step that changed its addresses or ports.
	became string
}

// result reports the copy that came nearest to its destination.
func (s *Session) result(j *journey, sent *flow.Header) Result {
	var results []Result
	for _, t := range j.trails {
		if !t.extended && (!j.looped || results == nil) {
			results = append(results, s.follow(t))
		}
	}
	rank := func(r Result) int {
		if r.arrived {
			return -1
		}
		return slices.Index([]Verdict{Local, Delivered, Denied, NoRoute, TTLExpired, Dropped}, r.Verdict)
	}
	slices.SortStableFunc(results, func(a, b Result) int { return cmp.Compare(rank(a), rank(b)) })
	r := results[0]
	r.sent = packetOf(sent)
	if j.looped {
		const enough = 8
		r.Verdict, r.Reason, r.Hops = Dropped, network.ErrLoop.Error(), r.Hops[:min(len(r.Hops), enough)]
	}
	for _, other := range results[1:] {
		if other.Verdict == Delivered {
			r.Copies = append(r.Copies, other)
		}
	}
	return r
}

func (s *Session) follow(end *trail) Result {
	r := Result{Packet: packetOf(&end.header), Verdict: Dropped, Reason: engine.NoWayOut}
	var hop *Hop
	var in *attachment
	for _, t := range end.events() {
		switch {
		case t.in != nil:
			r.Hops = append(r.Hops, Hop{Device: t.in.device.Name, In: t.in.Name, Steps: []Step{}})
			hop, in, r.At = &r.Hops[len(r.Hops)-1], t.in, t.in.String()
		case t.out != nil:
			hop.Out, r.At = t.out.Name, t.out.String()
		default:
			if t.decision.Label != "pass" || t.decision.Log {
				hop.Steps = append(hop.Steps, stepOf(t))
			}
			// Once a frame is addressed to its next hop, the way out is settled.
			if t.header.Get(flow.EthDst) != t.before.header.Get(flow.EthDst) {
				s.noteWayOut(hop, in, &t.header)
			}
		}
	}
	if end.out != nil {
		r.Verdict, r.Reason, r.arrived = Delivered, "", end.out.holds(end.header.Get(flow.IPDst))
		return r
	}
	if hop.Out != "" {
		r.At = hop.Device + ":" + hop.Out
	}
	if d := end.decision; d != nil {
		switch reason := Verdict(d.Reason); {
		case d.Verdict == rules.Accept:
			r.Verdict, r.Reason = Local, ""
		case d.Verdict == rules.Deny:
			r.Verdict, r.Reason = Denied, d.Reason
		case d.Verdict == rules.Drop && (reason == NoRoute || reason == TTLExpired):
			r.Verdict, r.Reason = reason, ""
		case d.Verdict == rules.Drop:
			r.Reason = cmp.Or(d.Reason, "a rule drops it")
		case d.Verdict == rules.Hold:
			r.Reason = "the packet is still held"
		}
	}
	return r
}

// noteWayOut reads the library's metadata, where the program has it.
func (s *Session) noteWayOut(hop *Hop, in *attachment, h *flow.Header) {
	metadata := s.Engine.Program.Metadata
	if f := metadata["nexthop"]; f != nil {
		hop.NextHop = flow.IPOf(cmp.Or(h.Read(f.Span), h.Get(flow.IPDst)))
	}
	if f := metadata["outport"]; f != nil {
		for _, port := range in.device.Ports {
			if uint64(port.ID) == h.Read(f.Span) {
				hop.Out = port.Name
			}
		}
	}
}

func stepOf(t *trail) Step {
	d := t.decision
	step := Step{
		Stage: d.Stage.ReportAs, Action: d.Label, Log: d.Log, Source: d.Cause.Origin.String(), Text: d.Cause.Origin.Text,
		Rule: source.Pos{File: d.Cause.Pos.File, Line: d.Cause.Pos.Line}.String(),
	}
	if step.Source == "" && !library.Holds(d.Cause.Pos.File) {
		step.Source = step.Rule
	}
	if now := packetOf(&t.header).String(); now != packetOf(&t.before.header).String() {
		step.became = now
	}
	return step
}
