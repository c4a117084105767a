//go:build release

package site

import _ "embed"

// embedded is written by scripts/release.sh, and never committed.
//
//go:embed engine.wasm.gz
var embedded []byte
