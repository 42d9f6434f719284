//go:build race

package verify

const sampled = true
