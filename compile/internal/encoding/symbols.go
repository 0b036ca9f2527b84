package encoding

// Symbols that Unicode lacks have the names of their LaTeX commands.
const (
	msam = `
000: ⊡ ⊞ ⊠ □ ■ centerdot ◊ ⧫ ↻ ↺ ⇌ ⇋ ⊟ ⊩ ⊪ ⊨
020: ↠ ↞ ⇇ ⇉ ⇈ ⇊ ↾ ⇂ ↿ ⇃ ↣ ↢ ⇆ ⇄ ↰ ↱
040: ⇝ ↭ ↫ ↬ ≗ ≿ ≳ ⪆ ⊸ ∴ ∵ ≑ ≜ ≾ ≲ ⪅
060: ⪕ ⪖ ⋞ ⋟ ≼ ≦ ⩽ ≶ ‵ dabar ≓ ≒ ≽ ≧ ⩾ ≷
100: ⊏ ⊐ ⊳ ⊲ ⊵ ⊴ ★ ≬ ▼ ▶ ◀ dashrightarrowhead dashleftarrowhead △ ▲ ▽
120: ≖ ⋚ ⋛ ⪋ ⪌ ¥ ⇛ ⇚ ✓ ⊻ ⊼ ⩞ ∠ ∡ ∢ ∝
140: ⌣ ⌢ ⋐ ⋑ ⋓ ⋒ ⋏ ⋎ ⋋ ⋌ ⫅ ⫆ ≏ ≎ ⋘ ⋙
160: ⌜ ⌝ ® Ⓢ ⋔ ∔ ∽ ⋍ ⌞ ⌟ ✠ ∁ ⊺ ⊚ ⊛ ⊝`

	msbm = doubleStruckCapitals + `
000: ≨.vertical ≩.vertical ≰ ≱ ≮ ≯ ⊀ ⊁ ≨ ≩ ⩽_U+0338 ⩾_U+0338 ⪇ ⪈ ⋠ ⋡
020: ⋨ ⋩ ⋦ ⋧ ≦_U+0338 ≧_U+0338 ⪵ ⪶ ⪹ ⪺ ⪉ ⪊ ≁ ≇ ⟋ ⟍
040: ⊊.alt ⊋.alt ⫅_U+0338 ⫆_U+0338 ⫋ ⫌ ⫋.alt ⫌.alt ⊊ ⊋ ⊈ ⊉ ∦ ∤ ∤.short ∦.short
060: ⊬ ⊮ ⊭ ⊯ ⋭ ⋬ ⋪ ⋫ ↚ ↛ ⇍ ⇏ ⇎ ↮ ⋇ ∅ ∄
133: ˆ.s4 ˆ.s5 ˜.s4 ˜.s5 140: Ⅎ ⅁ 146: ℧ ð ≂ ℶ ℷ ℸ ⋖ ⋗ ⋉ ⋊
160: ∣ ∥ ∖ ∼ ≈ ≊ ⪸ ⪷ ↶ ↷ ϝ ϰ 𝕜=k ℏ ħ ϶`

	// The wasy fonts grew from LaTeX's own symbols, at the same codes.
	lasy = `001: ⊲ ⊴ ⊳ ⊵ 050: ˂ ˃ ˄ ˅ 060: ℧ ⋈ □ ◇ 072: ∿ ⤳ ⊏ ⊐`

	wasy = `
000: ∆ 005: ∴ ⌕ ☎ ✓ ⇨ 🔔 ♪ ♩ U+1D15E 𝅝 ♫
020: ◀ ▶ ↯ ☊ ☋ ⍉ ⍟ ♈ ⌐ ♀ ♂ ¤ 🕒 ∝ ∢ ⌀
040: ● ↻ ↺ ○ ☾ ☽ ♁ ☿ 054: ☺ ☻ ☼ ☹ 064: ☒ ⌑ ✠ ⎔ octagon ⬡ 076: ≲ ≳
100: ≋ hexstar ✶ ✡ ⬠ ⋆ ∇ ◖ ◗ Leftcircle Rightcircle ▲ ▼ § € ʒ
120: gluon gluonbegin gluonend ⌘ ſ ə ☌ ☍ ♃ ♄ ♅ ♆ ♇ ♉ ♊ ♋
140: ♍ ♎ ♏ ♐ ♑ ♒ ♓ ¢ ‰ þ Þ ð ɔ ataribox ⍐ ⍗
160: ⍇ ⍈ ∫ ∬ ∭ ∮ ∯ ∫.display ∬.display ∭.display ∮.display ∯.display ¦ ⍞ ⎕ ⍝`

	stMary = `
000: ← → ↑ ↓ ⅄ Ydown Yleft Yright ⋎ ⋏ minuso baro ⫽ ⑊ moo ⊗
020: ⊛ ⌽.alt ⊙ ⊘ ⦸.alt ⊚ ⊕ ⊖ ⧆ ◫ ⊡ ⧄ ⧅ ⧇ ⧈ □
040: ↯ ⩕ × ⨟ sswarrow ssearrow curlywedgeuparrow curlywedgedownarrow
050: fatslash fatbslash ⟅ ⟆ ◯ leftrightarroweq curlyveedownarrow curlyveeuparrow
060: nnwarrow nnearrow ⪦ ⪧ ⧀.alt ⧁.alt ovee.alt owedge.alt ⫾ ⫴ ⌽ ⦸ ⧀ ⧁ ovee owedge
100: oblong inplus niplus nplus subsetplus supsetplus subsetpluseq supsetpluseq ⟅.s1 ⟆.s1 ⟦ ⟧ ⦇ ⦈ & ⅋
120: ⊴ ⊵ ⋬ ⋭ llfloor rrfloor llceil rrceil arrownot Arrownot Mapstochar mapsfromchar Mapsfromchar ⇿ ⇽ ⇾
140: ▽ △ ⋎.big ⋏.big ⨅ □.big ∥ ⫼ ▽.display △.display ⋎.display ⋏.display ⨅.display □.display ∥.display ⫼.display
160: nplus.big ⟦.s1 ⟦.s2 ⟦.s3 ⟦.s4 ⟦.top ⟦.bottom ⟦.extender nplus.display ⟧.s1 ⟧.s2 ⟧.s3 ⟧.s4 ⟧.top ⟧.bottom ⟧.extender`

	// A mathematical letter is shown for the plain one too, so that the font can be typed with.
	doubleStruckCapitals = `
101: 𝔸=A 𝔹=B ℂ=C 𝔻=D 𝔼=E 𝔽=F 𝔾=G ℍ=H 𝕀=I 𝕁=J 𝕂=K 𝕃=L 𝕄=M ℕ=N 𝕆=O ℙ=P ℚ=Q ℝ=R 𝕊=S 𝕋=T 𝕌=U 𝕍=V 𝕎=W 𝕏=X 𝕐=Y ℤ=Z`

	blackboard = doubleStruckCapitals + `
141: 𝕒=a 𝕓=b 𝕔=c 𝕕=d 𝕖=e 𝕗=f 𝕘=g 𝕙=h 𝕚=i 𝕛=j 𝕜=k 𝕝=l 𝕞=m 𝕟=n 𝕠=o 𝕡=p 𝕢=q 𝕣=r 𝕤=s 𝕥=t 𝕦=u 𝕧=v 𝕨=w 𝕩=x 𝕪=y 𝕫=z
060: 𝟘=0 𝟙=1 𝟚=2 𝟛=3 𝟜=4 𝟝=5 𝟞=6 𝟟=7 𝟠=8 𝟡=9`

	bbold = `
000: ℾ=Γ U+0394 Θ Λ Ξ ℿ=Π ⅀=Σ Υ Φ Ψ U+03A9 α β ℽ=γ δ ϵ ζ η θ ι κ λ U+03BC ν ξ ℼ=π ρ σ τ υ ϕ χ
040: ψ ! ” 047: ’=' 075: · 133: ⟦=[ \ ⟧=] ⟨ ⟩ ‘ 173: – | — “ ω`

	// The doublestroke fonts have a second capital A in the place of a.
	doublestroke = `141: 𝔸.alt`

	// The euro sign of the eurosym fonts, and the parts of which LaTeX makes one from the letter C.
	eurosym = `000: €.construction 101: eurobars eurobars.narrow eurobars.wide 145: €`

	// The digits for ten and eleven, and tally marks.
	dozenal = `061: tally1 tally2 tally3 tally4 tally5 tally6 105: ↋=E 130: ↊=X`

	script = `177: ⁀
101: 𝒜=A ℬ=B 𝒞=C 𝒟=D ℰ=E ℱ=F 𝒢=G ℋ=H ℐ=I 𝒥=J 𝒦=K ℒ=L ℳ=M 𝒩=N 𝒪=O 𝒫=P 𝒬=Q ℛ=R 𝒮=S 𝒯=T 𝒰=U 𝒱=V 𝒲=W 𝒳=X 𝒴=Y 𝒵=Z`
)
