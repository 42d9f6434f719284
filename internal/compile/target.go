package compile

import (
	"fmt"

	"github.com/exodus/exodus/internal/emit/flowfile"
	"github.com/exodus/exodus/internal/ir/topology"
	"github.com/exodus/exodus/internal/lower/solve"
	"github.com/exodus/exodus/internal/runtime/engine"
)

// Target is the kind of switch to compile for.
type Target uint8

// The targets. OVS keeps connections in Open vSwitch's tracker, and OpenFlow13 in the controller.
const (
	OpenFlow13 Target = iota
	OVS
)

var targetNames = [...]string{OpenFlow13: "openflow13", OVS: "ovs"}

func (t Target) String() string { return targetNames[t] }

// TargetNamed finds a target by its name on the command line.
func TargetNamed(name string) (Target, error) {
	for t, known := range targetNames {
		if name == known {
			return Target(t), nil
		}
	}
	return 0, fmt.Errorf("there is no target %q; expected openflow13 or ovs", name)
}

const timeoutsPreface = `# Timeouts of the connection tracker, derived from controller.flg. No controller can set them, so load them by hand.
# DATAPATH is system, or netdev for the userspace datapath; the first command is needed once.
#   ovs-vsctl -- --id=@d create Datapath datapath_version=0 -- set Open_vSwitch . datapaths:DATAPATH=@d
#   grep ^zone DEVICE.timeouts | while read -r zone timeouts; do
#       ovs-vsctl --if-exists del-zone-tp DATAPATH $zone; ovs-vsctl add-zone-tp DATAPATH $zone $timeouts; done
`

// timeoutsOf gives nil for a switch with no timeout policies.
func timeoutsOf(e *engine.Engine, sw topology.SwitchID) []byte {
	zones := solve.Timeouts(e.Program, e.State, sw)
	if len(zones) == 0 {
		return nil
	}
	return append([]byte(timeoutsPreface), flowfile.Timeouts(zones)...)
}
