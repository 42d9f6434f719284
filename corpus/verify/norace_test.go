//go:build !race

package verify

const sampled = false
