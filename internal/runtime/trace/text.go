package trace

import (
	"fmt"
	"strings"

	"github.com/exodus/exodus/internal/ir/source"
)

// String tells the packet's way to a person.
func (r Result) String() string {
	var text strings.Builder
	fmt.Fprintln(&text, r.sent)
	width := 0
	for _, hop := range r.Hops {
		for _, step := range hop.Steps {
			width = max(width, len(step.Source))
		}
	}
	line := func(format string, args ...any) {
		fmt.Fprintln(&text, source.OneLine(strings.TrimRight(fmt.Sprintf(format, args...), " ")))
	}
	for i, hop := range r.Hops {
		line("")
		line("%s: in on %s", hop.Device, hop.In)
		for _, step := range hop.Steps {
			line("  %-10s  %-9s  %-*s  %s", step.Stage, step.Action, width, step.Source, step.Text)
			if step.became != "" {
				line("  %-10s  now %s", "", step.became)
			}
		}
		switch {
		case i == len(r.Hops)-1 && r.Verdict != Delivered:
		case hop.NextHop.IsValid():
			line("  out on %s to %s", hop.Out, hop.NextHop)
		default:
			line("  out on %s", hop.Out)
		}
	}
	line("")
	line("%s", r.summary())
	for _, c := range r.Copies {
		line("a copy is %s", c.summary())
	}
	return text.String()
}

func (r Result) summary() string {
	summary := fmt.Sprintf("%s at %s", r.Verdict, r.At)
	steps := r.Hops[len(r.Hops)-1].Steps
	switch {
	case r.Verdict == Delivered:
		return fmt.Sprintf("%s as %s", summary, r.Packet)
	case r.Reason != "":
		return summary + ": " + r.Reason
	case r.Verdict == Denied && len(steps) > 0 && steps[len(steps)-1].Source != "":
		return summary + " by " + steps[len(steps)-1].Source
	default:
		return summary
	}
}
