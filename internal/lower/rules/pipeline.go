package rules

import (
	"maps"
	"slices"

	"github.com/exodus/exodus/internal/ir/flowlog"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/ir/topology"
)

// maxStages leaves room for the ON rules' table within OpenFlow's 254.
const maxStages = 250

// checkPipelines writes out the stages of every switch.
func (c *checker) checkPipelines() {
	shared := map[*flowlog.Pipeline][]*Stage{}
	for _, forSubnets := range []bool{false, true} {
		if p := c.pipelines[forSubnets]; p != nil && !c.wellFormed(p) {
			return
		}
	}
	for _, sw := range c.topology.Switches {
		p, d := c.pipelines[sw.Role != topology.Device], c.devices[sw.ID]
		switch {
		case p == nil:
		case d != nil:
			c.program.Stages[sw.ID] = c.writeStages(p, d)
		default:
			if shared[p] == nil {
				shared[p] = c.writeStages(p, nil)
			}
			c.program.Stages[sw.ID] = shared[p]
		}
	}
	c.checkUnused()
}

func stageIndex(p *flowlog.Pipeline, name flowlog.Name) int {
	return slices.IndexFunc(p.Stages, func(s flowlog.PipelineStage) bool { return fold(s.Name) == fold(name) })
}

func (c *checker) wellFormed(p *flowlog.Pipeline) bool {
	before := len(c.diagnostics)
	if len(p.Stages) > maxStages {
		c.errorf(p.Pos, source.Limit, "a pipeline has at most %d stages", maxStages)
	}
	for i, s := range p.Stages {
		switch {
		case c.stages[fold(s.Name)] == nil:
			c.errorf(s.Name.Pos, codeUndefined, "no STAGE is named %s; write it, or INCLUDE its file", s.Name.Text)
		case stageIndex(p, s.Name) != i:
			c.errorf(s.Name.Pos, codeDuplicate, "stage %s stands twice in the pipeline", s.Name.Text)
		case s.Of.Text != "" && stageIndex(p, s.Of) < 0:
			c.errorf(s.Of.Pos, codeUndefined, "the pipeline has no stage %s", s.Of.Text)
		}
	}
	return len(c.diagnostics) == before
}

func (c *checker) writeStages(p *flowlog.Pipeline, d *device) []*Stage {
	first := 0
	if len(c.program.OnPacket) > 0 {
		first = 1
	}
	stages := make([]*Stage, len(p.Stages))
	for i, s := range p.Stages {
		body := c.stages[fold(s.Name)]
		w := writer{checker: c, pipeline: p, stage: i}
		w.writeTop(&body.Body, d, nil)
		// What no rule matches is dropped.
		last := &Rule{
			Clause: &Clause{Vars: 1}, Verdict: Drop, Label: "drop", Reason: "no rule of stage " + s.Name.Text + " matches",
			Cause: Cause{Pos: body.Pos}, Shared: true,
		}
		stages[i] = &Stage{
			Name: s.Name.Text, ReportAs: s.Name.Text, Table: uint8(first + i), Pos: body.Pos,
			Groups: append(w.groups, Group{Rules: []*Rule{last}}),
		}
		if s.Of.Text != "" {
			stages[i].ReportAs = s.Of.Text
		}
	}
	return stages
}

// checkUnused finds the mistakes in blocks that nothing calls yet, and says that a stage is never run.
func (c *checker) checkUnused() {
	check := func(body *flowlog.Block, d *device, parameters []flowlog.Name) {
		if !c.written[body] {
			(&writer{checker: c, loose: true}).writeTop(body, d, parameters)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(c.devices)) {
		d := c.devices[id]
		for _, l := range d.lists {
			check(&l.Body, d, nil)
		}
		for _, name := range slices.Sorted(maps.Keys(d.chains)) {
			if chain := d.chains[name]; !c.written[&chain.Body] {
				c.diagnostics.Warnf(chain.Pos, codeUnused, "nothing calls chain %s, so its rules have no effect", chain.Name.Text)
				check(&chain.Body, d, chain.Parameters)
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(c.chains)) {
		check(&c.chains[name].Body, nil, c.chains[name].Parameters)
	}
	for _, stage := range c.stages {
		used := false
		for _, p := range c.pipelines {
			used = used || stageIndex(p, stage.Name) >= 0
		}
		if !used {
			c.diagnostics.Warnf(stage.Pos, codeUnused, "no PIPELINE names stage %s, so its rules have no effect", stage.Name.Text)
		}
	}
}
