package routes

import (
	"fmt"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
)

// The codes that only this pass gives.
const (
	// UnresolvedRoute marks a static route that is not installed because it leads nowhere.
	UnresolvedRoute source.Code = "unresolved-route"
	// UnusableTarget marks a next hop or interface that a policy passes over.
	UnusableTarget source.Code = "unusable-target"
)

func warning(at *source.Origin, code source.Code, format string, args ...any) source.Diagnostic {
	return source.Diagnostic{
		Severity: source.Warning, Code: code, Pos: at.Pos(), Excerpt: at.Text, Message: fmt.Sprintf(format, args...),
	}
}

func untranslated(at *source.Origin, feature, format string, args ...any) source.Diagnostic {
	d := warning(at, source.Untranslated, format, args...)
	d.Feature = feature
	return d
}

// explain accounts for every candidate that was not chosen.
func (t *table) explain() source.Diagnostics {
	var diagnostics source.Diagnostics
	// covers holds the installed destinations that contain the current one, widest first.
	var covers []*destination
	for i := range t.destinations {
		dest := &t.destinations[i]
		for len(covers) > 0 && !covers[len(covers)-1].prefix.Contains(dest.prefix.Addr()) {
			covers = covers[:len(covers)-1]
		}
		if dest.installed() {
			covers = append(covers, dest)
		}
		for j := range dest.candidates {
			switch c := &dest.candidates[j]; {
			case !c.usable():
				diagnostics.Add(warning(c.origin, UnresolvedRoute,
					"the route to %s is not installed: %s; %s", c.prefix, c.obstacle(), fateUnder(covers)))
			case c.via == dest.chosen.via || c.local:
				// The chosen route, or one that would change nothing.
			case c.distance == dest.chosen.distance:
				diagnostics.Add(untranslated(c.origin, "equal-cost paths",
					"the path to %s %s is not used: traffic is not shared among equal-cost paths, and all of it takes the one %s (%s)",
					c.prefix, describe(c.via), describe(dest.chosen.via), dest.chosen.origin))
			default:
				diagnostics.Add(untranslated(c.origin, "floating static routes",
					"the floating route to %s %s will not take over if the route at %s fails",
					c.prefix, describe(c.via), dest.chosen.origin))
			}
		}
	}
	return diagnostics.Sorted()
}

func (c *candidate) obstacle() string {
	switch {
	case c.flaw != sound:
		return c.flaw.describe(c.via)
	case c.prefix.Bits() > 0 && c.prefix.Contains(c.via.NextHop):
		return fmt.Sprintf("it covers its own next hop %s, and no longer prefix leads there", c.via.NextHop)
	default:
		return fmt.Sprintf("no installed route leads to next hop %s (a default route does not count)", c.via.NextHop)
	}
}

// fateUnder says what becomes of packets that only the covering routes match.
func fateUnder(covers []*destination) string {
	if len(covers) == 0 {
		return "its packets are dropped unless a more specific route takes them"
	}
	cover := covers[len(covers)-1]
	switch {
	case cover.chosen.local:
		return "its packets are for the device itself"
	case cover.via.Discard:
		return fmt.Sprintf("its packets are discarded by the route to %s (%s)", cover.prefix, cover.chosen.origin)
	default:
		return fmt.Sprintf("its packets follow the route to %s (%s) instead", cover.prefix, cover.chosen.origin)
	}
}

func describe(via model.Via) string {
	switch {
	case via.Discard:
		return "that discards"
	case via.Interface == "":
		return "via " + via.NextHop.String()
	case via.NextHop.IsValid():
		return "via " + via.NextHop.String() + " on " + via.Interface
	default:
		return "out of " + via.Interface
	}
}
