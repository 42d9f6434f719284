//go:build unix

package main

import (
	"bufio"
	"context"
	"crypto/tls"
	"encoding/json"
	"io"
	"log/slog"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestAControllersLife(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "net")
	expect := func(code int, text string, arguments ...string) {
		t.Helper()
		var out strings.Builder
		if got := run(terminal{stdout: &out, stderr: &out}, arguments); got != code || !strings.Contains(out.String(), text) {
			t.Fatalf("exodus %s gave %d and\n%s\nwant %d and %q", arguments, got, &out, code, text)
		}
	}
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	expect(exitDone, "Wrote", filepath.Join("..", "..", "corpus", "dmz"), "-o", dir)

	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	// TestMain has put exodus on the path.
	process := exec.CommandContext(ctx, "exodus", "run", dir, "--listen", "127.0.0.1:0", "--metrics", "127.0.0.1:0", "--log-format", "json")
	stderr, err := process.StderrPipe()
	check(err)
	check(process.Start())
	lines := bufio.NewScanner(stderr)
	logs := func(message string) (entry struct{ Msg, Address, URL string }) {
		t.Helper()
		for !strings.Contains(entry.Msg, message) {
			if !lines.Scan() {
				t.Fatalf("the log ends without %q", message)
			}
			check(json.Unmarshal(lines.Bytes(), &entry))
		}
		return entry
	}
	metrics := logs("serving metrics").URL
	if address := logs("listening").Address; !strings.HasPrefix(address, "127.0.0.1:") || strings.HasSuffix(address, ":0") {
		t.Errorf("it listens on %q", address)
	}
	response, err := http.Get(metrics)
	check(err)
	defer response.Body.Close()
	if page, _ := io.ReadAll(response.Body); !strings.Contains(string(page), `exodus_switch_connected{switch="int"} 0`) {
		t.Errorf("the metrics are:\n%s", page)
	}
	expect(exitDone, "globalPort", "show", dir, "nat")
	expect(exitDone, `"connected": false`, "show", dir, "switches", "--json")
	expect(exitFailed, "another controller is using it", "run", dir, "--listen", "127.0.0.1:0")

	program := filepath.Join(dir, "controller.flg")
	text, err := os.ReadFile(program)
	check(err)
	reload := func(addition string) {
		check(os.WriteFile(program, append(text, addition...), 0o600))
		check(process.Process.Signal(syscall.SIGHUP))
	}
	expect(exitFailed, `there is no table "guests"`, "show", dir, "guests")
	reload(`TABLE guests(name: string); ROWS guests { "printer"; }`)
	logs("program reloaded")
	expect(exitDone, "printer", "show", dir, "guests")
	reload(`ROWS guests { "scanner"; }`)
	logs("no table is named guests")
	logs("reload refused")
	expect(exitDone, "printer", "show", dir, "guests")

	check(process.Process.Signal(syscall.SIGTERM))
	logs("stopped")
	check(process.Wait())
	expect(exitFailed, "no controller is running", "show", dir, "nat")
}

func TestListeningBeyondLoopbackWithoutTLSIsWarnedOf(t *testing.T) {
	for address, exposed := range map[string]bool{
		"127.0.0.1": false, "127.9.9.9": false, "::1": false, "0.0.0.0": true, "::": true, "192.0.2.1": true,
	} {
		for _, s := range []service{{}, {tls: &tls.Config{}}} {
			var log strings.Builder
			s.Log = slog.New(slog.NewTextHandler(&log, nil))
			s.warnIfExposed(&net.TCPAddr{IP: net.ParseIP(address), Port: 6653})
			if warned := strings.Contains(log.String(), "beyond loopback"); warned != (exposed && s.tls == nil) {
				t.Errorf("on %s, with TLS %v, the log is %q", address, s.tls != nil, &log)
			}
		}
	}
}
