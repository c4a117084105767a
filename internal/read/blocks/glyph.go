package blocks

import "strings"

// Glyph returns what a LaTeX command prints, for showing it to people. The
// readers fold some of these to what a keyboard has.
func Glyph(command string) (glyph string, known bool) {
	for _, g := range Glyphs() {
		if g.Command == command {
			return g.Text, true
		}
	}
	glyph, known = latexSymbols[command]
	return strings.NewReplacer("->", "→", "=>", "⇒", "<-", "←", "...", "…").Replace(glyph), known
}

// IsLatexWrapper reports whether a command only changes how its argument looks.
func IsLatexWrapper(command string) bool { return latexWrappers[command] }

// A MathGlyph is a character, and the command that prints it in LaTeX with amssymb.
type MathGlyph struct{ Text, Command string }

// Glyphs lists the characters of mathematics that exercises and answers use.
func Glyphs() []MathGlyph {
	const pairs = `→ rightarrow ← leftarrow ⇒ Rightarrow ⇐ Leftarrow ↔ leftrightarrow ⇔ Leftrightarrow ⟺ iff ↦ mapsto ⊢ vdash ⊣ dashv
		ε varepsilon ϵ epsilon α alpha β beta γ gamma δ delta λ lambda μ mu π pi ρ rho σ sigma τ tau φ varphi ψ psi ω omega
		Γ Gamma Δ Delta Λ Lambda Σ Sigma Ω Omega ℓ ell ∅ emptyset ∞ infty ⊥ bot ⊤ top □ square • bullet … ldots ′ prime
		∈ in ∉ notin ⊂ subset ⊆ subseteq ⊃ supset ⊇ supseteq ∪ cup ∩ cap ∖ setminus ∘ circ × times · cdot ÷ div ± pm
		≤ leq ≥ geq ≠ neq ≡ equiv ∼ sim ≈ approx ∧ wedge ∨ vee ¬ neg ∀ forall ∃ exists
		⟨ langle ⟩ rangle ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil`
	words := strings.Fields(pairs)
	glyphs := make([]MathGlyph, len(words)/2)
	for i := range glyphs {
		glyphs[i] = MathGlyph{words[2*i], words[2*i+1]}
	}
	return glyphs
}
