package ios

import (
	"fmt"
	"strings"

	"github.com/exodus/exodus/internal/ir/model"
	"github.com/exodus/exodus/internal/ir/source"
)

// reader applies the lines of one file to a configuration, in order.
type reader struct {
	ledger
	configuration
	syntax *syntax

	// line is the line being read, and failed says whether it has an error.
	line   *line
	failed bool

	stanza stanza
	// indents is set once the file has shown that it indents its stanzas.
	indents bool
	// end is the "end" that left configuration mode, if one has.
	end *line
}

// stanza is the command that set the mode, and what the lines below it edit.
type stanza struct {
	mode   mode
	opener *line
	// match gives its fate to the body of a stanza that is not translated.
	match
	indented bool

	iface  *iface
	list   *accessList
	clause *clause
}

func newReader(file string, lines int) *reader {
	return &reader{
		ledger:        ledger{file: file, fates: make([]model.Fate, lines), losses: map[int]source.Diagnostic{}},
		configuration: newConfiguration(),
		syntax:        newSyntax(),
	}
}

func (r *reader) readAll(lines []line) {
	for i := 0; i < len(lines); i++ {
		if lines[i].isComment() {
			continue
		}
		r.line, r.failed = &lines[i], false
		if b, ok := blockAt(lines[i:]); ok {
			r.skipBlock(b)
			i += b.body
			continue
		}
		if !r.changeMode() {
			r.readCommand(indentsBelow(lines[i:]))
		}
	}
}

// indentsBelow reports whether the command after lines[0] is indented further.
func indentsBelow(lines []line) bool {
	for i := 1; i < len(lines); i++ {
		if !lines[i].isComment() {
			return lines[i].indent > lines[0].indent
		}
	}
	return false
}

func (r *reader) nested() bool {
	return r.stanza.opener != nil && r.line.indent > r.stanza.opener.indent
}

func (r *reader) skipBlock(b block) {
	if b.missing != "" {
		r.failAt(r.line.indent+1, source.Syntax,
			"found the end of the file, expected %q to close the text that starts here", b.missing)
	}
	if !r.nested() && r.stanza.mode.translated() {
		r.stanza = stanza{}
	}
}

// changeMode handles the commands that only move between modes, and whatever follows "end".
func (r *reader) changeMode() bool {
	l := r.line
	alone := len(l.words) == 1 || l.words[1][0] == '!'
	switch first := l.words[0]; {
	case first == "end" && alone, strings.HasPrefix(first, "end!"):
		r.stanza, r.end = stanza{}, l
	case first == "exit" && alone:
		// An indented exit in a stanza that is not translated may leave only an inner mode.
		if r.stanza.mode.translated() || !r.nested() {
			r.stanza = stanza{}
		}
	case abbreviates(first, "configure") && abbreviates(l.word(1), "terminal"):
		r.stanza, r.end = stanza{}, nil
	case r.end == nil:
		return false
	case sessionCommands.lookup(l.words).command == nil && !isPrompt(l):
		r.lose(l, "lines after end", `this line is not translated, since IOS stops reading at the "end" on line %d: `+
			`remove that "end" if the line belongs to the configuration`, r.end.number)
	}
	return true
}

func abbreviates(word, keyword string) bool { return word != "" && strings.HasPrefix(keyword, word) }

// isPrompt reports whether the line is a prompt with nothing typed after it.
func isPrompt(l *line) bool { return len(l.words) == 1 && strings.HasSuffix(l.text, "#") }

// readCommand finds the line's command as IOS does: in the current mode, else among the global commands.
func (r *reader) readCommand(hasBody bool) {
	s := &r.stanza
	local, global := r.localMatch(), globalCommands.lookup(r.line.words)
	nested := r.nested()
	if nested {
		s.indented, r.indents = true, true
	}
	switch {
	case nested && !s.mode.translated():
		r.readBody(local, global)
	case local.command != nil && !r.prefers(global, local):
		r.apply(local)
	case r.rejectMisspelling(global):
	case global.command == nil:
		r.readUnknown(hasBody)
	case nested && !global.translated() && global.opens == globalMode:
		// More likely a command of this mode that shares its first words with a global one.
		r.apply(global)
	default:
		r.enter(global)
	}
}

func (r *reader) localMatch() match {
	if m := r.stanza.mode; m == standardListMode || m == extendedListMode {
		if first := r.line.word(0); isNumber(first) || first == "no" && isNumber(r.line.word(1)) {
			return match{&command{read: (*reader).readListLine}, 1}
		}
	}
	return modeCommands[r.stanza.mode].lookup(r.line.words)
}

// prefers decides for a line that fits both a global command and one of the current mode.
func (r *reader) prefers(global, local match) bool {
	switch {
	case global.command == nil:
		return false
	case global.length > local.length:
		return global.translated() || !r.nested()
	case r.nested():
		return false
	case !r.stanza.mode.translated():
		return r.indents || global.translated()
	}
	return global.length == local.length && r.indents && global.opens != globalMode
}

// enter applies a global command. Lines indented below any command are its body.
func (r *reader) enter(m match) {
	r.stanza = stanza{}
	r.apply(m)
	if r.line.words[0] == "no" || m.translated() && m.opens == globalMode {
		r.stanza = stanza{}
		return
	}
	r.stanza.opener, r.stanza.match = r.line, m
	if r.stanza.mode == globalMode {
		r.stanza.mode = m.opens
	}
}

func (r *reader) apply(m match) {
	switch {
	case r.stanza.mode != globalMode && !r.stanza.mode.translated():
		r.inherit()
		return
	case m.loses != nil:
		if r.rejectMisspelling(m) {
			return
		}
		r.loseTo(r.line, m.loses, fmt.Sprintf("%q", strings.Join(r.line.words[:m.length], " ")))
		r.noteRouteMapUse(m.loses)
	case m.read != nil:
		r.settle(r.line, model.Translated)
	}
	if m.read != nil {
		m.read(r)
	}
	r.stanza.track(r.line, m)
}

// track remembers lines whose fate depends on the rest of the file.
func (s *stanza) track(l *line, m match) {
	if s.clause != nil && (m.read != nil || m.loses == routeMapCommands) {
		s.clause.routeMap.lines = append(s.clause.routeMap.lines, l)
	}
}

// readBody handles a line indented below a command that is not translated. Such a line has that command's fate,
// unless its indentation looks like an accident that would hide something that matters.
func (r *reader) readBody(local, global match) {
	s := &r.stanza
	switch {
	case local.command != nil:
		r.inherit()
	case global.command != nil && global.translated():
		r.enter(global)
	case s.loses != nil:
		r.inherit()
	case r.rejectMisplaced(filterCommands):
	case global.command != nil && global.loses != nil && (s.mode == globalMode || global.opens != globalMode):
		r.enter(global)
	}
}

func (r *reader) inherit() {
	s := &r.stanza
	switch {
	case s.loses == nil, r.line.word(0) == "description":
	case s.loses == unknownCommands:
		r.lose(r.line, unknownCommands.name, "this line belongs to the unknown command on line %d: %s",
			s.opener.number, unknownCommands.consequence)
	default:
		r.loseTo(r.line, s.loses, fmt.Sprintf("this part of %q", strings.Join(s.opener.words[:s.length], " ")))
		r.noteRouteMapUse(s.loses)
	}
}

// failAt reports an error in the current line, which then has no effect.
func (r *reader) failAt(column int, code source.Code, format string, args ...any) {
	r.failed = true
	r.settle(r.line, model.Translated)
	r.note(source.Error, r.line, column, code, fmt.Sprintf(format, args...))
}
