// Package iptables holds the ANTLR grammar of iptables rules and the Go generated from it.
package iptables

// The sed line marks the files as generated, and moves the unreachable jumps that go vet rejects.

//go:generate npx -y antlr-ng@1.0.10 -Dlanguage=Go --package iptables --generate-listener false --warnings-are-errors true --lib . -o . IptablesLexer.g4 IptablesParser.g4
//go:generate sed -i.bak -e "/^.. Code generated/d" -e "s|^package iptables.*|// Code generated from the .g4 files by ANTLR. DO NOT EDIT.\\\n\\\npackage iptables|" -e "/goto errorExit .. Trick/d" -e "s|^errorExit:|goto errorExit; errorExit:|" iptables_lexer.go iptables_parser.go
//go:generate rm -f iptables_lexer.go.bak iptables_parser.go.bak IptablesLexer.interp IptablesLexer.tokens IptablesParser.interp IptablesParser.tokens
//go:generate gofmt -w iptables_lexer.go iptables_parser.go
