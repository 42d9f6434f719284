package rules

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/flowlog"
)

// Most shared rules need a row that a given device lacks. They are checked once, and then left out where that is so.

// noteAssigned marks the tables that statements change.
func (c *checker) noteAssigned(declaration flowlog.Declaration) {
	switch d := declaration.(type) {
	case *flowlog.Device:
		for _, inner := range d.Declarations {
			c.noteAssigned(inner)
		}
	case *flowlog.Handler:
		for _, st := range d.Statements {
			c.noteEffect(st)
		}
	case *flowlog.Stage:
		c.noteBlock(&d.Body)
	case *flowlog.Chain:
		c.noteBlock(&d.Body)
	case *flowlog.List:
		c.noteBlock(&d.Body)
	}
}

func (c *checker) noteBlock(b *flowlog.Block) {
	for _, e := range b.Effects {
		c.noteEffect(e)
	}
	for i := range b.Rules {
		if nested, ok := b.Rules[i].Action.(flowlog.Nested); ok {
			c.noteBlock(&nested.Body)
		}
	}
}

func (c *checker) noteEffect(effect flowlog.Effect) {
	var name flowlog.Name
	switch e := effect.(type) {
	case *flowlog.Watched:
		c.noteEffect(e.Statement)
	case *flowlog.Insert:
		name = e.Table
	case *flowlog.Delete:
		name = e.Table
	case *flowlog.Increment:
		name = e.Var
	}
	if t := c.tables[fold(name)]; t != nil && c.writable(t, name) {
		t.assigned = true
		c.storesLists = c.storesLists || slices.ContainsFunc(t.Columns, func(c Column) bool { return c.Type == List || c.Type == Policy })
	}
}

// rulesOut reports whether a formula can never hold when the term sw is the device.
func (d *device) rulesOut(f formula, sw Term) bool {
	switch f := f.(type) {
	case and:
		return slices.ContainsFunc(f, func(part formula) bool { return d.rulesOut(part, sw) })
	case or:
		return len(f) > 0 && !slices.ContainsFunc(f, func(part formula) bool { return !d.rulesOut(part, sw) })
	case *Literal:
		if f.Op == InTable && f.Table.bySwitch() && f.Args[0] == sw {
			return d.lacks(f)
		}
		return f.Op == Equal && f.Args[0].Kind == Const && f.Args[1].Kind == Const && f.Args[0].Value != f.Args[1].Value
	}
	return false
}

func (d *device) lacks(l *Literal) bool {
	if v := l.Table.view; v != nil {
		if _, known := d.vacant[v]; !known {
			d.vacant[v] = !slices.ContainsFunc(v.drafts, func(rule *draft) bool { return !d.rulesOut(rule.condition, rule.values[0]) })
		}
		return d.vacant[v]
	}
	return !l.Table.assigned && !l.Table.Observed && !slices.ContainsFunc(d.facts[l.Table], func(row []uint64) bool {
		for i, t := range l.Args {
			if t.Kind == Const && t.Value != row[i] {
				return false
			}
		}
		return true
	})
}

// excuseAll keeps the variables in sight from being reported when the rules that use them are left out.
func (s *scope) excuseAll() {
	for outer := s; outer != nil; outer = outer.parent {
		for _, o := range outer.names {
			if o.Kind == Var {
				s.frame.vars[o.Value].given = true
			}
		}
	}
}
