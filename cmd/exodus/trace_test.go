package main

import (
	"strings"
	"testing"
)

func TestALongLineDoesNotEndTheTrace(t *testing.T) {
	dir := t.TempDir()
	exodus := func(stdin string, arguments ...string) string {
		var stdout, stderr strings.Builder
		if code := run(terminal{stdin: strings.NewReader(stdin), stdout: &stdout, stderr: &stderr}, arguments); code != exitDone {
			t.Fatalf("exit status %d: %s", code, &stderr)
		}
		return stdout.String()
	}
	exodus("hostname r\ninterface lan\n ip address 10.0.0.1 255.255.255.0\n", "-", "-o", dir)
	const packet = `{"proto": "icmp", "src": "10.0.0.9", "dst": "10.0.0.1"}`
	results := exodus(packet+strings.Repeat(" ", 1<<20)+"\n"+packet, "trace", dir, "--json")
	if strings.Count(results, `"verdict":"local"`) != 2 {
		t.Errorf("want two results; got:\n%s", results)
	}
}
