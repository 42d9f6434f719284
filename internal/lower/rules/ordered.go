package rules

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/flowlog"
	"github.com/exodus/exodus/internal/ir/source"
)

// writer flattens the nested rules of one stage, or of one list that PERMITS names, into groups.
type writer struct {
	*checker
	// pipeline is nil where rules jump nowhere.
	pipeline *flowlog.Pipeline
	stage    int
	// loose blocks are only checked for mistakes, with no knowledge of their callers.
	loose  bool
	groups []Group
	count  int
}

// path is what the rules above one rule have gathered. Its slices are never appended to in place.
type path struct {
	conditions and
	effects    []effect
	calls      []*flowlog.Block
	// Rule has the flags and the cause so far.
	Rule
	// inDevice is set within a block of a DEVICE section.
	inDevice bool
	longest  bool
	// denying names the chain that stands in for DENY.
	denying flowlog.Name
}

// effect is an Effect with the scope that it was written in.
type effect struct {
	flowlog.Effect
	scope *scope
}

func extended[T any](list []T, more ...T) []T { return append(slices.Clip(list), more...) }

// writeTop writes a block that no other contains. Its parameters, if any, may be anything.
func (w *writer) writeTop(b *flowlog.Block, d *device, parameters []flowlog.Name) {
	w.written[b] = true
	for i := range b.Rules {
		s := &scope{checker: w.checker, frame: newFrame(), device: d, ordered: true}
		for _, name := range parameters {
			s.define(name.Text, s.broken(name))
		}
		p := path{Rule: Rule{Shared: true, InController: w.loose}, calls: []*flowlog.Block{b}}
		w.writeRule(&b.Rules[i], s, p.withEffects(b, s))
		s.checkUses(0)
	}
}

func (p path) withEffects(b *flowlog.Block, s *scope) path {
	for _, e := range b.Effects {
		p.effects = extended(p.effects, effect{e, s})
	}
	return p
}

func (w *writer) writeBlock(b *flowlog.Block, s *scope, p path) {
	if len(b.Rules) == 0 && len(b.Effects) > 0 {
		w.errorf(b.Effects[0].At().Pos, codeMisplaced, "this block decides nothing, so its effects never happen; end it with a rule such as NEXT")
	}
	p = p.withEffects(b, s)
	for i := range b.Rules {
		w.writeRule(&b.Rules[i], s, p)
	}
}

func (w *writer) writeRule(r *flowlog.Rule, outer *scope, p path) {
	if w.count++; w.count > maxRulesInStage {
		if w.count == maxRulesInStage+1 {
			w.errorf(r.Pos, source.Limit, "a stage expands to more than %d rules", maxRulesInStage)
		}
		return
	}
	w.visit(&r.Node)
	s := outer.child()
	s.reads = &and{}
	condition := s.condition(r.Where)
	p.conditions = extended(p.conditions, condition, formula(*s.reads))
	p.Log = p.Log || r.Log
	if r.Label != "" && p.Label == "" {
		p.Label = r.Label
	}
	switch {
	case r.Origin.Known():
		p.Cause, p.Shared = Cause{Origin: r.Origin, Pos: r.Pos}, false
	case p.inDevice:
		p.Cause.Pos, p.Shared = r.Pos, false
	case p.Shared:
		p.Cause.Pos = r.Pos
	}
	if hasLongest(condition) {
		if p.longest {
			w.errorf(r.Pos, CodeNotFlows, "this rule cannot become flows: one LONGEST stands inside another")
		}
		p.longest = true
		w.groups = append(w.groups, Group{Longest: true})
	}
	switch a := r.Action.(type) {
	case flowlog.Nested:
		if a.Controller && !p.InController {
			w.ask(s, p)
			p.InController = true
		}
		w.writeBlock(&a.Body, s, p)
	case flowlog.Call:
		w.call(a, s, p)
	case flowlog.Apply:
		w.apply(a, s, p)
	default:
		if chain := p.denying; r.Action == (flowlog.Deny{}) && chain.Text != "" {
			p.denying = flowlog.Name{}
			w.call(flowlog.Call{Chain: chain}, s, p)
		} else if w.decide(r, s, &p) {
			w.finish(s, p)
		}
	}
}

// ask writes the rules that send a CONTROLLER block its packets: those of noisy senders apart.
func (w *writer) ask(s *scope, p path) {
	all := path{conditions: p.conditions, longest: p.longest, Rule: Rule{Verdict: Ask, Label: "ask", Cause: p.Cause, Shared: p.Shared}}
	noisy := all
	noisy.conditions, noisy.Noisy = extended(p.conditions, w.fromNoisySender()), true
	w.finish(s, noisy)
	w.finish(s, all)
}

func hasLongest(f formula) bool {
	switch f := f.(type) {
	case and:
		return slices.ContainsFunc(f, hasLongest)
	case or:
		return slices.ContainsFunc(f, hasLongest)
	case *Literal:
		return f.Longest
	}
	return false
}

// enter writes out a chain or a list where it is called. It sees none of its caller's variables.
func (w *writer) enter(b *flowlog.Block, callee *scope, p path, inDevice bool, pos source.Pos) {
	if slices.Contains(p.calls, b) || len(p.calls) > maxCallDepth {
		w.errorf(pos, CodeNotFlows, "this rule cannot become flows: it calls itself, or calls are nested over %d deep", maxCallDepth)
		return
	}
	w.written[b] = true
	p.calls, p.inDevice = extended(p.calls, b), inDevice
	w.writeBlock(b, callee, p)
}

func (s *scope) callee() *scope {
	return &scope{checker: s.checker, frame: s.frame, device: s.device, ordered: true}
}

func (w *writer) call(a flowlog.Call, s *scope, p path) {
	chain, own := w.chains[fold(a.Chain)], false
	if s.device != nil && s.device.chains[fold(a.Chain)] != nil {
		chain, own = s.device.chains[fold(a.Chain)], true
	}
	switch {
	case chain == nil:
		w.errorf(a.Chain.Pos, codeUndefined, "no CHAIN is named %s; write it, or INCLUDE its file", a.Chain.Text)
	case len(chain.Parameters) != len(a.Arguments):
		w.errorf(a.Chain.Pos, codeArity, "chain %s takes %d values, not %d", chain.Name.Text, len(chain.Parameters), len(a.Arguments))
	default:
		callee := s.callee()
		for i, argument := range a.Arguments {
			callee.define(chain.Parameters[i].Text, s.use(argument))
		}
		p.conditions = extended(p.conditions, formula(*s.reads))
		w.enter(&chain.Body, callee, p, own, a.Chain.Pos)
		return
	}
	s.excuse(a.Arguments)
}

// apply writes out each list that the term may name, under the condition that it does.
func (w *writer) apply(a flowlog.Apply, s *scope, p path) {
	o := s.use(a.List)
	t := s.typeOfOperand(o)
	if a.Denying.Text != "" {
		p.denying = a.Denying
	}
	if o.broken || s.device == nil && (t == List || t == Policy || t == String) {
		return
	}
	if name, ok := o.written.(flowlog.String); ok {
		if l := s.listNamed(name.Value, o.pos); l != nil {
			w.enter(&l.Body, s.callee(), p, true, o.pos)
		}
		return
	}
	if t != List && t != Policy {
		w.mismatch(o, t, List)
		return
	}
	for _, l := range s.device.lists {
		if listType(l) == t {
			chosen := p
			chosen.conditions = extended(p.conditions, formula(equal(o.Term, constant(s.device.number(l)))))
			w.enter(&l.Body, s.callee(), chosen, true, o.pos)
		}
	}
}

func (s *scope) listNamed(name string, pos source.Pos) *flowlog.List {
	if s.device == nil {
		s.errorf(pos, codeMisplaced, "lists belong to devices, so one is named only inside a DEVICE section")
		return nil
	}
	l := s.device.list(List, name)
	if l == nil {
		s.errorf(pos, codeUndefined, "device %q has no list named %q", s.device.sw.Name, name)
	}
	return l
}

// permits resolves a list that is used as a condition.
func (s *scope) permits(f flowlog.Permits) formula {
	l := s.listNamed(f.List.Value, f.List.Pos)
	if l == nil {
		return or{}
	}
	list, seen := s.device.permits[l]
	if seen && list == nil {
		s.errorf(f.List.Pos, CodeNotFlows, "this rule cannot become flows: list %q depends on itself", l.Name)
		return or{}
	}
	if !seen {
		near := s.near
		s.device.permits[l], list = nil, []*Rule{}
		w := writer{checker: s.checker}
		w.writeTop(&l.Body, s.device, nil)
		for _, g := range w.groups {
			if g.Longest || slices.ContainsFunc(g.Rules, func(r *Rule) bool { return r.Verdict > Drop }) {
				s.errorf(f.List.Pos, codeMisplaced, "list %q does more than PERMIT and DENY, so it cannot be a condition", l.Name)
			}
			list = append(list, g.Rules...)
		}
		s.device.permits[l], s.near = list, near
	}
	return &Literal{Op: Permits, List: list, Pos: f.List.Pos}
}

// decide fills in the verdict of a rule that has one.
func (w *writer) decide(r *flowlog.Rule, s *scope, p *path) bool {
	label := "pass"
	switch a := r.Action.(type) {
	case flowlog.Permit:
		p.Next, label = w.stage+1, "permit"
	case flowlog.Next:
		p.Next = w.stage + 1
	case flowlog.Goto:
		if w.pipeline != nil {
			p.Next = stageIndex(w.pipeline, a.Stage)
		}
		if !w.loose && p.Next <= w.stage {
			w.errorf(a.Stage.Pos, CodeNotFlows, "this rule cannot become flows: %s is not a later stage of the pipeline", a.Stage.Text)
			return false
		}
	case flowlog.Deny:
		p.Verdict, label = Deny, "deny"
	case flowlog.Drop:
		p.Verdict, p.Reason, label = Drop, a.Reason, "drop"
	case flowlog.Accept:
		p.Verdict, label = Accept, "accept"
	case flowlog.Flood:
		p.Verdict, label = Flood, "flood"
	case flowlog.Output:
		p.Verdict, p.Port, label = Output, s.value(a.Port, PortID), "output"
	case flowlog.Hold:
		p.Verdict, p.Until, label = Hold, s.atom(a.Until), "hold"
		if w.needController(p, r.Pos, "HOLD a packet"); p.Until == nil {
			return false
		}
	}
	if p.Verdict == Continue && w.pipeline != nil && p.Next == len(w.pipeline.Stages) {
		w.errorf(r.Pos, CodeNotFlows, "this rule cannot become flows: no stage follows this one; use OUTPUT, FLOOD or DROP")
		return false
	}
	if p.Label == "" {
		p.Label = label
	}
	p.conditions = extended(p.conditions, formula(*s.reads))
	return true
}

func (w *writer) needController(p *path, pos source.Pos, what string) {
	if !p.InController {
		w.errorf(pos, CodeNotFlows, "this rule cannot become flows: a switch cannot %s; put it in a CONTROLLER block", what)
	}
}

// finish makes one Rule for each clause of a path.
func (w *writer) finish(s *scope, p path) {
	statements := w.gather(&p)
	given := knowledge{variable(SwitchVar)}
	for _, clause := range s.plan(p.conditions, given, given) {
		r := p.Rule
		r.Clause, r.Sets = clause, slices.Clone(p.Sets)
		if !r.InController && r.Verdict != Ask {
			s.needSwitchable(clause, "; put it in a CONTROLLER block")
		}
		for i := range r.Sets {
			r.Sets[i].Value = s.result(&r, r.Sets[i].Value)
		}
		if r.Port = clause.resolve(r.Port); !r.Port.IsInPort() {
			r.Port = s.result(&r, r.Port)
		}
		if r.Until != nil {
			for _, t := range r.Until.Args {
				s.needBound(clause, t)
			}
		}
		for _, d := range statements {
			if statement := d.statement(clause.bound); d.watched {
				r.Watched = append(r.Watched, statement)
			} else {
				r.Statements = append(r.Statements, statement)
			}
		}
		if p.longest {
			last := &w.groups[len(w.groups)-1]
			last.Rules = append(last.Rules, &r)
		} else {
			w.groups = append(w.groups, Group{Rules: []*Rule{&r}})
		}
	}
}

// result checks a value that a rule writes or outputs to.
func (s *scope) result(r *Rule, t Term) Term {
	s.needBound(r.Clause, t)
	t = r.Clause.resolve(t)
	if t.Kind == FieldRef && !r.InController && !r.Clause.pinned.has(t) {
		s.errorf(s.near, CodeNotFlows, "this rule cannot become flows: a switch cannot copy %s; "+
			"look it up in a table, or put the rule in a CONTROLLER block", t.Field.Name)
	}
	return t
}
