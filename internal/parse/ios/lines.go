package ios

import (
	"cmp"
	"strings"
	"unicode/utf8"
)

// line is one line of the file. Its text has no trailing blank, every other blank is a space, and once the line has
// been read its keywords are written out.
type line struct {
	number int
	text   string
	// typed is the text before any keyword was written out, if one was.
	typed  string
	indent int
	// words are in lower case, for looking commands up.
	words []string
	// parsed is set once the grammar, which takes no secret, has accepted the line.
	parsed bool
}

// bannerDelimiter is the control character that IOS prints as ^C.
const bannerDelimiter = '\x03'

func splitLines(data []byte) []line {
	text := string(data)
	lines := make([]line, 0, strings.Count(text, "\n")+1)
	for raw := range strings.Lines(text) {
		lines = append(lines, newLine(len(lines)+1, raw))
	}
	return lines
}

func newLine(number int, raw string) line {
	text := strings.TrimRight(strings.ReplaceAll(raw, "\t", " "), " \n")
	return line{
		number: number, text: text, indent: len(text) - len(strings.TrimLeft(text, " ")),
		words: strings.Fields(strings.ToLower(text)),
	}
}

func (l *line) asTyped() string { return cmp.Or(l.typed, l.text) }

func (l *line) isComment() bool {
	return len(l.words) == 0 || l.words[0][0] == '!' || l.words[0][0] == '#'
}

// word gives the i-th word, or nothing past the end of the line.
func (l *line) word(i int) string {
	if i >= len(l.words) {
		return ""
	}
	return l.words[i]
}

// offset is the byte at which the i-th word starts.
func (l *line) offset(i int) int {
	rest := l.text[l.indent:]
	for range i {
		_, rest, _ = strings.Cut(rest, " ")
		rest = strings.TrimLeft(rest, " ")
	}
	return len(l.text) - len(rest)
}

// from gives the line as typed from the i-th word on.
func (l *line) from(i int) string { return l.text[l.offset(i):] }

// column is where the i-th word starts.
func (l *line) column(i int) int { return utf8.RuneCountInString(l.text[:l.offset(i)]) + 1 }

func isNumber(word string) bool { return word != "" && strings.Trim(word, "0123456789") == "" }
