package grammartest

import (
	"os"
	"path/filepath"
	"testing"
)

// Corpus returns the folder of a third-party collection under CFGRADE_CORPUS.
// The collections are other people's work and are not distributed, so the test
// is skipped without them.
func Corpus(t testing.TB, name string) string {
	t.Helper()
	root := os.Getenv("CFGRADE_CORPUS")
	dir := filepath.Join(root, name)
	if _, err := os.Stat(dir); root == "" || err != nil {
		t.Skipf("set CFGRADE_CORPUS to a folder that holds the %s collection", name)
	}
	return dir
}
