//go:build !wasm

package pdf

import (
	"bytes"
	"fmt"
	"image/png"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"
)

// A page is drawn to fit this frame: A4 at about 150 dots an inch.
const imageWidth, imageHeight = 1240, 1754

// Pages returns the number of pages.
func Pages(data []byte) (int, error) {
	pages := 0
	err := withFile(data, func(f *file) { pages = f.pages })
	return pages, err
}

// PageImage draws a page, counted from 0, with its annotations, as a PNG.
func PageImage(data []byte, index int) ([]byte, error) {
	var image bytes.Buffer
	err := withFile(data, func(f *file) {
		if index < 0 || index >= f.pages {
			panic(stop{fmt.Errorf("has no page %d", index+1)})
		}
		drawn := must(f.RenderPageInPixels(&requests.RenderPageInPixels{
			Page:        f.loadPage(index),
			Width:       imageWidth,
			Height:      imageHeight,
			RenderFlags: enums.FPDF_RENDER_FLAG_ANNOT,
		}))
		defer drawn.Cleanup()
		encoder := png.Encoder{CompressionLevel: png.BestSpeed}
		if err := encoder.Encode(&image, drawn.Result.RenderedImage); err != nil {
			panic(stop{errDamaged})
		}
	})
	return image.Bytes(), err
}
