package routes

import (
	"fmt"
	"net/netip"

	"github.com/exodus/exodus/internal/ir/model"
)

// flaw is why a way out cannot be used, whatever other routes there are.
type flaw uint8

const (
	sound flaw = iota
	ownNextHop
	missingInterface
	shutInterface
	bareInterface
	looping
)

func (f flaw) describe(via model.Via) string {
	switch f {
	case ownNextHop:
		return fmt.Sprintf("next hop %s is this device's own address", via.NextHop)
	case missingInterface:
		return fmt.Sprintf("interface %s is not configured", via.Interface)
	case shutInterface:
		return fmt.Sprintf("interface %s is shut down", via.Interface)
	case bareInterface:
		return fmt.Sprintf("interface %s has no IP address", via.Interface)
	default:
		return fmt.Sprintf("next hop %s resolves back through this route", via.NextHop)
	}
}

// links indexes a device's interfaces.
type links struct {
	byName map[string]*model.Interface
	// own holds the addresses of the interfaces that are up.
	own map[netip.Addr]bool
}

func linksOf(d *model.Device) links {
	l := links{byName: map[string]*model.Interface{}, own: map[netip.Addr]bool{}}
	for i := range d.Interfaces {
		iface := &d.Interfaces[i]
		l.byName[iface.Name] = iface
		if iface.Up() {
			for _, address := range iface.Addresses {
				l.own[address.Prefix.Addr()] = true
			}
		}
	}
	return l
}

// check judges a configured way out by the interfaces alone. A bare next hop still has to be resolved.
func (l links) check(via model.Via) (model.Via, flaw) {
	switch iface := l.byName[via.Interface]; {
	case via.Discard:
		return model.Via{Discard: true}, sound
	case l.own[via.NextHop]:
		return via, ownNextHop
	case via.Interface == "":
		return via, sound
	case iface == nil:
		return via, missingInterface
	case iface.Shutdown:
		return via, shutInterface
	case !iface.Up():
		return via, bareInterface
	default:
		return outOf(iface, via.NextHop), sound
	}
}

// outOf is the way out of an interface that is up. Nothing lies beyond a loopback.
func outOf(iface *model.Interface, nextHop netip.Addr) model.Via {
	if iface.Loopback {
		return model.Via{Discard: true}
	}
	return model.Via{Interface: iface.Name, NextHop: nextHop}
}
