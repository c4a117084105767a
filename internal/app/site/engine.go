package site

import (
	"bytes"
	"compress/gzip"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
)

// An Engine is cmd/cfgrade-engine as WebAssembly, compressed with gzip.
type Engine []byte

const (
	module       = "github.com/cfgrade/cfgrade"
	engineFolder = "cmd/cfgrade-engine"
	howToGet     = "Use a release of cfgrade, which has the engine built in; or run this command in a clone of cfgrade, with Go installed; or, in a clone, run\n\n" +
		"  GOOS=wasip1 GOARCH=wasm go build -buildmode=c-shared -o cfgrade-engine.wasm ./" + engineFolder + "\n\n" +
		"and add --engine cfgrade-engine.wasm"
)

// FindEngine returns the engine in file, if that is named; else the one built
// into a release; else one that it compiles. tell gets what the user should know.
func FindEngine(ctx context.Context, file string, tell func(string)) (Engine, error) {
	switch {
	case file != "":
		return readEngine(file, tell)
	case embedded != nil:
		return embedded, nil
	}
	clone := findClone()
	if _, err := exec.LookPath("go"); clone == "" || err != nil {
		return nil, errors.New("this build of cfgrade has no engine for the page. " + howToGet)
	}
	tell("compiling the page's engine from " + clone + "; the first time takes a minute")
	return compile(ctx, clone, tell)
}

// findClone prefers the source from which this program was built, since its
// engine grades alike, to a clone around the working folder.
func findClone() string {
	_, thisFile, _, _ := runtime.Caller(0)
	working, _ := os.Getwd()
	for _, start := range []string{filepath.Dir(thisFile), working} {
		for folder := start; filepath.IsAbs(folder) && folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
			if isClone(folder) {
				return folder
			}
		}
	}
	return ""
}

func isClone(folder string) bool {
	goMod, _ := os.ReadFile(filepath.Join(folder, "go.mod"))
	words := bytes.Fields(goMod)
	_, err := os.Stat(filepath.Join(folder, engineFolder))
	return err == nil && len(words) > 1 && string(words[1]) == module
}

// engineFlags has one flag a line, and scripts/release.sh reads it too. The readers
// take little of the time, and without inlining them the page is 6% smaller.
//
//go:embed engine-flags.txt
var engineFlags string

func compile(ctx context.Context, clone string, tell func(string)) (Engine, error) {
	scratch, err := os.MkdirTemp("", "cfgrade-engine")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	file := filepath.Join(scratch, "cfgrade-engine.wasm")
	options := []string{"build"}
	for flag := range strings.Lines(engineFlags) {
		options = append(options, strings.TrimSpace(flag))
	}
	build := exec.CommandContext(ctx, "go", append(options, "-o", file, "./"+engineFolder)...)
	build.Dir = clone
	build.Env = append(os.Environ(), "GOOS=wasip1", "GOARCH=wasm", "CGO_ENABLED=0")
	output, err := build.CombinedOutput()
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case err != nil:
		return nil, fmt.Errorf("the page's engine does not compile in %s (%w):\n%s", clone, err, bytes.TrimSpace(output))
	}
	return readEngine(file, tell)
}

func readEngine(file string, tell func(string)) (Engine, error) {
	wasm, err := os.ReadFile(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, errors.Unwrap(err))
	}
	if !isEngine(wasm) {
		return nil, fmt.Errorf("%s is not cfgrade's engine. %s", file, howToGet)
	}
	if theirs, ours := revisionOf(wasm), ownRevision(); theirs != "" && ours != "" && theirs != ours {
		tell(fmt.Sprintf("the engine is from commit %.7s and this cfgrade from %.7s, so the page may grade differently", theirs, ours))
	}
	var packed bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // as in a release; the level is valid
	_, err = packer.Write(wasm)
	err = errors.Join(err, packer.Close())
	return packed.Bytes(), err
}

// isEngine goes by the build information, which Go stores as lines of text.
func isEngine(wasm []byte) bool {
	has := func(line string) bool { return bytes.Contains(wasm, []byte(line+"\n")) }
	return bytes.HasPrefix(wasm, []byte("\x00asm")) && has("path\t"+module+"/"+engineFolder) && has("build\t-buildmode=c-shared")
}

func revisionOf(wasm []byte) string {
	if m := regexp.MustCompile("build\tvcs.revision=([0-9a-f]+)\n").FindSubmatch(wasm); m != nil {
		return string(m[1])
	}
	return ""
}

func ownRevision() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return ""
	}
	i := slices.IndexFunc(info.Settings, func(s debug.BuildSetting) bool { return s.Key == "vcs.revision" })
	if i < 0 {
		return ""
	}
	return info.Settings[i].Value
}
