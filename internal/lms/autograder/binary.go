package autograder

import (
	"bytes"
	"debug/buildinfo"
	"debug/elf"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
)

const (
	command = "github.com/cfgrade/cfgrade/cmd/cfgrade"
	// glibcMinor is the C library of Ubuntu 22.04, which both platforms run: 2.35.
	glibcMinor = 35
	howToBuild = "in a clone of cfgrade, run\n\n" +
		"  CGO_ENABLED=0 GOOS=linux GOARCH=amd64 go build -o cfgrade-linux-amd64 ./cmd/cfgrade\n\n" +
		"and add --binary cfgrade-linux-amd64"
)

// readBinary returns the cfgrade at path, or the running one if path is empty,
// once it is sure that the platforms' x86-64 Linux workers can run it.
func readBinary(path string) (data []byte, warnings []string, err error) {
	name := path
	if path == "" {
		name = "this cfgrade"
		path, err = os.Executable()
		if err != nil {
			return nil, nil, fmt.Errorf("cannot find %s: %w; %s", name, err, howToBuild)
		}
	}
	data, err = os.ReadFile(path)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	static, err := inspect(data)
	if err != nil {
		return nil, nil, fmt.Errorf("%s %w; %s", name, err, howToBuild)
	}
	if !static {
		warnings = []string{name + " is not static. It runs on the platform's Ubuntu 22.04 image; " +
			"for another image, build one with CGO_ENABLED=0 and add --binary"}
	}
	return data, warnings, nil
}

func inspect(data []byte) (static bool, err error) {
	f, err := elf.NewFile(bytes.NewReader(data))
	if err != nil || f.Machine != elf.EM_X86_64 {
		return false, errNotLinux
	}
	info, err := buildinfo.Read(bytes.NewReader(data))
	if err != nil || strings.TrimSuffix(info.Path, ".test") != command {
		return false, errors.New("is not cfgrade")
	}
	for _, s := range info.Settings {
		if s.Key == "GOOS" && s.Value != "linux" {
			return false, errNotLinux
		}
	}
	for _, p := range f.Progs {
		if p.Type == elf.PT_INTERP {
			if loader, _ := io.ReadAll(p.Open()); !fitsUbuntu(f, string(loader)) {
				return false, errors.New("needs a C library that the platform's workers do not have")
			}
			return false, nil
		}
	}
	return true, nil
}

var errNotLinux = errors.New("is not a program for x86-64 Linux, which the platform's workers run")

// fitsUbuntu accepts what a plain "go install" gives on most Linux systems
// that have a C compiler: a binary that uses a few old functions of glibc.
func fitsUbuntu(f *elf.File, loader string) bool {
	symbols, err := f.ImportedSymbols()
	if err != nil || loader != "/lib64/ld-linux-x86-64.so.2\x00" {
		return false
	}
	for _, s := range symbols {
		var minor int
		if _, err := fmt.Sscanf(s.Version, "GLIBC_2.%d", &minor); s.Version != "" && (err != nil || minor > glibcMinor) {
			return false
		}
	}
	return true
}
