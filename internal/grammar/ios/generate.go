// Package ios holds the ANTLR grammar of the translated Cisco IOS commands and the Go generated from it.
package ios

// The sed line marks the files as generated, and moves the unreachable jumps that go vet rejects.

//go:generate npx -y antlr-ng@1.0.10 -Dlanguage=Go --package ios --generate-listener false --warnings-are-errors true --lib . -o . IOSLexer.g4 IOSParser.g4
//go:generate sed -i.bak -e "/^.. Code generated/d" -e "s|^package ios.*|// Code generated from the .g4 files by ANTLR. DO NOT EDIT.\\\n\\\npackage ios|" -e "/goto errorExit .. Trick/d" -e "s|^errorExit:|goto errorExit; errorExit:|" ios_lexer.go ios_parser.go
//go:generate rm -f ios_lexer.go.bak ios_parser.go.bak IOSLexer.interp IOSLexer.tokens IOSParser.interp IOSParser.tokens
//go:generate gofmt -w ios_lexer.go ios_parser.go
