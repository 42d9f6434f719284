package rules

import (
	"fmt"
	"slices"

	"github.com/exodus/exodus/internal/ir/flowlog"
	"github.com/exodus/exodus/internal/ir/topology"
)

// device is what the DEVICE sections of one switch declare.
type device struct {
	sw     *topology.Switch
	chains map[string]*flowlog.Chain
	// lists are in the order written, and numbers is filled as they are named, so that the lists
	// that interfaces use get the small numbers that fit in metadata.
	lists   []*flowlog.List
	numbers map[*flowlog.List]uint64
	counts  map[Type]uint64
	// permits holds each list as PERMITS evaluates it; nil marks one that is being written out.
	permits map[*flowlog.List][]*Rule
}

func listType(l *flowlog.List) Type {
	if l.Policy {
		return Policy
	}
	return List
}

func (d *device) list(t Type, name string) *flowlog.List {
	i := slices.IndexFunc(d.lists, func(l *flowlog.List) bool { return l.Name == name && listType(l) == t })
	if i < 0 {
		return nil
	}
	return d.lists[i]
}

func (d *device) number(l *flowlog.List) uint64 {
	if d.numbers[l] == 0 {
		d.counts[listType(l)]++
		d.numbers[l] = d.counts[listType(l)]
	}
	return d.numbers[l]
}

func (c *checker) nameLists() {
	c.program.ListNames = map[ListValue]string{}
	for id, d := range c.devices {
		for l, number := range d.numbers {
			c.program.ListNames[ListValue{id, listType(l), number}] = l.Name
		}
	}
}

func (c *checker) declareDevice(section *flowlog.Device) {
	sw := c.topology.Device(section.Name)
	if sw == nil {
		c.errorf(section.Pos, codeUndefined, "the topology has no device named %q", section.Name)
		return
	}
	d := c.devices[sw.ID]
	if d == nil {
		d = &device{
			sw: sw, chains: map[string]*flowlog.Chain{}, numbers: map[*flowlog.List]uint64{},
			counts: map[Type]uint64{}, permits: map[*flowlog.List][]*Rule{},
		}
		c.devices[sw.ID] = d
	}
	for _, declaration := range section.Declarations {
		switch inner := declaration.(type) {
		case *flowlog.List:
			if what := fmt.Sprintf("%s %q of %q", listType(inner), inner.Name, sw.Name); c.unique(what, what, inner.Pos) {
				d.lists = append(d.lists, inner)
			}
		case *flowlog.Chain:
			if c.unique(fmt.Sprintf("chain %s of %d", fold(inner.Name), sw.ID), "chain "+inner.Name.Text, inner.Pos) {
				d.chains[fold(inner.Name)] = inner
			}
		case *flowlog.Rows:
		default:
			c.errorf(declaration.At().Pos, codeMisplaced, "a DEVICE section holds only ROWS, LIST, POLICY and CHAIN")
		}
	}
}

// fill reads the rows that a declaration gives.
func (c *checker) fill(declaration flowlog.Declaration) {
	c.visit(declaration.At())
	switch d := declaration.(type) {
	case *flowlog.Rows:
		c.fillRows(d, nil)
	case *flowlog.Var:
		if t := c.tables[fold(d.Name)]; t != nil && t.variable && d.Initial != nil {
			c.fillRow(t, &flowlog.Row{Node: d.Node, Values: []flowlog.Term{d.Initial}}, nil, nil)
		}
	case *flowlog.Device:
		sw := c.topology.Device(d.Name)
		for _, inner := range d.Declarations {
			if rows, ok := inner.(*flowlog.Rows); ok && sw != nil {
				c.fillRows(rows, c.devices[sw.ID])
			}
		}
	}
}

func (c *checker) fillRows(rows *flowlog.Rows, d *device) {
	t := c.table(rows.Table)
	if t == nil {
		return
	}
	var implied []uint64
	if d != nil && len(t.Columns) > 0 && t.Columns[0].Type == SwitchID {
		implied = []uint64{uint64(d.sw.ID)}
	}
	for i := range rows.Rows {
		c.fillRow(t, &rows.Rows[i], implied, d)
	}
}

func (c *checker) fillRow(t *Table, row *flowlog.Row, implied []uint64, d *device) {
	c.visit(&row.Node)
	columns := t.Columns[len(implied):]
	if len(row.Values) != len(columns) {
		note := ""
		if len(implied) > 0 {
			note = "; the section gives the device"
		}
		c.errorf(row.Pos, codeArity, "this row has %d values, but needs %d for %s%s",
			len(row.Values), len(columns), t.signature(), note)
		return
	}
	values := append(make([]uint64, 0, len(t.Columns)), implied...)
	for i, term := range row.Values {
		o, ok := c.constantOperand(term)
		if !ok {
			c.errorf(term.Position(), codeUndefined, "%s is not a constant; expected a value of type %s",
				spell(term), columns[i].Type)
			return
		}
		values = append(values, c.constantAs(o, columns[i].Type, d))
	}
	c.program.Facts = append(c.program.Facts, Fact{Table: t, Values: values, Cause: Cause{row.Origin, row.Pos}})
}

func (c *checker) table(name flowlog.Name) *Table {
	t := c.tables[fold(name)]
	if t == nil {
		c.errorf(name.Pos, codeUndefined, "no table is named %s; declare it with TABLE, or INCLUDE its file", name.Text)
	}
	return t
}
