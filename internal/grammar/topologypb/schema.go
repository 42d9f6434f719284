// Package topologypb holds the Protocol Buffers schema of topology.pb and the Go generated from it.
package topologypb

import _ "embed" // for Schema

// Format is the version of the schema. Any change that an older reader would misread or refuse raises it.
const Format = 1

// Schema is the text of topology.proto.
//
//go:embed topology.proto
var Schema []byte
