package main

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// lineWidth is the column at which prose is wrapped.
const lineWidth = 120

// wrapped fills lines with the words of a text. The first begins with lead, and the others with as much space.
func wrapped(lead, text string) string {
	var lines strings.Builder
	line := lead
	for i, word := range strings.Fields(text) {
		switch {
		case i == 0:
		case utf8.RuneCountInString(line+word) >= lineWidth:
			lines.WriteString(line + "\n")
			line = strings.Repeat(" ", len(lead))
		default:
			line += " "
		}
		line += word
	}
	return lines.String() + strings.TrimRight(line, " ") + "\n"
}

// counted gives "1 file" or "2 files".
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
