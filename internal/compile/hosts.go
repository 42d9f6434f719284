package compile

import (
	"slices"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/parse/iptables"
)

func (k *kind) isRuleset() bool {
	return k != nil && (k.linux == iptables.Dump || k.linux == iptables.Script)
}

func (k *kind) isHostDump() bool {
	return k.linux == iptables.Addresses || k.linux == iptables.Routes || k.linux == iptables.Sets
}

// ruleset is the rules of a Linux machine, with its place among the others.
type ruleset struct {
	file
	ordinal int
}

// rulesetsOf gives nil for each device of another kind.
func rulesetsOf(devices []*model.Device, files []file) []*ruleset {
	rulesets, count := make([]*ruleset, len(devices)), 0
	for i, d := range devices {
		if at := slices.IndexFunc(files, func(f file) bool { return f.name == d.Origin.File && f.Device == d.Name && f.kind.isRuleset() }); at >= 0 {
			rulesets[i] = &ruleset{files[at], count}
			count++
		}
	}
	return rulesets
}

// readHost fills in a device that so far has only its name.
func readHost(d *model.Device, rules *ruleset, dumps []file) source.Diagnostics {
	inputs := make([]iptables.Input, len(dumps))
	for i, f := range dumps {
		inputs[i] = iptables.Input{File: f.name, Text: f.Text}
	}
	read, diagnostics := iptables.Parse(iptables.Input{File: rules.name, Text: rules.Text}, inputs, rules.ordinal)
	read.Name = d.Name
	*d = *read
	return diagnostics
}
