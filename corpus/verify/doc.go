// Package verify tests exodus verify and exodus diff on whole networks. Under the race detector it takes a sample.
package verify
