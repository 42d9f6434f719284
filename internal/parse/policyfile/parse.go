// Package policyfile reads a policy file.
package policyfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/exodus/exodus/internal/ir/policy"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/parse/saved"
)

type reader struct {
	file        policy.File
	diagnostics source.Diagnostics
	// open is the statement at hand, and given the keywords of its lines so far.
	open  *policy.Statement
	given []string
	// uses are the names of zones, which may be defined later.
	uses map[**policy.Zone]policy.Word
}

// Parse gives what is sound of a file, and an error for each fault.
func Parse(file string, text []byte) (*policy.File, source.Diagnostics) {
	r := reader{uses: map[**policy.Zone]policy.Word{}}
	started := false
	for i, line := range strings.Split(saved.Decode(text), "\n") {
		words, unclosed := split(source.Origin{File: file, Line: i + 1, Text: line})
		switch {
		case len(words) == 0:
			continue
		case unclosed:
			r.failf(words[len(words)-1], "this quotation mark is not closed")
		case started:
			r.line(words)
		case !r.header(words):
			// The rest may be in a syntax that this reader would only misreport.
			return &r.file, r.diagnostics
		}
		started = true
	}
	r.close()
	r.resolve()
	if len(r.file.Statements)+len(r.diagnostics) == 0 {
		r.diagnostics.Errorf(source.Pos{File: file, Line: 1, Column: 1}, source.Syntax, "the policy has no statement, so it would prove nothing")
	}
	return &r.file, r.diagnostics.Sorted()
}

// split gives the words before any comment. Commas count as spaces, and quotation marks keep a word whole.
func split(line source.Origin) (words []policy.Word, unclosed bool) {
	runes := []rune(line.Text)
	separates := func(i int) bool { return unicode.IsSpace(runes[i]) || runes[i] == ',' }
	for i := 0; i < len(runes) && runes[i] != '#'; {
		if separates(i) {
			i++
			continue
		}
		start, text := i, ""
		for ; i < len(runes) && (unclosed || !separates(i) && runes[i] != '#'); i++ {
			if strings.ContainsRune(`"“”`, runes[i]) {
				unclosed = !unclosed
			} else {
				text += string(runes[i])
			}
		}
		words = append(words, policy.Word{Text: text, Line: line, Column: start + 1})
	}
	return words, unclosed
}

func (r *reader) failf(at policy.Word, format string, args ...any) {
	r.diagnostics.Add(source.Diagnostic{
		Severity: source.Error, Code: source.Syntax, Pos: at.Pos(), Message: fmt.Sprintf(format, args...), Excerpt: at.Line.Text,
	})
}

func is(w policy.Word, keyword string) bool { return strings.EqualFold(w.Text, keyword) }

func (r *reader) header(words []policy.Word) bool {
	if len(words) != 3 || !is(words[0], "exodus") || !is(words[1], "policy") {
		r.failf(words[0], "a policy file begins with the line `exodus policy %d`", policy.Format)
		return false
	}
	if words[2].Text != strconv.Itoa(policy.Format) {
		r.failf(words[2], "this exodus reads policy format %d, not %q", policy.Format, words[2].Text)
		return false
	}
	return true
}

var keywords = []string{"zone", "statement", "from", "to", "via", "traffic", "require"}

func (r *reader) line(words []policy.Word) {
	keyword := strings.ToLower(words[0].Text)
	switch {
	case !slices.Contains(keywords, keyword):
		r.failf(words[0], "a line begins with one of %s, not %q%s", strings.Join(keywords, ", "), words[0].Text, source.DidYouMean(keyword, keywords))
	case len(words) == 1:
		r.failf(words[0], "something must follow %s", keyword)
		r.given = append(r.given, keyword)
	case keyword == "zone":
		r.close()
		r.zone(words[1], words[2:])
	case keyword == "statement":
		r.close()
		r.open = &policy.Statement{Name: words[1]}
		r.open.Name.Text = strings.TrimSpace(strings.Trim(strings.SplitN(string([]rune(words[1].Line.Text)[words[1].Column-1:]), " #", 2)[0], `"“” `))
	case r.open == nil:
		r.failf(words[0], "%s belongs to a statement; put a line `statement NAME` above it", keyword)
	case slices.Contains(r.given, keyword) && keyword != "traffic" && keyword != "require":
		r.failf(words[0], "this statement already has a line with %s", keyword)
	default:
		r.given = append(r.given, keyword)
		r.field(keyword, words[1:])
	}
}

func (r *reader) field(keyword string, words []policy.Word) {
	switch keyword {
	case "from":
		r.uses[&r.open.From] = words[0]
		r.end(words[1:])
	case "to":
		r.uses[&r.open.To] = words[0]
		r.end(words[1:])
	case "via":
		for _, w := range words {
			r.open.Via = append(r.open.Via, r.addresses(w))
		}
	case "traffic":
		r.open.Traffic = append(r.open.Traffic, r.traffic(words))
	default:
		r.constraint(words)
	}
}

func (r *reader) end(words []policy.Word) {
	if len(words) > 0 {
		r.failf(words[0], "expected the end of the line, not %q", words[0].Text)
	}
}

func (r *reader) constraint(words []policy.Word) {
	c := policy.Constraint{Kind: policy.Kind(strings.ToLower(words[0].Text)), Origin: words[0].Line}
	switch c.Kind {
	case policy.Connectivity, policy.Reachability, policy.Isolation:
		r.end(words[1:])
	case policy.LongestPath, policy.Avoid:
		if len(words) == 1 {
			r.failf(words[0], "expected `longest-path DEVICES` or `avoid DEVICE:INTERFACE`")
			return
		}
		if r.end(words[2:]); c.Kind == policy.Avoid {
			c.Link = words[1]
		} else {
			c.Devices = int(r.number(words[1], words[1].Text, 255))
		}
	default:
		r.failf(words[0], "expected connectivity, reachability, isolation, longest-path or avoid, not %q", words[0].Text)
		return
	}
	r.open.Constraints = append(r.open.Constraints, c)
}

func (r *reader) close() {
	if s := r.open; s != nil {
		for _, keyword := range []string{"from", "to", "require"} {
			if !slices.Contains(r.given, keyword) {
				r.failf(s.Name, "this statement needs a line with %s", keyword)
			}
		}
		r.file.Statements = append(r.file.Statements, s)
	}
	r.open, r.given = nil, nil
}

func (r *reader) resolve() {
	var names []string
	for _, z := range r.file.Zones {
		names = append(names, z.Name.Text)
	}
	for use, name := range r.uses {
		if i := slices.IndexFunc(r.file.Zones, func(z *policy.Zone) bool { return is(name, z.Name.Text) }); i >= 0 {
			*use = r.file.Zones[i]
		} else {
			r.failf(name, "no zone is named %q%s", name.Text, source.DidYouMean(name.Text, names))
		}
	}
}
