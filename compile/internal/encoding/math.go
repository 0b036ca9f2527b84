package encoding

const (
	extendedASCII = `
000: ⋅ ↓ α β ∧ ¬ ∈ π λ γ δ ↑ ± ⊕ ∞ ∂
020: ⊂ ⊃ ∩ ∪ ∀ ∃ ⊗ ⇆ ← → ≠ ⋄ ≤ ≥ ≡ ∨
040: space 047: ’=' 140: ‘=` + "`" + ` 177: ∫`

	mathItalic = capitalGreek + `α β γ δ ϵ
020: ζ η θ ι κ λ U+03BC=µ ν ξ π ρ σ τ υ ϕ χ
040: ψ ω ε ϑ ϖ ϱ ς φ ↼ ↽ ⇀ ⇁ arrowhookleft arrowhookright ▷ ◁
072: . , < / > ⋆ ∂ 133: ♭ ♮ ♯ ⌣ ⌢ ℓ 173: ı ȷ ℘ vector ⁀`

	mathSymbols = `
000: − ⋅=· × ∗ ÷ ⋄ ± ∓ ⊕ ⊖ ⊗ ⊘ ⊙ ◯ ∘ ∙=•
020: ≍ ≡ ⊆ ⊇ ≤ ≥ ⪯ ⪰ ∼ ≈ ⊂ ⊃ ≪ ≫ ≺ ≻
040: ← → ↑ ↓ ↔ ↗ ↘ ≃ ⇐ ⇒ ⇑ ⇓ ⇔ ↖ ↙ ∝
060: ′ ∞ ∈ ∋ △ ▽ U+0338 mapstochar ∀ ∃ ¬ ∅ ℜ ℑ ⊤ ⊥
100: ℵ 133: ∪ ∩ ⊎ ∧ ∨
140: ⊢ ⊣ ⌊ ⌋ ⌈ ⌉ { } ⟨ ⟩ |=∣ ‖=∥ ↕ ⇕ \=∖ ≀
160: √ ⨿ ∇ ∫ ⊔ ⊓ ⊑ ⊒ § † ‡ ¶ ♣ ♢ ♡ ♠`

	// The smallest size of each symbol has its character, and the larger ones are its variants.
	mathExtension = `
000: ( ) [ ] ⌊ ⌋ ⌈ ⌉ { } ⟨ ⟩ |=∣ ‖=∥ / \
020: (.s2 ).s2 (.s3 ).s3 [.s3 ].s3 ⌊.s3 ⌋.s3 ⌈.s3 ⌉.s3 {.s3 }.s3 ⟨.s3 ⟩.s3 /.s3 \.s3
040: (.s4 ).s4 [.s4 ].s4 ⌊.s4 ⌋.s4 ⌈.s4 ⌉.s4 {.s4 }.s4 ⟨.s4 ⟩.s4 /.s4 \.s4 /.s2 \.s2
060: ⎛ ⎞ ⎡ ⎤ ⎣ ⎦ ⎢ ⎥ ⎧ ⎫ ⎩ ⎭ ⎨ ⎬ ⎪ ⏐
100: ⎝ ⎠ ⎜ ⎟ ⟨.s2 ⟩.s2 ⨆ ⨆.display ∮ ∮.display ⨀ ⨀.display ⨁ ⨁.display ⨂ ⨂.display
120: ∑ ∏ ∫ ⋃ ⋂ ⨄ ⋀ ⋁ ∑.display ∏.display ∫.display ⋃.display ⋂.display ⨄.display ⋀.display ⋁.display
140: ∐ ∐.display ˆ ˆ.s2 ˆ.s3 ˜ ˜.s2 ˜.s3 [.s2 ].s2 ⌊.s2 ⌋.s2 ⌈.s2 ⌉.s2 {.s2 }.s2
160: √ √.s2 √.s3 √.s4 ⎷ √.extender √.top ‖.extender ↑ ↓
172: bracetipdownleft bracetipdownright bracetipupleft bracetipupright ⇑ ⇓`
)
