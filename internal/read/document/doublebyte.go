//go:build !wasm

package document

import (
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

func doubleBytePages() []codePage {
	return []codePage{
		{name: "EUC-KR", encoding: korean.EUCKR, rarity: 1.5, everyday: [2]byte{0xb0, 0xc8}},
		{name: "GBK", encoding: simplifiedchinese.GBK, rarity: 2, everyday: [2]byte{0xb0, 0xd7}},
		{name: "Big5", encoding: traditionalchinese.Big5, rarity: 2.5, everyday: [2]byte{0xa4, 0xc6}},
		{name: "Shift JIS", encoding: japanese.ShiftJIS, rarity: 2, everyday: [2]byte{0x82, 0x98}},
	}
}
