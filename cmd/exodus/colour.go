package main

import (
	"io"
	"os"
	"runtime"
)

// style is the parameters of a terminal's "select graphic rendition" sequence.
type style string

const (
	bold   style = "1"
	red    style = "1;31"
	green  style = "1;32"
	yellow style = "1;33"
)

// colours says whether an output takes styles.
type colours bool

func coloursOf(w io.Writer) colours { return colours(os.Getenv("NO_COLOR") == "" && isScreen(w)) }

func (c colours) paint(s style, text string) string {
	if !c || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// isScreen reports whether w is a terminal that understands escape sequences.
func isScreen(w io.Writer) bool {
	file, ok := w.(*os.File)
	// The old Windows console, which would print them as they are, sets neither variable.
	if !ok || os.Getenv("TERM") == "dumb" || runtime.GOOS == "windows" && os.Getenv("WT_SESSION")+os.Getenv("TERM") == "" {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}
