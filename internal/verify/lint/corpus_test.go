package lint_test

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/exodus/exodus/internal/compile"
	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/sharedcorpus"
	"github.com/exodus/exodus/internal/verify/behaviour"
	"github.com/exodus/exodus/internal/verify/lint"
	"github.com/exodus/exodus/internal/verify/packets"
	"github.com/exodus/exodus/internal/verify/sourceside"
)

func shared(t *testing.T, folder ...string) []compile.Input {
	t.Helper()
	inputs, diagnostics := compile.Read([]string{sharedcorpus.Dir(t, folder...)}, nil)
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	return inputs
}

func TestPublishedDMZ(t *testing.T) {
	var got []string
	for _, f := range check(t, shared(t, "dmz")...) {
		if f.Code == lint.BlockedReplies || f.Code == lint.UnreachedEntry {
			got = append(got, fmt.Sprintf("%s %s:%d by %s:%d", f.Code, filepath.Base(f.Pos.File), f.Pos.Line, filepath.Base(f.Related[0].File), f.Related[0].Line))
		}
	}
	want := []string{
		"unreached-entry outerfw.txt:15 by natfw.txt:15",
		"blocked-replies outerfw.txt:20 by outerfw.txt:16",
		"blocked-replies outerfw.txt:21 by outerfw.txt:16",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestStanford(t *testing.T) {
	inputs := shared(t, "stanford", "configs")
	found := check(t, inputs...)
	routeMaps, lists := 0, map[string]bool{}
	var dead source.Findings
	for _, f := range found {
		switch {
		case f.Code == source.UndefinedReference && strings.HasPrefix(f.Message, "route-map "):
			routeMaps++
		case f.Code == source.UndefinedReference && strings.HasPrefix(f.Message, "access list "):
			lists[filepath.Base(f.Pos.File)] = true
		case f.Code == lint.ShadowedEntry || f.Code == lint.RedundantEntry:
			dead = append(dead, f)
		}
	}
	if routeMaps != 170 {
		t.Errorf("%d interfaces name an undefined route-map; want 170", routeMaps)
	}
	if diff := cmp.Diff(map[string]bool{"yoza_rtr_config.txt": true, "yozb_rtr_config.txt": true}, lists); diff != "" {
		t.Errorf("files with undefined lists (-want +got):\n%s", diff)
	}
	if len(dead) != 135 {
		t.Errorf("%d entries are shadowed or redundant; want 135", len(dead))
	}
	for _, in := range inputs {
		own := slices.DeleteFunc(slices.Clone(dead), func(f source.Finding) bool { return f.Pos.File != in.Path })
		if len(own) > 0 {
			confirmDead(t, in, own)
		}
	}
}

// confirmDead deletes entries one at a time and then all at once. Most are in lists that no interface has,
// so it compares what each list permits as well as what the device does.
func confirmDead(t *testing.T, in compile.Input, dead source.Findings) {
	t.Helper()
	s := packets.NewSpace(0)
	without := func(lines ...int) *sourceside.Device {
		text, edited := bytes.Split(in.Text, []byte("\n")), in
		for _, line := range lines {
			text[line-1] = nil
		}
		edited.Text = bytes.Join(text, []byte("\n"))
		c, diagnostics := compile.Model([]compile.Input{edited})
		if c == nil {
			t.Fatal(diagnostics)
		}
		return sourceside.NewNetwork(c.Devices, c.Topology).Device(s, c.Devices[0], time.Time{})
	}
	before := without()
	permitAlike := func(after *sourceside.Device, line int) bool {
		return !slices.ContainsFunc(before.Model.Lists, func(l model.List) bool {
			has := slices.ContainsFunc(l.Entries, func(e model.Entry) bool { return e.Origin.Line == line })
			return has && before.Holds(model.Permits{List: l.Name}, "") != after.Holds(model.Permits{List: l.Name}, "")
		})
	}
	var lines []int
	for _, f := range dead {
		if lines = append(lines, f.Pos.Line); !permitAlike(without(f.Pos.Line), f.Pos.Line) {
			t.Errorf("deleting it changes its list: %s", f.Diagnostic)
		}
	}
	after, outcomes := without(lines...), behaviour.NewPartition(s, behaviour.Visible)
	if slices.ContainsFunc(lines, func(line int) bool { return !permitAlike(after, line) }) ||
		outcomes.Of(before.Run(packets.Arriving(), nil)) != outcomes.Of(after.Run(packets.Arriving(), nil)) {
		t.Errorf("%s differs without its dead entries", in.Path)
	}
	// The comparison must be able to fail: an entry that contradicts a dead one is alive.
	for _, f := range dead {
		if f.Example != "" && len(f.Related) == 1 && permitAlike(without(f.Related[0].Line), f.Related[0].Line) {
			t.Errorf("deleting %s changes nothing, though it contradicts line %d", f.Related[0], f.Pos.Line)
		}
	}
	if err := s.Err(); err != nil {
		t.Fatal(err)
	}
}
