package ios

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// line is one line of the file. Its text is valid UTF-8 with no trailing blank, and every other blank is a space.
// Characters are replaced one for one, so columns stay true.
type line struct {
	number int
	text   string
	indent int
	// words are in lower case, for looking commands up.
	words []string
}

// bannerDelimiter is the control character that IOS prints as ^C.
const bannerDelimiter = '\x03'

// splitLines is the one place that knows how files are saved.
func splitLines(data []byte) []line {
	text := strings.TrimPrefix(string(data), "\ufeff")
	newline := "\n"
	if !strings.Contains(text, newline) {
		newline = "\r"
	}
	lines := make([]line, 0, strings.Count(text, newline)+1)
	for text != "" {
		var raw string
		raw, text, _ = strings.Cut(text, newline)
		clean := strings.TrimRight(strings.Map(printable, raw), " ")
		lines = append(lines, line{
			number: len(lines) + 1,
			text:   clean,
			indent: len(clean) - len(strings.TrimLeft(clean, " ")),
			words:  strings.Fields(strings.ToLower(clean)),
		})
	}
	return lines
}

func printable(c rune) rune {
	switch {
	case ' ' <= c && c <= '~', c == bannerDelimiter:
		return c
	case unicode.IsSpace(c), c == '\ufeff':
		return ' '
	case !unicode.IsPrint(c):
		return utf8.RuneError
	}
	return c
}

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

// excerpt is the line up to the first word after which a secret may follow.
func (l *line) excerpt() string {
	for i, word := range l.words[:max(len(l.words)-1, 0)] {
		switch word {
		case "password", "passwd", "secret", "key", "key-string", "community", "authentication",
			"authentication-key", "pre-shared-key", "md5":
			return l.text[:l.offset(i+1)] + "..."
		}
	}
	return l.text
}

func isNumber(word string) bool { return word != "" && strings.Trim(word, "0123456789") == "" }
