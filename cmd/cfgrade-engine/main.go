//go:build wasip1

// Command cfgrade-engine grades inside the page that "cfgrade export site" writes.
//
//	GOOS=wasip1 GOARCH=wasm go build -buildmode=c-shared -o engine.wasm ./cmd/cfgrade-engine
//
// It is built for WASI, whose interface is the same for every version of Go, so
// the page needs no script from the toolchain that built it.
package main

import (
	"context"
	"encoding/json"
	"os"
	"runtime"

	"github.com/cfgrade/cfgrade/internal/app/selfcheck"
)

var engine selfcheck.Engine

// ballast is never touched. It keeps the collector from running several times
// in each check while the live heap is small.
var ballast = make([]byte, 16<<20)

// respond reads one call from standard input, and writes the reply to standard output.
//
//go:wasmexport respond
func respond() {
	var call selfcheck.Call
	if err := json.NewDecoder(os.Stdin).Decode(&call); err != nil {
		panic(err) // the page says that the engine failed
	}
	if err := json.NewEncoder(os.Stdout).Encode(engine.Respond(context.Background(), call)); err != nil {
		panic(err)
	}
	runtime.KeepAlive(ballast)
}

func main() {}
