#!/bin/sh
# Builds cfgrade for Linux, macOS and Windows, with a list of checksums.
#
#	scripts/release.sh [FOLDER [OS/ARCH...]]
#
# FOLDER is dist by default. Each archive holds the program, the manual and the
# licences of the modules in the program. The bare Linux binaries are static,
# so they serve as the --binary of `cfgrade export gradescope` and `export prairielearn`.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "${1:-$root/dist}"
out=$(cd "${1:-$root/dist}" && pwd)
[ $# -eq 0 ] || shift
[ $# -gt 0 ] || set -- linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

cd "$root"
stage=$(mktemp -d)
embedded=internal/app/site/engine.wasm.gz
trap 'rm -rf "$stage" "$root/$embedded"' EXIT
trap 'exit 130' INT TERM
export CGO_ENABLED=0

# modules OS ARCH PACKAGE lists the folder of each module that the package includes, after its path.
modules() {
	GOOS=$1 GOARCH=$2 go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' "$3"
}

# licences OS ARCH FOLDER copies the licences of Go and of each module, and fails if one has none.
licences() {
	mkdir -p "$3/go"
	goroot=$(go env GOROOT)
	# Some packagers of Go keep its licence beside the tree.
	cp "$goroot/LICENSE" "$3/go/" 2>/dev/null || cp "$goroot/../LICENSE" "$3/go/"
	{
		modules "$1" "$2" ./cmd/cfgrade
		modules wasip1 wasm ./cmd/cfgrade-engine
	} | sort -u | while read -r path folder; do
		mkdir -p "$3/$path"
		find "$folder" -maxdepth 1 -type f \( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'patents*' \) -exec cp {} "$3/$path/" \;
		[ -n "$(ls "$3/$path")" ] || { echo "$path has no licence file" >&2 && exit 1; }
	done
	# PDFium is no module, but comes compiled inside one.
	cp -R "$stage/pdfium" "$3/pdfium"
	chmod -R u+w "$3"
}

scripts/pdfium-licences.sh "$stage/pdfium"

engine_flags=()
while IFS= read -r flag; do
	engine_flags+=("$flag")
done <internal/app/site/engine-flags.txt
GOOS=wasip1 GOARCH=wasm go build "${engine_flags[@]}" -o "$out/cfgrade-engine.wasm" ./cmd/cfgrade-engine
gzip -9 -n <"$out/cfgrade-engine.wasm" >"$embedded"

go build -trimpath -o "$stage/host" ./cmd/cfgrade
version=$("$stage/host" --version | cut -d' ' -f3)

for target; do
	os=${target%/*} arch=${target#*/}
	name=cfgrade-$version-$os-$arch suffix=
	[ "$os" != windows ] || suffix=.exe
	folder=$stage/$name
	mkdir -p "$folder/completions"
	GOOS=$os GOARCH=$arch go build -tags release -trimpath -ldflags='-s -w' -o "$folder/cfgrade$suffix" ./cmd/cfgrade
	cp "$folder/cfgrade$suffix" "$out/cfgrade-$os-$arch$suffix"
	cp -R LICENSE README.md docs examples "$folder/"
	cp cmd/cfgrade/completions/* "$folder/completions/"
	"$stage/host" man >"$folder/cfgrade.1"
	licences "$os" "$arch" "$folder/licences"
	if [ "$os" = windows ]; then
		archive=$out/$name.zip
		rm -f "$archive"
		(cd "$stage" && zip -qr "$archive" "$name")
	else
		archive=$out/$name.tar.gz
		tar -czf "$archive" -C "$stage" "$name"
	fi
	echo "$archive"
done

cd "$out"
if command -v sha256sum >/dev/null; then
	sha256sum cfgrade-* >SHA256SUMS
else
	shasum -a 256 cfgrade-* >SHA256SUMS
fi
