package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// ballast is never touched, so it takes no memory. It keeps the collector from
// running every few answers while the live heap is small.
var ballast []byte

// calmCollector makes the ballast. That would itself start a collection, which
// a short command can do without, so the first is put off until it would be due.
func calmCollector() {
	const (
		ballastBytes = 32 << 20
		firstHeap    = 4 << 20 // at which the collector first runs, at 100 percent
	)
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(100 * 2 * ballastBytes / firstHeap)
	ballast = make([]byte, ballastBytes)
	garbage := new(*byte)
	runtime.AddCleanup(garbage, func(percent int) {
		debug.SetGCPercent(percent)
		runtime.KeepAlive(ballast)
	}, usual)
}
