package ios

import (
	"math/bits"
	"net/netip"
	"slices"

	"github.com/exodus/exodus/internal/ir/flow"
	"github.com/exodus/exodus/internal/ir/model"
)

// allOf is a flat And with no Truth inside and at least two parts, or something simpler. It skips nil parts.
func allOf(parts ...model.Formula) model.Formula { return join[model.And](true, parts) }

// anyOf is the same for Or.
func anyOf(parts ...model.Formula) model.Formula { return join[model.Or](false, parts) }

func join[Joined interface {
	model.And | model.Or
	model.Formula
}](neutral model.Truth, parts []model.Formula) model.Formula {
	var flat Joined
	for _, part := range parts {
		switch part := part.(type) {
		case nil:
		case model.Truth:
			if part != neutral {
				return part
			}
		case Joined:
			flat = append(flat, part...)
		default:
			flat = append(flat, part)
		}
	}
	switch len(flat) {
	case 0:
		return neutral
	case 1:
		return flat[0]
	}
	return flat
}

func isTruth(f model.Formula, value model.Truth) bool {
	truth, ok := f.(model.Truth)
	return ok && truth == value
}

// negates reports whether the formula has a Not, and so may hold for a packet that lacks the fields that it tests.
func negates(f model.Formula) bool {
	switch f := f.(type) {
	case model.Not:
		return true
	case model.And:
		return slices.ContainsFunc(f, negates)
	case model.Or:
		return slices.ContainsFunc(f, negates)
	}
	return false
}

func negation(f model.Formula) model.Formula {
	if truth, ok := f.(model.Truth); ok {
		return !truth
	}
	return model.Not{Formula: f}
}

// prefixesOf gives the fewest prefixes that hold exactly the addresses from first to last.
func prefixesOf(first, last netip.Addr) (prefixes []netip.Prefix) {
	for low, end := flow.IPValue(first), flow.IPValue(last)+1; low < end; {
		free := min(bits.TrailingZeros64(low), bits.Len64(end-low)-1)
		prefixes = append(prefixes, netip.PrefixFrom(flow.IPOf(low), 32-free))
		low += 1 << free
	}
	return prefixes
}
