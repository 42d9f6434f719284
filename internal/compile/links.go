package compile

import (
	"maps"
	"slices"

	"github.com/exodus/exodus/internal/ir/links"
	"github.com/exodus/exodus/internal/ir/source"
	"github.com/exodus/exodus/internal/parse/linksfile"
)

// parseLinks reads each links file once, in an order that does not depend on that of the inputs.
func parseLinks(inputs []file) (files []*links.File, diagnostics source.Diagnostics) {
	texts := map[string][]byte{}
	for _, in := range inputs {
		if linksfile.Recognise(in.Text) {
			texts[in.name] = in.Text
		}
	}
	for _, name := range slices.Sorted(maps.Keys(texts)) {
		file, more := linksfile.Parse(name, texts[name])
		files, diagnostics = append(files, file), append(diagnostics, more...)
	}
	return files, diagnostics
}
