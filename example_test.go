package exodus_test

import (
	"fmt"
	"log"

	"github.com/exodus/exodus"
)

func ExampleCompile() {
	const configuration = `hostname edge
interface lan
 ip address 10.0.0.1 255.255.255.0
 ip access-group GUESTS in
`
	network, err := exodus.Compile([]exodus.Input{{File: "edge.cfg", Text: []byte(configuration)}}, exodus.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, warning := range network.Warnings {
		fmt.Println(warning.File, warning.Line, warning.Code)
	}
	fmt.Println("has flows:", len(network.Files["flows/edge.flows"]) > 0)
	// Output:
	// edge.cfg 4 undefined-reference
	// has flows: true
}

func ExampleCompile_errors() {
	const configuration = `hostname edge
interface lan
 ip address 10.0.0.300 255.255.255.0
`
	_, err := exodus.Compile([]exodus.Input{{File: "edge.cfg", Text: []byte(configuration)}}, exodus.Options{})
	fmt.Println(err)
	// Output:
	// edge.cfg:3:13: error: found 10.0.0.300, expected four numbers from 0 to 255 [invalid-value]
}
