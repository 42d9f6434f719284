package corpus

import (
	"bytes"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/exodus/exodus/internal/compile"
	"github.com/exodus/exodus/internal/runtime/load"
	"github.com/exodus/exodus/internal/runtime/trace"
	"github.com/exodus/exodus/internal/sharedcorpus"
	"github.com/exodus/exodus/internal/verify/proof"
	"github.com/exodus/exodus/internal/verify/running"
)

func proofOf(t *testing.T, files map[string][]byte, inputs []compile.Input, limit int) *proof.Result {
	t.Helper()
	configured, diagnostics := compile.Model(inputs)
	network, problems := running.Start(open(t, files))
	if configured == nil || network == nil {
		t.Fatal(diagnostics, problems)
	}
	result, err := proof.Prove(folderOf(files), network, configured.Devices, limit)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestTheExampleNetworksAreProved(t *testing.T) {
	prove := func(t *testing.T, inputs []compile.Input) {
		if result := proofOf(t, mustCompile(t, inputs...).Files, inputs, 0); !result.Proved() {
			var text bytes.Buffer
			result.Write(&text, "net", nil)
			t.Errorf("%.1500s", &text)
		}
	}
	for _, name := range scenarioNames(t) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			prove(t, inputsIn(t, name))
		})
	}
	for _, name := range []string{"dmz", "three-as", "stanford"} {
		t.Run("public "+name, func(t *testing.T) {
			t.Parallel()
			inputs, _ := compile.Read([]string{sharedcorpus.Dir(t, name)}, nil)
			prove(t, inputs)
		})
	}
}

func TestAProblemBeyondTheNodeLimitIsNotProved(t *testing.T) {
	inputs := inputsIn(t, "lists")
	if proofOf(t, mustCompile(t, inputs...).Files, inputs, 50).Proved() {
		t.Error("it was proved within 50 nodes")
	}
}

const mutated = twoLists + ` ip access-group 102 out
access-list 101 deny tcp host 10.0.0.9 any eq 23
access-list 101 permit tcp 10.0.0.0 0.0.0.127 any range 20 25
access-list 101 permit udp any 10.0.1.0 0.0.0.255 eq 53
access-list 102 deny ip any host 10.0.1.7
access-list 102 permit ip any any
ip route 10.9.0.0 255.255.0.0 10.0.1.2
ip route 10.9.8.0 255.255.255.0 Null0
`

// waysOut sends the embedded switch packets around each boundary of that router.
func waysOut(t *testing.T, files map[string][]byte) (ways []string) {
	t.Helper()
	n := open(t, files)
	s := trace.New(n.Program, n.Topology)
	flows, diagnostics := load.Flows(folderOf(files), "r")
	if len(diagnostics) > 0 {
		return nil
	}
	s.Load(1, flows)
	for _, src := range []string{"10.0.0.9", "10.0.0.8", "10.0.0.200"} {
		for _, dst := range []string{"10.0.1.7", "10.0.1.6", "10.0.0.6", "10.9.8.1", "10.9.9.1", "10.8.0.1"} {
			for _, port := range []string{"tcp 19", "tcp 20", "tcp 23", "tcp 25", "tcp 26", "udp 52", "udp 53"} {
				request, err := trace.ParseRequest(fmt.Appendf(nil, `{"at": "r:a", "proto": %q, "src": %q, "dst": %q, "dport": %s}`, port[:3], src, dst, port[4:]))
				if err != nil {
					t.Fatal(err)
				}
				if r, _ := s.Trace(&request); r.Verdict == trace.Delivered {
					ways = append(ways, fmt.Sprint(src, dst, port, r.At, r.Hops[0].NextHop))
				}
			}
		}
	}
	return append(ways, "end")
}

func TestAChangedFlowThatMovesAPacketIsNotProved(t *testing.T) {
	t.Parallel()
	inputs := []compile.Input{{Path: "r.cfg", Text: []byte(mutated)}}
	files := mustCompile(t, inputs...).Files
	want, flows, d, moved := waysOut(t, files), flowLines(files["flows/r.flows"]), newDice(1), 0
	if !proofOf(t, files, inputs, 0).Proved() {
		t.Fatal("the router itself is not proved")
	}
	for range 150 {
		change := pick(d, [2]string{`.*`, ""}, [2]string{`priority=\d+`, "priority=0"}, [2]string{`priority=\d+`, "priority=60000"},
			[2]string{`actions=.*`, "actions=drop"}, [2]string{`actions=.*`, "actions=output:2"}, [2]string{`(nw_(src|dst)=[\d.]+)(/\d+)?`, "$1/15"})
		lines, i := slices.Clone(flows), d.IntN(len(flows))
		lines[i] = regexp.MustCompile(change[0]).ReplaceAllString(strings.TrimSpace(lines[i]), change[1])
		edited := maps.Clone(files)
		edited["flows/r.flows"] = []byte(strings.Join(lines, "\n"))
		if got := waysOut(t, edited); got != nil && !slices.Equal(got, want) {
			if moved++; proofOf(t, edited, inputs, 0).Proved() {
				t.Errorf("it is still proved with %q in place of %q", lines[i], flows[i])
			}
		}
	}
	if moved < 20 {
		t.Errorf("only %d changes moved a packet", moved)
	}
}
