//go:build !release

package site

var embedded []byte
