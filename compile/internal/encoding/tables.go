package encoding

func builtIns() []builtIn {
	return []builtIn{
		{name: "ot1", alias: "text", tables: []string{ascii, ot1}},
		{name: "ot1-italic", tables: []string{ascii, ot1, sterling}},
		{name: "ot1-no-ligatures", tables: []string{ascii, ot1, noLigatures}},
		{name: "ot1-no-ligatures-italic", tables: []string{ascii, ot1, noLigatures, sterling}},
		{name: "typewriter", alias: "ot1-typewriter", tables: []string{ascii, ot1, noLigatures, typewriter}},
		{name: "typewriter-italic", tables: []string{ascii, ot1, noLigatures, typewriter, sterling}},
		{name: "extended-ascii", tables: []string{ascii, extendedASCII}},
		{name: "oml", alias: "math-italic", tables: []string{ascii, mathItalic}},
		{name: "oms", alias: "math-symbols", tables: []string{ascii, mathSymbols}},
		{name: "omx", alias: "math-extension", tables: []string{mathExtension}},
		{name: "t1", alias: "cork", tables: []string{ascii, accents, t1}},
		{name: "ts1", tables: []string{accents, ts1}},
		{name: "ot2", tables: []string{ascii, ot2}, transliterates: true},
		{name: "t2a", tables: []string{ascii, accents, t2a}},
		{name: "ascii", tables: []string{ascii}},
		{name: "private"},
	}
}

// In a table, "101:" moves to an octal code, and every other word is the key
// of the next code's glyph. Characters after "=" show that glyph too.
const (
	ascii = `
041: ! " # $ % & ' ( ) * + , -=‐ . /
060: 0 1 2 3 4 5 6 7 8 9 : ; < = > ?
100: @ A B C D E F G H I J K L M N O P Q R S T U V W X Y Z [ \ ] ^ _
140: grave a b c d e f g h i j k l m n o p q r s t u v w x y z { | } ~`

	// Delta and Omega are the increment and ohm signs to the glyph list, so the letters are spelt by number.
	capitalGreek = "000: Γ U+0394=\u2206 Θ Λ Ξ Π Σ Υ Φ Ψ U+03A9=\u2126 "

	ot1 = capitalGreek + `f_f=ﬀ f_i=ﬁ f_l=ﬂ f_f_i=ﬃ f_f_l=ﬄ
020: ı ȷ grave ´ ˇ ˘ ¯ ˚ ¸ ß æ œ ø Æ Œ Ø
040: suppress ! ” 047: ’=' 074: ¡ = ¿ 134: “ ] ˆ ˙ ‘ 173: – — ˝ ˜ ¨`

	sterling    = `044: £`
	noLigatures = `013: ↑ ↓ ' ¡ ¿ 047: ’ 074: < = >`
	typewriter  = `040: ␣ ! " 134: \ ] ^ _ 173: { | } ~`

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

	accents = `000: grave ´ ˆ ˜ ¨ ˝ ˚ ˇ ˘ ¯ ˙ ¸ ˛`

	// What T1 and T2A share below 128.
	corkLower = ` 025: – — U+200C perthousandzero ı ȷ f_f=ﬀ f_i=ﬁ f_l=ﬂ f_f_i=ﬃ f_f_l=ﬄ ␣
047: ’=' 140: ‘ 177: hyphen.alt `

	t1 = `015: ‚ ‹ › “ ” „ « »` + corkLower + `
200: Ă Ą Ć Č Ď Ě Ę Ğ Ĺ Ľ Ł Ń Ň Ŋ Ő Ŕ
220: Ř Ś Š Ş Ť Ţ=Ț Ű Ů Ÿ Ź Ž Ż Ĳ İ đ §
240: ă ą ć č ď ě ę ğ ĺ ľ ł ń ň ŋ ő ŕ
260: ř ś š ş ť ţ=ț ű ů ÿ ź ž ż ĳ ¡ ¿ £
300: À Á Â Ã Ä Å Æ Ç È É Ê Ë Ì Í Î Ï
320: Ð=Đ Ñ Ò Ó Ô Õ Ö Œ Ø Ù Ú Û Ü Ý Þ S_S
340: à á â ã ä å æ ç è é ê ë ì í î ï
360: ð ñ ò ó ô õ ö œ ø ù ú û ü ý þ ß`

	// The accents below 13 are for capitals, so the characters go to the plain ones further on.
	ts1 = `
000: grave.case ´.case 004: ¨.case ˝.case 007: ˇ.case ˘.case ¯.case
015: ‚ 022: „ 025: ‒ ― U+200C.case ← → ⁀ ⁀.case ⁀.alt ⁀.altcase 037: U+200C ␢
044: $ 047: ' 052: ∗=* 054: , ⹀ . ⁄ 0 1 2 3 4 5 6 7 8 9 074: ⟨ − ⟩
115: ℧ 117: ◯ 127: U+2126 133: ⟦ 135: ⟧ ↑ ↓ grave 142: ★ ⚮ ✝ 154: ❧ ⚭ ♪ 163: ſ 176: ˷ ⹀.alt
200: ˘ ˇ ˝ ˵ † ‡ ‖ ‰ • ℃ $.oldstyle ¢.oldstyle ƒ ₡ ₩ ₦
220: ₲ ₱ ₤ ℞ ‽ ⸘ ₫ ™ ‱ ¶.alt ฿ № ⁒ ℮ ◦ ℠
240: ⁅ ⁆ ¢ £ ¤ ¥ ¦ § ¨ © ª U+1F12F ¬ ℗ ® ¯
260: ° ± ² ³ ´ µ ¶ · ※ ¹ º √ ¼ ½ ¾ € 326: × 366: ÷`

	ot2 = `
000: Њ Љ Џ Э І Є Ђ Ћ њ љ џ э і є ђ ћ
020: Ю Ж Й Ё Ѵ Ѳ Ѕ Я ю ж й ё ѵ ѳ ѕ я
040: ¨ ! ” Ѣ ˘.cyrillic % ´ ’=' ( ) * ѣ 074: « ı »
100: ˘ А Б Ц Д Е Ф Г Х И Ј К Л М Н О
120: П Ч Р С Т У В Щ Ш Ы З [ “ ] Ь Ъ
140: ‘ а б ц д е ф г х и ј к л м н о
160: п ч р с т у в щ ш ы з – — № ь ъ`

	t2a = `015: Ӏ ⟨ ⟩ “ ” ˆ.cyrillic ˵ ˘.cyrillic` + corkLower + `
200: Ґ Ғ Ђ Ћ Һ Җ Ҙ Љ Ї Қ Ҡ Ҝ Ӕ Ң Ҥ Ѕ
220: Ө Ҫ Ў Ү Ұ Ҳ Џ Ҹ Ҷ Є Ә Њ Ё № ¤ §
240: ґ ғ ђ ћ һ җ ҙ љ ї қ ҡ ҝ ӕ ң ҥ ѕ
260: ө ҫ ў ү ұ ҳ џ ҹ ҷ є ә њ ё „ « »
300: А Б В Г Д Е Ж З И Й К Л М Н О П Р С Т У Ф Х Ц Ч Ш Щ Ъ Ы Ь Э Ю Я
340: а б в г д е ж з и й к л м н о п р с т у ф х ц ч ш щ ъ ы ь э ю я
111: I=І J=Ј 151: i=і j=ј`
)

// texNames are the glyph names of TeX's own encoding files that the glyph list lacks.
const texNames = `
epsilon1=ϵ pi1=ϖ rho1=ϱ lscript=ℓ flat=♭ natural=♮ sharp=♯ slurbelow=⌣ slurabove=⌢ star=⋆ tie=⁀
arrowlefttophalf=↼ arrowleftbothalf=↽ arrowrighttophalf=⇀ arrowrightbothalf=⇁ triangleright=▷ triangleleft=◁
zerooldstyle=0 oneoldstyle=1 twooldstyle=2 threeoldstyle=3 fouroldstyle=4
fiveoldstyle=5 sixoldstyle=6 sevenoldstyle=7 eightoldstyle=8 nineoldstyle=9
diamondmath=⋄ circleminus=⊖ circledivide=⊘ circledot=⊙ circlecopyrt=◯ equivasymptotic=≍ precedesequal=⪯ followsequal=⪰
lessmuch=≪ greatermuch=≫ follows=≻ arrownortheast=↗ arrowsoutheast=↘ arrownorthwest=↖ arrowsouthwest=↙ similarequal=≃
prime=′ owner=∋ triangle=△ triangleinv=▽ Rfractur=ℜ Ifractur=ℑ latticetop=⊤ unionmulti=⊎ turnstileleft=⊢ turnstileright=⊣
floorleft=⌊ floorright=⌋ ceilingleft=⌈ ceilingright=⌉ angbracketleft=⟨ angbracketright=⟩ bardbl=‖ arrowbothv=↕
arrowdblbothv=⇕ wreathproduct=≀ coproduct=⨿ unionsq=⊔ intersectionsq=⊓ subsetsqequal=⊑ supersetsqequal=⊒
visiblespace=␣ visualspace=␣ blank=␣ Ng=Ŋ ng=ŋ dbar=đ Dbar=Đ f_f=ﬀ f_i=ﬁ f_l=ﬂ f_f_i=ﬃ f_f_l=ﬄ
` + "compwordmark=\u200C cwm=\u200C"
