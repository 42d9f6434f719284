// Package linksfile reads a links file.
package linksfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/exodus/exodus/internal/ir/links"
	"github.com/exodus/exodus/internal/ir/source"
)

var keywords = []string{"cable", "subnet", "apart"}

// Recognise reports whether the text is meant as a links file, however faulty. One that lacks its first line
// counts, so that it is an error and not a stray file to leave out.
func Recognise(text []byte) bool {
	const sample = 32 << 10
	for line := range strings.Lines(string(text[:min(len(text), sample)])) {
		words, _ := split(source.Origin{Text: line})
		if len(words) > 0 {
			return isHeader(words) || isStatement(words)
		}
	}
	return false
}

func isHeader(words []links.Word) bool {
	return len(words) >= 2 && strings.EqualFold(words[0].Text, "exodus") && strings.EqualFold(words[1].Text, "links")
}

func isStatement(words []links.Word) bool {
	return slices.Contains(keywords, strings.ToLower(words[0].Text)) && isInterface(words[len(words)-1].Text)
}

func isInterface(word string) bool {
	return len(word) > 2 && strings.Contains(word[1:len(word)-1], ":")
}

// Parse gives the lines that are sound, and an error for each of the others.
func Parse(file string, text []byte) (*links.File, source.Diagnostics) {
	var r reader
	started := false
	for i, line := range strings.Split(string(text), "\n") {
		words, unclosed := split(source.Origin{File: file, Line: i + 1, Text: line})
		switch {
		case len(words) == 0:
			continue
		case unclosed:
			r.failf(words[len(words)-1], "this quotation mark is not closed")
		case started:
			r.statement(words)
		case !isHeader(words):
			r.failf(words[0], "a links file begins with the line `exodus links %d`", links.Format)
			r.statement(words)
		case !r.version(words):
			// The rest may be in a syntax that this reader would only misreport.
			return &r.file, r.diagnostics
		}
		started = true
	}
	return &r.file, r.diagnostics
}

// split gives the words before any comment. Quotation marks keep a word with spaces whole.
func split(line source.Origin) (words []links.Word, unclosed bool) {
	runes := []rune(line.Text)
	for i := 0; i < len(runes) && runes[i] != '#' && runes[i] != '!'; {
		if unicode.IsSpace(runes[i]) {
			i++
			continue
		}
		start := i
		for ; i < len(runes) && (unclosed || !unicode.IsSpace(runes[i])); i++ {
			unclosed = unclosed != (runes[i] == '"')
		}
		words = append(words, links.Word{Text: strings.ReplaceAll(string(runes[start:i]), `"`, ""), Line: line, Column: start + 1})
	}
	return words, unclosed
}

type reader struct {
	file        links.File
	diagnostics source.Diagnostics
}

func (r *reader) failf(at links.Word, format string, args ...any) {
	r.diagnostics.Add(at.Diagnostic(source.Error, source.Syntax, fmt.Sprintf(format, args...)))
}

func (r *reader) version(words []links.Word) bool {
	last := words[len(words)-1]
	switch version, err := strconv.Atoi(last.Text); {
	case len(words) != 3 || err != nil || version < 1:
		r.failf(last, "expected the line `exodus links %d`", links.Format)
	case version > links.Format:
		r.failf(last, "this links file has format %d, and this exodus reads format %d; use a newer exodus", version, links.Format)
	default:
		return true
	}
	return false
}

func (r *reader) statement(words []links.Word) {
	keyword, rest := words[0], words[1:]
	switch strings.ToLower(keyword.Text) {
	case "cable":
		switch {
		case !r.interfaces(rest):
		case len(rest) != 2:
			r.failf(words[min(len(rest), 3)], "a cable has two ends: `cable DEVICE:PORT DEVICE:PORT`")
		default:
			r.file.Cables = append(r.file.Cables, links.Cable{A: rest[0], B: rest[1]})
		}
	case "subnet":
		switch {
		case len(rest) < 2 || rest[0].Text == "" || strings.Contains(rest[0].Text, ":"):
			r.failf(words[min(len(rest), 1)], "a subnet has a name without a colon, then its interfaces: `subnet NAME DEVICE:INTERFACE...`")
		case r.interfaces(rest[1:]):
			r.file.Subnets = append(r.file.Subnets, links.Subnet{Name: rest[0], Members: rest[1:]})
		}
	case "apart":
		if len(rest) == 0 {
			r.failf(keyword, "say which interfaces to keep apart: `apart DEVICE:INTERFACE...`")
		} else if r.interfaces(rest) {
			r.file.Apart = append(r.file.Apart, rest...)
		}
	default:
		r.failf(keyword, "found %q, expected cable, subnet or apart%s", keyword.Text, source.DidYouMean(keyword.Text, keywords))
	}
}

func (r *reader) interfaces(words []links.Word) bool {
	for i, word := range words {
		if isInterface(word.Text) {
			continue
		}
		advice := ""
		if i > 0 && word.Text != "" && unicode.IsDigit(rune(word.Text[0])) {
			advice = fmt.Sprintf("; did you mean %q?", words[i-1].Text+word.Text)
		}
		r.failf(word, "found %q, expected DEVICE:INTERFACE%s", word.Text, advice)
		return false
	}
	return true
}
