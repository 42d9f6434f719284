package compile

import (
	"cmp"
	"slices"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/parallel"
)

const (
	codeNotConfiguration source.Code = "not-a-configuration"
	codeSkippedFile      source.Code = "skipped-file"
	codeDuplicateDevice  source.Code = "duplicate-device"
)

// file is an input with the name that the output calls it by. Its kind is nil if none recognises it.
type file struct {
	Input
	name string
	kind *kind
}

// parseDevices gives the devices in name order, each with its dumps joined.
func parseDevices(inputs []Input, names []string) (devices []*model.Device, diagnostics source.Diagnostics) {
	files := make([]file, len(inputs))
	devices = make([]*model.Device, len(inputs))
	found := make([]source.Diagnostics, len(inputs))
	parallel.Each(len(inputs), func(i int) {
		files[i] = file{inputs[i], names[i], kindOf(inputs[i].Text)}
		devices[i], found[i] = files[i].device()
	})
	diagnostics = slices.Concat(found...)

	devices = slices.DeleteFunc(devices, func(d *model.Device) bool { return d == nil })
	slices.SortFunc(devices, func(a, b *model.Device) int {
		return cmp.Or(model.CompareNames(a.Name, b.Name), cmp.Compare(a.Origin.File, b.Origin.File))
	})
	for i := 1; i < len(devices); i++ {
		if first, d := devices[i-1], devices[i]; first.Name == d.Name {
			diagnostics.Errorf(d.Origin.Pos(), codeDuplicateDevice,
				"%s already describes a device named %q; leave one file out, or name it with NAME=FILE", first.Origin.File, d.Name)
		}
	}
	diagnostics = append(diagnostics, joinDumps(devices, files)...)
	if len(devices) == 0 && !diagnostics.HasErrors() {
		diagnostics.Errorf(source.Pos{}, codeNotConfiguration, "the inputs hold no Cisco IOS configuration")
	}
	return devices, diagnostics
}

// device gives nil for a file that is no configuration.
func (f *file) device() (d *model.Device, diagnostics source.Diagnostics) {
	switch {
	case f.kind == nil && f.Found:
		diagnostics.Warnf(source.Pos{File: f.name}, codeSkippedFile, "this file is left out: it is not a Cisco IOS configuration")
	case f.kind == nil:
		diagnostics.Errorf(source.Pos{File: f.name, Line: 1, Column: 1}, codeNotConfiguration,
			"this is not a Cisco IOS configuration; expected the text that %s prints", knownCommands())
	case f.kind.parse != nil:
		d, diagnostics = f.kind.parse(f.name, f.Text)
		d.Name = cmp.Or(f.Device, d.Name, nameFromFile(f.Path))
	}
	return d, diagnostics
}
