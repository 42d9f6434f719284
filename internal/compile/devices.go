package compile

import (
	"cmp"
	"runtime"
	"slices"
	"sync"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/parse/ios"
)

const (
	codeNotConfiguration source.Code = "not-a-configuration"
	codeSkippedFile      source.Code = "skipped-file"
	codeDuplicateDevice  source.Code = "duplicate-device"
)

// parseDevices gives the devices in name order.
func parseDevices(inputs []Input, names []string) (devices []*model.Device, diagnostics source.Diagnostics) {
	devices = make([]*model.Device, len(inputs))
	found := make([]source.Diagnostics, len(inputs))
	inParallel(len(inputs), func(i int) { devices[i], found[i] = parseDevice(inputs[i], names[i]) })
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
	if len(devices) == 0 && !diagnostics.HasErrors() {
		diagnostics.Errorf(source.Pos{}, codeNotConfiguration, "the inputs hold no Cisco IOS configuration")
	}
	return devices, diagnostics
}

func parseDevice(in Input, file string) (d *model.Device, diagnostics source.Diagnostics) {
	if !ios.Recognise(in.Text) {
		if in.Found {
			diagnostics.Warnf(source.Pos{File: file}, codeSkippedFile, "this file is left out: it is not a Cisco IOS configuration")
		} else {
			diagnostics.Errorf(source.Pos{File: file, Line: 1, Column: 1}, codeNotConfiguration,
				"this is not a Cisco IOS configuration; expected the text that `show running-config` prints")
		}
		return nil, diagnostics
	}
	d, diagnostics = ios.Parse(file, in.Text)
	d.Name = cmp.Or(in.Device, d.Name, nameFromFile(in.Path))
	return d, diagnostics
}

// inParallel calls do for each number below n, on as many goroutines as can run at once.
func inParallel(n int, do func(i int)) {
	var group sync.WaitGroup
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	for i := range n {
		slots <- struct{}{}
		group.Go(func() {
			do(i)
			<-slots
		})
	}
	group.Wait()
}
