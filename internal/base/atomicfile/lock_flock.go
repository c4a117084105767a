//go:build linux || darwin || freebsd || netbsd || openbsd

package atomicfile

import (
	"os"
	"syscall"
)

// lockFolder waits for any other cfgrade that is replacing a file there. The
// lock ends with its process. Where the file system has no locks, it does nothing.
func lockFolder(path string) (unlock func()) {
	folder, err := os.Open(path)
	if err != nil {
		return func() {}
	}
	for syscall.Flock(int(folder.Fd()), syscall.LOCK_EX) == syscall.EINTR {
	}
	return func() { _ = folder.Close() }
}
