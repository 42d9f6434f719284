package ios

import (
	"fmt"
	"strings"

	"github.com/exodus/exodus/internal/ir/source"
)

// nearest gives the keyword that a word most likely stands for, or nothing if none is close.
func nearest(word string, keywords []string) string {
	const shortest, long = 3, 8
	word = strings.ToLower(word)
	best, bestDistance := "", 0
	if len(word) < shortest {
		return ""
	}
	for _, keyword := range keywords {
		allowed := 1
		if len(keyword) >= long {
			allowed = 2
		}
		distance := allowed
		if !abbreviates(word, keyword) {
			if len(word) > len(keyword)+allowed || len(keyword) < shortest {
				continue
			}
			distance = source.EditDistance(word, keyword)
		}
		if distance <= allowed && (best == "" || distance < bestDistance || distance == bestDistance && keyword < best) {
			best, bestDistance = keyword, distance
		}
	}
	return best
}

// suggestion is the end of a message that proposes a keyword, if there is one to propose.
func suggestion(word, keyword string) string {
	switch {
	case keyword == "":
		return ""
	case abbreviates(strings.ToLower(word), keyword):
		return fmt.Sprintf("; did you mean %q? Write keywords in full", keyword)
	}
	return fmt.Sprintf("; did you mean %q?", keyword)
}
