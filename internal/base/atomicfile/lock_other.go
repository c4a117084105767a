//go:build !(linux || darwin || freebsd || netbsd || openbsd)

package atomicfile

// lockFolder does nothing on a system that cannot lock a folder.
func lockFolder(string) (unlock func()) { return func() {} }
