package flg

import (
	"bytes"
	"strconv"

	"github.com/exodus/exodus/internal/ir/flowlog"
	"github.com/exodus/exodus/internal/ir/source"
)

// Excerpts prints each rule and row of a device whose origin is wanted, without comments, and names the
// declaration that it is within. The bytes last only until found returns.
func Excerpts(device *flowlog.Device, wanted func(source.Origin) bool, found func(origin source.Origin, within string, text []byte)) {
	e := excerpter{wanted: wanted, found: found}
	for _, declaration := range device.Declarations {
		e.out = e.out[:0]
		switch d := declaration.(type) {
		case *flowlog.Rows:
			e.rowsHeading(d)
			e.within = string(e.out)
			for _, row := range d.Rows {
				e.excerpt(row.Origin, func() { commas(&e.printer, row.Values, e.term); e.write(";") })
			}
		case *flowlog.List:
			e.within = either(d.Policy, "POLICY ", "LIST ") + strconv.Quote(d.Name)
			e.rules(d.Body)
		case *flowlog.Chain:
			e.within = "CHAIN " + d.Name.Text
			e.rules(d.Body)
		case *flowlog.Stage:
			e.within = "STAGE " + d.Name.Text
			e.rules(d.Body)
		default:
			e.within = ""
			e.excerpt(d.At().Origin, func() { e.declaration(d) })
		}
	}
}

type excerpter struct {
	printer
	wanted func(source.Origin) bool
	found  func(source.Origin, string, []byte)
	within string
}

func (e *excerpter) rules(block flowlog.Block) {
	for _, effect := range block.Effects {
		e.excerpt(effect.At().Origin, func() { e.effect(effect) })
	}
	for i := range block.Rules {
		rule := &block.Rules[i]
		e.excerpt(rule.Origin, func() { e.rule(rule) })
		if nested, ok := rule.Action.(flowlog.Nested); ok && !rule.Origin.Known() {
			e.rules(nested.Body)
		}
	}
}

func (e *excerpter) excerpt(origin source.Origin, printItem func()) {
	if origin.Known() && e.wanted(origin) {
		e.out, e.bare = e.out[:0], true
		printItem()
		e.found(origin, e.within, bytes.TrimSuffix(e.out, []byte("\n")))
	}
}
