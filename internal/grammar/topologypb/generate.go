package topologypb

// The plugin is built from the protobuf module that go.mod pins, so it always matches the runtime library.

//go:generate go build -o ../../../.tools/protoc-gen-go google.golang.org/protobuf/cmd/protoc-gen-go
//go:generate protoc --plugin=protoc-gen-go=../../../.tools/protoc-gen-go --go_out=. --go_opt=paths=source_relative topology.proto
