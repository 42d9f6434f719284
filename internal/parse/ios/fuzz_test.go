package ios_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/exodus/exodus/internal/parse/ios"
)

const everyCommand = twoInterfaces + ` ip policy route-map m
 ip access-group x in
 vrrp 1 address-family ipv4
  shutdown
route-map m deny 5
 match ip address x 1
 set interface Dialer 5
 no set ip default next-hop
ip access-list extended x
 5 permit tcp any neq 1 2 any match-all +syn -ack reflect r timeout 9
 remark hello
 evaluate r
 no 5
ip nat pool p 1.1.1.1 1.1.1.2 netmask 255.0.0.0
ip nat inside source list x pool p overload
ip route 0.0.0.0 0.0.0.0 uplink 192.0.2.2 5 name n
ip nat translation udp-timeout 5
ip reflexive-list timeout 5
ip access-list resequence x 1 1
access-list 1 deny host 1.1.1.1 log
access-list 100 dynamic d timeout 1 deny icmp any 1.0.0.0 0.0.0.1 3 1 dscp ef ttl lt 2
hostname h
router ospf 1
 network 1.1.1.1 0.0.0.0 area 0
banner motd ^C
^C
end
`

// checkAnyInput wants no panic, the promises that parse checks, and whole messages about real lines.
func checkAnyInput(t *testing.T, text string) {
	t.Helper()
	d, diagnostics := parse(t, text)
	for _, diagnostic := range diagnostics {
		if diagnostic.Pos.Line > len(d.Lines) || strings.HasSuffix(diagnostic.Message, ", expected ") {
			t.Errorf("%q gives %v", text, diagnostic)
		}
	}
}

func TestEveryCommandCutShortOrNegated(t *testing.T) {
	lines := strings.Split(everyCommand, "\n")
	for i, line := range lines {
		words := strings.Fields(line)
		for n := range len(words) + 1 {
			for _, variant := range [][]string{words[:n], append([]string{"no"}, words[:n]...), words[n:]} {
				edited := slices.Clone(lines)
				edited[i] = strings.Join(variant, " ")
				checkAnyInput(t, strings.Join(edited, "\n"))
			}
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range mistakes {
		f.Add(c.text)
	}
	f.Add(everyCommand)
	f.Fuzz(func(t *testing.T, text string) {
		ios.Recognise([]byte(text))
		checkAnyInput(t, text)
	})
}
