package main

import (
	"os"
	"runtime/debug"
)

// collectLazily suits a command that soon ends: it trades memory for time until the heap is large.
// The user's own settings come first.
func collectLazily() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		const percent, largeHeap = 300, 1750 << 20
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(largeHeap)
	}
}
