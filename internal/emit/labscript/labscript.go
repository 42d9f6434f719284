// Package labscript holds the script that builds a compiled network in Mininet.
package labscript

import _ "embed" // for Text

// File is the name of the script in a compiled network.
const File = "lab.py"

// Text is the script. It is the same for every network, so no text of a configuration can become code.
//
//go:embed lab.py
var Text []byte
