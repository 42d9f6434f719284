package layout

import (
	"fmt"
	"net/netip"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
)

// The warnings of Infer. Each marks a place where the inferred wiring may not be the real one.
const (
	// DuplicateAddress marks an address that two interfaces have, both of them up.
	DuplicateAddress source.Code = "duplicate-address"
	// MismatchedMask marks interfaces that were joined although their masks differ.
	MismatchedMask source.Code = "mismatched-mask"
	// OverlappingSubnets marks interfaces that were kept apart although one's subnet holds the other's.
	OverlappingSubnets source.Code = "overlapping-subnets"
	// SharedSubnet marks two interfaces of one device in one broadcast domain.
	SharedSubnet source.Code = "shared-subnet"
)

func warn(diagnostics *source.Diagnostics, at source.Origin, code source.Code, format string, args ...any) {
	diagnostics.Add(source.Diagnostic{
		Severity: source.Warning, Code: code, Pos: at.Pos(), Excerpt: at.Text, Message: fmt.Sprintf(format, args...),
	})
}

func warnOfDuplicates(devices []*model.Device, diagnostics *source.Diagnostics) {
	first := map[netip.Addr]holding{}
	for _, d := range devices {
		for _, iface := range interfacesByName(d) {
			if !iface.Up() {
				continue
			}
			holder := &attachment{device: d, iface: iface}
			for _, address := range iface.Addresses {
				switch other, ok := first[address.Prefix.Addr()]; {
				case !ok:
					first[address.Prefix.Addr()] = holding{address, holder}
				case other.holder != holder:
					warn(diagnostics, address.Origin, DuplicateAddress,
						"%s has the address %s, and so has %s (%s); packets for it may reach either",
						holder, address.Prefix.Addr(), other.holder, other.Origin)
				}
			}
		}
	}
}

func warnOfMasks(wider, narrower holding, diagnostics *source.Diagnostics) {
	warn(diagnostics, wider.Origin, MismatchedMask,
		"%s has %s and %s has %s (%s); their masks differ, but they are taken to share a subnet",
		wider.holder, wider.Prefix, narrower.holder, narrower.Prefix, narrower.Origin)
}

func warnOfOverlap(narrower, wider holding, diagnostics *source.Diagnostics) {
	warn(diagnostics, narrower.Origin, OverlappingSubnets,
		"%s of %s lies within %s of %s (%s) but does not hold that address; they are taken to be separate subnets",
		narrower.Prefix, narrower.holder, wider.Prefix, wider.holder, wider.Origin)
}

// warnOfSiblings matters because the lists and NAT side that a packet meets depend on the interface it enters by.
func warnOfSiblings(members domain, diagnostics *source.Diagnostics) {
	for i := 1; i < len(members); i++ {
		if a, b := members[i-1], members[i]; a.device == b.device {
			warn(diagnostics, b.iface.Origin, SharedSubnet,
				"addresses put %s and %s on one subnet, so its hosts can send through either; check that they really share a wire", a, b)
		}
	}
}
