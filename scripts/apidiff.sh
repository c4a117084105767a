#!/usr/bin/env bash
# Fails if a Go program written against a release would no longer compile.
# Each release's API is kept in testdata/api, so that no git history is needed:
#
#   scripts/apidiff.sh                 compare with every release
#   scripts/apidiff.sh --record NAME   in a checkout of a release, record its API
set -euo pipefail
cd "$(dirname "$0")/.."

version=v0.0.0-20261121134650-e1094eeca1b5
tools=${XDG_CACHE_HOME:-$HOME/.cache}/cfgrade/apidiff-$version
[ -x "$tools/apidiff" ] || GOBIN=$tools go install "golang.org/x/exp/cmd/apidiff@$version"

if [ "${1:-}" = --record ]; then
	mkdir -p "testdata/api/$2"
	touch "testdata/api/$2/harmless.txt"
	for package in $(go list -f '{{if ne .Name "main"}}{{.ImportPath}}{{end}}' ./... | grep -v /internal/); do
		GOFLAGS=-trimpath "$tools/apidiff" -w "testdata/api/$2/${package##*/}.api" "$package"
	done
	exit
fi

for recorded in testdata/api/*/*.api; do
	name=$(basename "$recorded" .api)
	package=./$name
	[ "$name" != cfgrade ] || package=.
	broken=$("$tools/apidiff" -incompatible "$recorded" "$package")
	broken=$(grep -vxFf "$(dirname "$recorded")/harmless.txt" <<<"$broken" || true)
	if [ -n "$broken" ]; then
		printf '%s breaks %s:\n%s\n' "$package" "$recorded" "$broken"
		exit 1
	fi
done
