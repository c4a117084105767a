package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync/atomic"
)

// ballast is never touched, so it takes no memory. It keeps the collector from
// running every few answers while the live heap is small.
var ballast atomic.Pointer[[ballastBytes]byte]

const ballastBytes = 32 << 20

// calmCollector puts off the first collection until the heap is as large as the
// ballast, and makes the ballast then. A short command thus pays for neither.
func calmCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	const firstHeap = 4 << 20 // at which the collector first runs, at 100 percent
	usual := debug.SetGCPercent(100 * ballastBytes / firstHeap)
	runtime.AddCleanup(new([64]byte), func(percent int) {
		ballast.Store(new([ballastBytes]byte))
		debug.SetGCPercent(percent)
	}, usual)
}
