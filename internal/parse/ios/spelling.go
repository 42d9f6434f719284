package ios

import (
	"fmt"
	"strings"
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
			distance = editDistance(word, keyword)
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

// editDistance counts the insertions, deletions, replacements and swaps of neighbours that turn a into b.
func editDistance(a, b string) int {
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, previous, row = previous, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			replace := previous[j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			row[j] = min(replace, previous[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
