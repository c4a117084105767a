#!/usr/bin/env bash
# Prints the two sources to the PDFs that the tests read.
set -euo pipefail
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

for engine in pdflatex xelatex; do
	"$engine" -interaction=batchmode -output-directory "$work" homework.tex >/dev/null
	mv "$work/homework.pdf" "$engine.pdf"
done

soffice "-env:UserInstallation=file://$work/office" --headless --infilter="HTML (StarWriter)" --convert-to pdf --outdir "$work" homework.html >/dev/null
mv "$work/homework.pdf" libreoffice.pdf

as_root=()
[ "$(id -u)" -ne 0 ] || as_root=(--no-sandbox)
chromium "${as_root[@]}" --headless --disable-gpu --disable-background-networking --disable-component-update \
	--user-data-dir="$work/chromium" --no-pdf-header-footer --print-to-pdf=chromium.pdf homework.html 2>/dev/null
