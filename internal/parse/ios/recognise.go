package ios

import (
	"regexp"
	"slices"
	"strings"
)

// signature matches the start of a line that few other files have. It is loose enough for a mistyped access list.
var signature = regexp.MustCompile(`^(no )?(` + strings.Join([]string{
	`hostname [^ $]+$`,
	`version \d+\.\d+\S*$`,
	`interface (range )?\S+( \d\S*)?( point-to-point| multipoint)?$`,
	`access-list \S+`,
	`ac\S+ (list )?\d+ (permit|deny)\b`,
	`ip ac\S+ (standard|extended) `,
	`ip access-(list|group) `,
	`(\d+ )?(permit|deny) (ip|tcp|udp|icmp|any|host|\d\S*)( |$)`,
	`ip (address|route|route vrf \S+) \d\S* \d`,
	`ip nat (inside|outside|pool)\b`,
	`route-map \S+ (permit|deny)`,
	`router (ospf|bgp|eigrp) \d`,
	`line (con|vty) \d`,
}, "|") + `)`)

// Recognise reports whether the text looks like an IOS configuration, or a fragment of one, however faulty.
func Recognise(text []byte) bool {
	// The start of a file tells, and callers ask about files of every kind and size.
	const sample = 32 << 10
	if isBinary(text) {
		return false
	}
	lines := splitLines(text[:min(len(text), sample)])
	commands, known, signatures := 0, 0, 0
	for i := 0; i < len(lines); i++ {
		l := &lines[i]
		if l.isComment() {
			continue
		}
		commands++
		if b, ok := blockAt(lines[i:]); ok && b.missing == "" {
			i += b.body
		}
		switch {
		case signature.MatchString(strings.Join(l.words, " ")):
			signatures++
			known++
		case isKnown(l), signatures > 0 && l.indent > 0:
			known++
		}
	}
	if signatures == 0 && len(text) > sample && 2*known >= commands {
		return Recognise(text[sample:])
	}
	// One telling line in a page of something else proves little; several in a terminal log are enough.
	const several = 2
	return signatures > 0 && 3*known >= commands || signatures >= several && 5*known >= commands
}

func isKnown(l *line) bool {
	return slices.ContainsFunc([]*table{globalCommands, interfaceCommands, listCommands}, func(t *table) bool {
		return t.lookup(l.words).command != nil
	})
}
