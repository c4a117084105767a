package atomicfile

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// Guard returns an error if output is one of the inputs or lies inside one.
// It compares files rather than names, so it sees through links and letter
// case. Inputs that are not on disk, such as "" and "-", are passed over.
func Guard(output string, inputs ...string) error {
	target, exists, err := nearestExisting(output)
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", output, err)
	}
	var chain []os.FileInfo // target, then each folder above it
	for dir := target; ; dir = filepath.Dir(dir) {
		info, err := os.Stat(dir)
		if err != nil {
			return fmt.Errorf("cannot write %s: %w", output, err)
		}
		chain = append(chain, info)
		if dir == filepath.Dir(dir) {
			break
		}
	}
	for _, input := range inputs {
		in, err := os.Stat(input)
		if err != nil {
			continue
		}
		for depth, info := range chain {
			switch {
			case !os.SameFile(in, info):
			case depth == 0 && exists:
				return fmt.Errorf("writing %s would replace the input %s; choose another name", output, input)
			default:
				return fmt.Errorf("%s lies inside the input %s; write it somewhere else", output, input)
			}
		}
	}
	return nil
}

// nearestExisting returns the real path of path, or of the closest folder
// above it that exists.
func nearestExisting(path string) (resolved string, itself bool, err error) {
	if !filepath.IsAbs(path) {
		cwd, err := os.Getwd()
		if err != nil {
			return "", false, err
		}
		// Not filepath.Join or Dir, which would drop "link/.." without following it.
		path = cwd + string(filepath.Separator) + path
	}
	for itself = true; ; itself = false {
		resolved, err := filepath.EvalSymlinks(path)
		parent, _ := filepath.Split(strings.TrimRight(filepath.FromSlash(path), string(filepath.Separator)))
		if err == nil || parent == "" || parent == path {
			return resolved, itself, err
		}
		path = parent
	}
}
