// Package flowlog is the lexer and parser that ANTLR generates from Flowlog.g4.
package flowlog

// antlr-ng writes no "generated" header, and keeps each errorExit label in use with an unreachable
// jump that go vet rejects. The sed line adds the header and moves that jump to before its label.

//go:generate npx -y antlr-ng@1.0.10 -Dlanguage=Go --package flowlog --generate-listener false --warnings-are-errors true -o . Flowlog.g4
//go:generate sed -i.bak -e "s|^package flowlog.*|// Code generated from Flowlog.g4 by antlr-ng. DO NOT EDIT.\\\n\\\npackage flowlog|" -e "/goto errorExit .. Trick/d" -e "s|errorExit:|goto errorExit; errorExit:|" flowlog_lexer.go flowlog_parser.go
//go:generate rm -f flowlog_lexer.go.bak flowlog_parser.go.bak Flowlog.interp Flowlog.tokens FlowlogLexer.interp FlowlogLexer.tokens
//go:generate gofmt -w flowlog_lexer.go flowlog_parser.go
