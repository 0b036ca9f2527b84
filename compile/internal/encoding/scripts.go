package encoding

const (
	// Characters that look like others, or that normalisation would change, are spelt by number.
	lgr = `
000: – U+032F.spacing 𐅄 𐅅 𐅆 𐅇 ϛ ϛ.alt U+1FBE ᾼ ῌ ῼ Α.alt Ϋ.alt α.alt ϋ.alt
020: ˏ ˎ ϟ ϙ U+032E.spacing Ϙ Ϛ Ϡ € ‰ ə ϡ ‘ ’='ʼ ˘ ¯
040: U+1FC1 ! ¨ U+0385 U+1FED % U+00B7 U+0384=´ ( ) * + , -=‐ . /
060: 0 1 2 3 4 5 6 7 8 9 : U+0387 U+1FFE = U+1FBF=᾽ ;
100: U+1FDF Α Β U+1FDD U+0394 Ε Φ Γ Η Ι Θ Κ Λ Μ Ν Ο
120: Π Χ Ρ Σ Τ Υ U+1FDE U+03A9 Ξ Ψ Ζ [ U+1FCF ] U+1FCE U+1FCD
140: U+1FEF α β ς δ ε φ γ η ι θ κ λ U+03BC ν ο
160: π χ ρ σ τ υ U+200C ω ξ ψ ζ « ͺ » U+1FC0 —
200: ὰ ἁ ἀ ἃ ᾲ ᾁ ᾀ ᾃ ά ἅ ἄ ἂ ᾴ ᾅ ᾄ ᾂ
220: ᾶ ἇ ἆ ϝ ᾷ ᾇ ᾆ doublebreve ὴ ἡ ἠ 234: ῂ ᾑ ᾐ internalchar
240: ή ἥ ἤ ἣ ῄ ᾕ ᾔ ᾓ ῆ ἧ ἦ ἢ ῇ ᾗ ᾖ ᾒ
260: ὼ ὡ ὠ ὣ ῲ ᾡ ᾠ ᾣ ώ ὥ ὤ ὢ ῴ ᾥ ᾤ ᾢ
300: ῶ ὧ ὦ Ϝ ῷ ᾧ ᾦ 310: ὶ ἱ ἰ ἳ ὺ ὑ ὐ ὓ
320: ί ἵ ἴ ἲ ύ ὕ ὔ ὒ ῖ ἷ ἶ Ϊ ῦ ὗ ὖ Ϋ
340: ὲ ἑ ἐ ἓ ὸ ὁ ὀ ὃ έ ἕ ἔ ἒ ό ὅ ὄ ὂ
360: ϊ ῒ ΐ ῗ ϋ ῢ ΰ ῧ ᾳ ῃ ῳ ῥ ῤ 376: U+0374 ͵`

	// Armenian.
	ot6 = `
001: ՟ armnum Ձ Ղ Ճ Է Ը Թ Ժ Շ Չ Ռ Ծ Փ Օ 021: ֏ ֍ ձ ղ ճ է ը թ ժ շ չ ռ ծ փ օ
040: և ՜ ” # $ % & ՚=’' ( ) * + , -=‐ .=․ /
060: 0 1 2 3 4 5 6 7 8 9 ։=: ; « = » ՞
100: @ Ա Բ Ց Դ Ե Ֆ Գ Հ Ի Ջ Կ Լ Մ Ն Ո Պ Ք Ր Ս Տ Ո_Ւ Վ Ւ Խ Յ Զ [ “ ] { }
140: ՝ ա բ ց դ ե ֆ գ հ ի ջ կ լ մ ն ո պ ք ր ս տ ո_ւ վ ւ խ յ զ ֊ ՛ — ! ?`

	// The phonetic alphabet of the TIPA fonts. Its single-storey g is the IPA's, and the other is the letter.
	t3 = `
015: U+030F.spacing U+0316.spacing U+0317.spacing
020: U+032F.spacing U+032A.spacing U+033A.spacing U+033B.spacing U+0339.spacing U+031C.spacing U+032B.spacing U+033C.spacing
030: U+033D.spacing ı ȷ U+031F.spacing U+031D.spacing U+031E.spacing U+0318.spacing U+0319.spacing
040: ʹ ! ˈ hooktop rthook palhook superimposetilde ʼ=’' ( ) * + , -=‐ . /
060: ʉ ɨ ʌ ɜ ɥ ɐ ɒ ɤ ɵ ɘ ː ˑ ‿ = ⁀ ?
100: ə ɑ β ɕ ð ɛ ɸ ɣ ɦ ɪ ʝ ʁ ʎ ɱ ŋ ɔ ʔ ʕ ɾ ʃ θ ʊ ʋ ɯ χ ʏ ʒ [ ʽ ] ˺ ˹
140: ʻ=‘ a b c d e f ɡ h i j k l m n o p q r s t u v w x y z ǁ ǀ ǂ ˞ ˌ
200: tonelevel tonefall1 tonefall2 tonefall3 tonefall4 tonerise1 tonerise2 tonerise3 tonerise4
211: tonelevel.short tonefall1.short tonefall2.short tonefall3.short tonefall4.short
216: tonerise1.short tonerise2.short tonerise3.short tonerise4.short | ‖ ꜜ=↓ ꜛ=↑ ↗ ↘
230: U+1DC4.spacing U+1DC6.spacing U+1DC8.spacing U+1DC9.spacing U+030D.spacing U+030E.spacing gravedot dotacute
240: ƀ đ ȡ ᶑ ᴇ g ɿ ʅ ᴊ ʞ ƚ λ ƛ ɮ.old ȵ ꭢ
260: ω ꭥ ʆ ƫ ȶ ʦ ʮ ʯ ʓ ƹ ь ъ ˀ ˂ ˃ tonebar
300: ᴀ ƈ ʗ ʤ ɚ ʚ ɞ ɝ ɤ.alt ʛ ɧ ʜ ɩ ɟ.old ƙ ʟ
320: ɮ ɷ ƥ ʠ ɼ ɺ ƭ ɶ ʇ ʧ ᴜ ʖ ʡ ʢ ȥ ƿ
340: ʙ ɓ ɗ ɖ ɠ ɢ æ ç ħ ɟ ʄ ɫ ɬ ɭ ɰ ɳ
360: ɴ ɲ ʘ ɽ ɹ ɻ ʀ œ ø ʂ ʈ ʍ ʐ ʑ þ ƕ`
)
