//go:build !wasm

package pdf

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"time"

	"github.com/klippa-app/go-pdfium"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

const (
	maxMemoryBytes = 256 << 20
	wasmPageBytes  = 64 << 10
	maxOpenFiles   = 4

	// patience stops PDFium on a file that makes it loop. Its work cannot be
	// counted from outside, so this is a clock, set far above any real file.
	patience = 2 * time.Minute
)

// engine is PDFium, compiled to machine code when the first PDF is met. It
// runs as WebAssembly, and so sees no file and no network.
var engine = sync.OnceValues(func() (pdfium.Pool, error) {
	config := wazero.NewRuntimeConfig().
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).
		WithMemoryLimitPages(maxMemoryBytes / wasmPageBytes).
		WithCloseOnContextDone(true)
	if cache, err := openCache(); err == nil {
		pool, err := start(config.WithCompilationCache(cache))
		if err == nil {
			return pool, nil
		}
	}
	// A cache that is missing, read-only or damaged costs only time.
	return start(config)
})

func openCache() (wazero.CompilationCache, error) {
	folder, err := os.UserCacheDir()
	if err != nil {
		return nil, err
	}
	return wazero.NewCompilationCacheWithDir(filepath.Join(folder, "cfgrade", "pdfium"))
}

func start(config wazero.RuntimeConfig) (pdfium.Pool, error) {
	return webassembly.Init(webassembly.Config{
		Context:       experimental.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0)),
		MaxTotal:      maxOpenFiles,
		RuntimeConfig: config,
		FSConfig:      wazero.NewFSConfig(),
		Stdout:        io.Discard,
		Stderr:        io.Discard,
	})
}

// A file is an open PDF, in an instance of PDFium that no other file shares.
type file struct {
	pdfium.Pdfium
	document references.FPDF_DOCUMENT
	pages    int

	glyphsLeft, shapesLeft int
}

// A stop is the panic with which a failed call or a limit unwinds to withFile.
type stop struct{ err error }

// must spares each of the many calls into PDFium its own error path.
func must[Response any](response *Response, err error) *Response {
	if err != nil {
		panic(stop{errDamaged})
	}
	return response
}

// withFile opens the PDF, calls use and closes it.
func withFile(data []byte, use func(*file)) error {
	if !bytes.Contains(data, []byte("endobj")) { // not worth starting the engine for
		return errDamaged
	}
	pool, err := engine()
	if err != nil {
		return fmt.Errorf("cannot be opened on this machine: %w", err)
	}
	instance, err := pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return fmt.Errorf("cannot be opened on this machine: %w", err)
	}
	done := make(chan struct{})
	go func() {
		defer close(done)
		err = openAndUse(instance, data, use)
	}()
	select {
	case <-done:
		_ = instance.Close() // its memory is dropped either way
		return err
	case <-time.After(patience):
		_ = instance.Kill()
		<-done
		return errTooComplex
	}
}

func openAndUse(instance pdfium.Pdfium, data []byte, use func(*file)) (err error) {
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case stop:
			err = fault.err
		default:
			err = fmt.Errorf("could not be read, through a fault in cfgrade: %v", fault)
		}
	}()
	opened, err := instance.OpenDocument(&requests.OpenDocument{File: &data})
	if errors.Is(err, pdfiumerrors.ErrPassword) {
		return errLocked
	}
	f := &file{Pdfium: instance, document: must(opened, err).Document, glyphsLeft: maxGlyphs, shapesLeft: maxShapes}
	f.pages = must(f.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: f.document})).PageCount
	use(f)
	return nil
}

// spend takes n from one of the file's allowances.
func spend(left *int, n int) {
	*left -= n
	if *left < 0 {
		panic(stop{errTooComplex})
	}
}
