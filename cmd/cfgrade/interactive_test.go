//go:build unix

package main

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"
)

// interact starts the command. await reads its output up to a line that matches
// a pattern, and returns the match. interrupt expects it to end cleanly on Ctrl-C.
func interact(t *testing.T, args ...string) (await func(pattern string) string, interrupt func()) {
	command := exec.CommandContext(t.Context(), "cfgrade", args...)
	output, err := command.StdoutPipe()
	command.Stderr = command.Stdout
	if err != nil || command.Start() != nil {
		t.Fatal("cannot start cfgrade: ", err)
	}
	overdue := time.AfterFunc(time.Minute, func() { _ = command.Process.Kill() })
	t.Cleanup(func() { overdue.Stop() })
	lines := bufio.NewScanner(output)
	await = func(pattern string) string {
		t.Helper()
		for lines.Scan() {
			if match := regexp.MustCompile(pattern).FindString(lines.Text()); match != "" {
				return match
			}
		}
		t.Fatalf("the output ended without %q", pattern)
		return ""
	}
	return await, func() {
		if err := command.Process.Signal(os.Interrupt); err != nil || command.Wait() != nil {
			t.Errorf("after Ctrl-C: %v, %v", err, command.ProcessState)
		}
	}
}

func TestWatch(t *testing.T) {
	t.Chdir(t.TempDir())
	save := func(name, text string) {
		if err := os.WriteFile(name, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	save("hw.yaml", "solution: S -> a S b | ε")
	save("mine.txt", "S -> aSb | ab")
	await, interrupt := interact(t, "check", "hw.yaml", "mine.txt", "--watch")
	await("cannot derive ε")
	save("mine.txt", "S -> aSb | eps")
	await(`hw +pass`)
	save("hw.yaml", "solutoin: S -> c")
	await("solutoin")
	save("hw.yaml", "solution: S -> a S b | c | ε")
	await("cannot derive “c”")
	interrupt()
}

// TestServeManual runs the request in docs/serve.md, and compares the reply with the one shown.
func TestServeManual(t *testing.T) {
	manual, err := os.ReadFile("../../docs/serve.md")
	example := regexp.MustCompile("(?s)curl \\S+(/api/check) [^']*'(.*?)'.*?```json\n(.*?)```").FindStringSubmatch(string(manual))
	if example == nil {
		t.Fatal("the manual has no example: ", err)
	}
	await, interrupt := interact(t, "serve", "--addr", "127.0.0.1:0")
	defer interrupt()
	response, err := http.Post(await(`http://127.0.0.1:\d+`)+example[1], "application/json", strings.NewReader(example[2]))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	got, _ := io.ReadAll(response.Body)
	if compact := func(s string) string { return strings.Join(strings.Fields(s), "") }; compact(string(got)) != compact(example[3]) {
		t.Errorf("the manual's reply is out of date; the server says\n%s", got)
	}
}
