package iptables

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	grammar "github.com/exodus/exodus/internal/grammar/iptables"
	"github.com/exodus/exodus/internal/ir/source"
)

// statement is a line of a dump, or the arguments of a command written as such a line.
type statement struct {
	text     string
	pos      source.Pos
	lastLine int
	// expanded is set where the text is not the line as it stands in the file.
	expanded bool
}

// syntax runs the grammar on one statement after another.
type syntax struct {
	lexer  *grammar.IptablesLexer
	parser *grammar.IptablesParser
	errors *firstError
}

func newSyntax() *syntax {
	s := &syntax{
		lexer:  grammar.NewIptablesLexer(nil),
		parser: grammar.NewIptablesParser(nil),
		errors: &firstError{DefaultErrorStrategy: antlr.NewDefaultErrorStrategy()},
	}
	s.lexer.RemoveErrorListeners()
	s.parser.RemoveErrorListeners()
	s.parser.SetErrorHandler(s.errors)
	s.parser.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	return s
}

// parse makes a statement the one at hand. After a syntax error it gives nil.
func (r *reader) parse(st *statement) grammar.ILineContext {
	r.at, r.failed = st, false
	s := r.syntax
	s.lexer.SetInputStream(antlr.NewInputStream(st.text + " "))
	tokens := antlr.NewCommonTokenStream(s.lexer, antlr.TokenDefaultChannel)
	s.parser.SetTokenStream(tokens)
	s.parser.SetError(nil)
	s.errors.found = nil
	line := s.parser.Line()
	if found := s.errors.found; found != nil {
		r.fail(found, source.Syntax, "%s", explain(st.text, tokens.GetAllTokens()[:found.GetTokenIndex()], found))
		return nil
	}
	return line
}

// fail reports the first error of the statement at hand. The token may be nil.
func (r *reader) fail(at antlr.Token, code source.Code, format string, args ...any) {
	if !r.failed {
		r.Errorf(r.place(at), code, format, args...)
	}
	r.failed = true
}

// place finds a token in the file. One that a variable gave is placed at its command.
func (r *reader) place(t antlr.Token) source.Pos {
	pos := r.at.pos
	if t == nil {
		return pos
	}
	if !r.at.expanded {
		pos.Column = min(t.GetStart(), utf8.RuneCountInString(r.at.text)) + 1
		return pos
	}
	for line := pos.Line; line <= r.at.lastLine; line++ {
		if before, _, found := strings.Cut(r.Lines[line-1], " "+spelling(t)); found {
			return source.Pos{File: pos.File, Line: line, Column: utf8.RuneCountInString(before) + 2}
		}
	}
	return pos
}

// spelling is a token without the gap that an option ends in.
func spelling(t antlr.Token) string { return strings.TrimRight(t.GetText(), " \t=") }

// wanted says what follows an option.
var wanted = func() map[int]string {
	table := map[int]string{}
	for what, keys := range map[string][]int{
		"an address such as 192.0.2.0/24":           {grammar.IptablesParserSOURCE, grammar.IptablesParserDESTINATION},
		"a port, or a range such as 1024:65535":     {grammar.IptablesParserSPORT, grammar.IptablesParserDPORT},
		"ports such as 80,443,8000:8080":            {grammar.IptablesParserSPORTS, grammar.IptablesParserDPORTS, grammar.IptablesParserPORTS},
		"two lists of flags, as in SYN,ACK SYN":     {grammar.IptablesParserTCP_FLAGS},
		"a type such as echo-request or 3/4":        {grammar.IptablesParserICMP_TYPE},
		"a range such as 192.0.2.1-192.0.2.9":       {grammar.IptablesParserSRC_RANGE, grammar.IptablesParserDST_RANGE},
		"states such as ESTABLISHED,RELATED":        {grammar.IptablesParserSTATE, grammar.IptablesParserCTSTATE},
		"a set and directions, as in `blocked src`": {grammar.IptablesParserMATCH_SET},
		"a rate such as 5/minute":                   {grammar.IptablesParserLIMIT},
		"an address such as 192.0.2.1:8080":         {grammar.IptablesParserTO},
		"a port, or a range such as 1024-65535":     {grammar.IptablesParserTO_PORTS},
		"a chain and a policy, as in FORWARD DROP":  {grammar.IptablesParserPOLICY, grammar.IptablesParserDECLARE},
		"a chain and the number of a rule":          {grammar.IptablesParserREPLACE},
		"a chain":                                   {grammar.IptablesParserAPPEND, grammar.IptablesParserINSERT, grammar.IptablesParserDELETE},
		"a target or a chain":                       {grammar.IptablesParserJUMP, grammar.IptablesParserGOTO},
		"an interface":                              {grammar.IptablesParserIN_INTERFACE, grammar.IptablesParserOUT_INTERFACE},
		"a protocol":                                {grammar.IptablesParserPROTOCOL},
	} {
		for _, key := range keys {
			table[key] = what
		}
	}
	return table
}()

// explain words a syntax error by the last option before it.
func explain(text string, before []antlr.Token, found antlr.Token) string {
	met := "the line ends"
	if runes := []rune(text); found.GetTokenType() != antlr.TokenEOF && found.GetStart() < len(runes) {
		word, _, _ := strings.Cut(string(runes[found.GetStart():]), " ")
		met = fmt.Sprintf("unexpected %q", word)
	}
	for i := len(before) - 1; i >= 0; i-- {
		if option := spelling(before[i]); len(option) > 1 && option[0] == '-' || i == 0 && option == ":" {
			what := wanted[before[i].GetTokenType()]
			if what == "" && (i < len(before)-1 || option == before[i].GetText()) {
				break
			}
			return fmt.Sprintf("%s; %s takes %s", met, option, cmp.Or(what, "a value"))
		}
	}
	if len(before) == 0 {
		return met + "; expected *TABLE, :CHAIN, a rule that begins with -A, or COMMIT"
	}
	return met + "; expected an option"
}

// firstError is an error strategy that notes the first token that does not fit and gives the statement up.
type firstError struct {
	*antlr.DefaultErrorStrategy
	found antlr.Token
}

// Sync does nothing: the decision that follows it finds the error.
func (e *firstError) Sync(antlr.Parser) {}

// ReportError notes the token.
func (e *firstError) ReportError(p antlr.Parser, _ antlr.RecognitionException) {
	if e.found == nil {
		e.found = p.GetCurrentToken()
	}
}

// RecoverInline refuses to guess at a missing or extra word.
func (e *firstError) RecoverInline(p antlr.Parser) antlr.Token {
	mismatch := antlr.NewInputMisMatchException(p)
	e.ReportError(p, mismatch)
	p.SetError(mismatch)
	return nil
}

// Recover skips the rest of the statement.
func (e *firstError) Recover(p antlr.Parser, _ antlr.RecognitionException) {
	for p.GetTokenStream().LA(1) != antlr.TokenEOF {
		p.GetTokenStream().Consume()
	}
}
