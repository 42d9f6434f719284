package flg

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
)

// A lone CR must end a line too: otherwise a // comment would silently swallow the rules after it.
var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// decode gives a file as UTF-8 with LF line ends, however an editor saved it.
func decode(text []byte) string {
	content := string(text)
	switch {
	case bytes.HasPrefix(text, []byte{0xff, 0xfe}):
		content = decodeUTF16(text, binary.LittleEndian)
	case bytes.HasPrefix(text, []byte{0xfe, 0xff}):
		content = decodeUTF16(text, binary.BigEndian)
	}
	return lineEnds.Replace(strings.TrimPrefix(content, "\ufeff"))
}

func decodeUTF16(text []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(text)/2)
	for i := range units {
		units[i] = order.Uint16(text[2*i:])
	}
	return string(utf16.Decode(units))
}
