package layout

import "strings"

// namespace is the set of names in use. It ignores letter case, as people and some file systems do.
type namespace map[string]bool

func (n namespace) reserve(name string) { n[strings.ToLower(name)] = true }

// claim reserves the name, with as many underscores after it as make it new.
func (n namespace) claim(name string) string {
	for n[strings.ToLower(name)] {
		name += "_"
	}
	n.reserve(name)
	return name
}
