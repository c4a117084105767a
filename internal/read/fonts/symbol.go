package fonts

// symbol is the layout of Adobe's and Microsoft's Symbol, 16 codes a line. The
// upright pieces of its large brackets are what people pick for a bar.
func symbol(code rune) rune {
	if code == ' ' {
		return ' '
	}
	if code >= 0xA0 {
		return place(code, 0xA0, ""+
			"€ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓"+
			"°±″≥×∝∂•÷≠≡≈…|—↵"+
			"ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉"+
			"∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓"+
			"◊⟨®©™∑ |  |    |"+
			" ⟩∫ |  |  |")
	}
	return place(code, 0x20, ""+
		" !∀#∃%&∋()*+,-./"+
		"0123456789:;<=>?"+
		"≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟ"+
		"ΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"+
		" αβχδεφγηιϕκλμνο"+
		"πθρστυϖωξψζ{|}∼")
}

// wingdings knows the arrows that AutoCorrect makes of --> and ==>, and the bullets of lists.
func wingdings(code rune) rune {
	switch code {
	case ' ', '-', '>': // typed over an arrow, they keep its font
		return code
	case 0xE0:
		return '→'
	case 0xE8, 0xF0:
		return '⇒'
	case 0x6C, 0x6E, 0x71, 0x75, 0x76, 0x9F, 0xA1, 0xA7, 0xA8, 0xD8:
		return '•'
	case 0xFC:
		return '✓'
	}
	return Unknown
}

func wingdings3(code rune) rune {
	switch code {
	case 0x22, 0x67, 0x92:
		return '→'
	}
	return Unknown
}

// symbolStandIn reads a code of Symbol or Wingdings where the font's name does
// not say which: only those signs that no other reading of the code would suit.
func symbolStandIn(code rune) rune {
	switch code {
	case 0xE0, 0xE8, 0xA7:
		return wingdings(code)
	case ' ', 'e', 'l', '|', 0xAE, 0xB3, 0xB7, 0xBD, 0xC8, 0xCE, 0xDE:
		return symbol(code)
	}
	return Unknown
}
