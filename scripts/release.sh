#!/bin/sh
# Builds cfgrade for Linux, macOS and Windows, with a list of checksums.
#
#	scripts/release.sh [FOLDER [OS/ARCH...]]
#
# FOLDER is dist by default. The Linux binaries are static, so they also serve
# as the --binary of `cfgrade export gradescope` and `export prairielearn`.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${1:-$root/dist}"
out=$(cd "${1:-$root/dist}" && pwd)
[ $# -eq 0 ] || shift
[ $# -gt 0 ] || set -- linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

cd "$root"
for target; do
	os=${target%/*} arch=${target#*/}
	file=$out/cfgrade-$os-$arch
	[ "$os" != windows ] || file=$file.exe
	CGO_ENABLED=0 GOOS=$os GOARCH=$arch go build -trimpath -ldflags='-s -w' -o "$file" ./cmd/cfgrade
	echo "$file"
done

cd "$out"
if command -v sha256sum >/dev/null; then
	sha256sum cfgrade-* >SHA256SUMS
else
	shasum -a 256 cfgrade-* >SHA256SUMS
fi
