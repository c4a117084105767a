package fonts

// The layouts of Computer Modern's maths fonts, which other TeX fonts follow.
// Each line is 16 codes.

func texMathItalic(code rune) rune {
	return place(code, 0x00, ""+
		"ΓΔΘΛΞΠΣΥΦΨΩαβγδε"+
		"ζηθικλμνξπρστυφχ"+
		"ψ ε             "+
		"0123456789.,</>*"+
		"∂ABCDEFGHIJKLMNO"+
		"PQRSTUVWXYZ  #  "+
		"labcdefghijklmno"+
		"pqrstuvwxyz")
}

// texMathSymbol gives the stroke of ≠ as a combining character, and the
// upright of ↦ as a space of no width.
func texMathSymbol(code rune) rune {
	return place(code, 0x00, ""+
		"−·×∗÷⋄±∓⊕⊖⊗⊘⊙○∘•"+
		"≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻"+
		"←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝"+
		"′∞∈∋△▽\u0338\u200b∀∃¬∅ℜℑ⊤⊥"+
		"ℵABCDEFGHIJKLMNO"+
		"PQRSTUVWXYZ∪∩⊎∧∨"+
		"⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀")
}

// texLargeSymbol knows the brackets that come in one piece, and the parts of braces.
func texLargeSymbol(code rune) rune {
	isPartOfBrace := code >= 0x38 && code <= 0x3E || code >= 0x7A && code <= 0x7D
	if isPartOfBrace {
		return PartOfBrace
	}
	if code >= 0x68 {
		return place(code, 0x68, "[]⌊⌋⌈⌉{}")
	}
	return place(code, 0x00, ""+
		"()[]⌊⌋⌈⌉{}⟨⟩|‖/\\"+
		"()()[]⌊⌋⌈⌉{}⟨⟩/\\"+
		"()[]⌊⌋⌈⌉{}⟨⟩/\\/\\")
}

// Bitmap reads a code of a font with no name and no table. pdfTeX makes those
// of text fonts in the T1 encoding, which is ASCII with ligatures before it.
func Bitmap(code rune) rune {
	if code > ' ' && code <= '~' {
		return code
	}
	return place(code, 0x10, "“”„«»–—    ﬀﬁﬂﬃﬄ")
}
