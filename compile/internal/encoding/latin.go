package encoding

// In a table, "101:" moves to an octal code, and every other word is the key
// of the next code's glyph. Characters after "=" show that glyph too. An accent that
// Unicode has only as a combining mark is named after the mark, with ".spacing".
//
// The tables follow LaTeX's encoding definitions, the .enc files of TeX Live, and the
// titles in the fonts' sources. They are built in so that a font does not depend on what is installed.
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
	typewriter  = `040: ␣ ! " 134: \ ] ^=ˆ _ 173: { | } ~=˜`

	accents = `000: grave ´ ˆ ˜ ¨ ˝ ˚ ˇ ˘ ¯ ˙ ¸ ˛`

	// What T1 and T2A share below 128.
	corkLower = ` 025: – — U+200C perthousandzero ı ȷ f_f=ﬀ f_i=ﬁ f_l=ﬂ f_f_i=ﬃ f_f_l=ﬄ ␣
047: ’=' 140: ‘ 177: hyphen.alt `

	t1 = `015: ‚ ‹ › “ ” „ « »` + corkLower + corkUpper

	corkUpper = `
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

	t4 = `015: ‚ ‹ › “ ” „ « »` + corkLower + `
200: Ɓ Ɗ Ɛ Ǝ Ƒ Ě Ɣ Ħ Ƙ Ɲ Ɔ Ń Ʃ Ŋ Ʋ Ƴ
220: Ƈ Ƥ Š Ṅ Ṉ Ṣ Ʒ Ŧ Ė Ẹ Ƭ Ʈ ʧ f_j đ U+030F.spacing
240: ɓ ɗ ɛ ǝ=ə ƒ ě ɣ ħ ƙ ɲ ɔ ń ʃ ŋ ʋ ƴ
260: ƈ ƥ š ṅ ṉ ṣ ʒ ŧ ė ẹ ƭ ʈ U+030E.spacing ¡ ¿ U+030D.spacing
300: Ɩ Ị Ɛ_U+0303 Ã Ḿ Ɔ_U+0303 Æ Ç È É Ê Ë E_U+0331 Ē Ẽ Ĩ
320: Đ=Ɖ Ñ Ò Ȯ Ô Õ Ö Œ Ø Ọ O_U+0331 Ō Ǒ Ụ Ũ suppress
340: ɩ ị ɛ_U+0303 ã ḿ ɔ_U+0303 æ ç è é ê ë e_U+0331 ē ẽ ĩ
360: ɖ ñ ò ȯ ô õ ö œ ø ọ o_U+0331 ō ǒ ụ ũ ß`

	t5 = `015: ‚ ‹ › “ ” „ « »` + corkLower + `
005: U+0323.spacing 014: U+0309.spacing 032: Ỷ ỷ Ỵ ỵ Đ đ
200: À Á Ã Ả Ạ Â Ầ Ấ Ẫ Ẩ Ậ Ă Ằ Ắ Ẵ Ẳ
220: Ặ È É Ẽ Ẻ Ẹ Ê Ề Ế Ễ Ể Ệ Ì Í Ĩ Ỉ
240: à á ã ả ạ â ầ ấ ẫ ẩ ậ ă ằ ắ ẵ ẳ
260: ặ è é ẽ ẻ ẹ ê ề ế ễ ể ệ ì í ĩ ỉ
300: Ị Ò Ó Õ Ỏ Ọ Ô Ồ Ố Ỗ Ổ Ộ Ơ Ờ Ớ Ỡ
320: Ở Ợ Ù Ú Ũ Ủ Ụ Ư Ừ Ứ Ữ Ử Ự Ỳ Ý Ỹ
340: ị ò ó õ ỏ ọ ô ồ ố ỗ ổ ộ ơ ờ ớ ỡ
360: ở ợ ù ú ũ ủ ụ ư ừ ứ ữ ử ự ỳ ý ỹ`

	// IL2, OT4, LCY and the Windows Cyrillic of the OBN fonts add an upper half to any form of OT1.
	il2 = `
215: ‰ 230: À 234: hyphen.alt ˛ « » 245: Ľ 251: Š 253: Ť 256: Ž 265: ľ 270: à š 273: ť 276: ž
300: Ŕ Á 304: Ä Ĺ 310: Č É 314: Ě Í 317: Ď 322: Ň Ó Ô 326: Ö 330: Ř Ů Ú 334: Ü Ý
340: ŕ á 344: ä ĺ 350: č é 354: ě í 357: ď 362: ň ó ô 366: ö 370: ř ů ú 374: ü ý „ “.czech`

	ot4 = `
201: Ą Ć 206: Ę 212: Ł Ń 221: Ś 231: Ź 233: Ż 256: « » 323: Ó
241: ą ć 246: ę 252: ł ń 261: ś 271: ź 273: ż 363: ó 377: „`

	// Sanskrit in Latin letters, as the Washington Romanized Indic fonts extend CSX.
	csx = `
200: Ç ü é ḵ ä à ġ ç ẖ ë è ï L_U+0324 ì Ä Ġ
220: É æ.alt Æ.alt Ḵ ö ò Ȧ ù R_U+0324 Ö Ü ē Ē ō Ō ṟ
240: á í ó ú ñ Ñ l_U+0303 ṁ ā_U+0306 ī_U+0306 ū_U+0306 ž Ž ṉ ḳ Ḳ
260: č Č š r_U+0324 ṯ ā_U+0301 ā_U+0300 ī_U+0301 ī_U+0300 Ḏ S_U+0331 Ṯ Ẕ ū_U+0301 ū_U+0300 m_U+0310
300: ē_U+0306 ō_U+0306 ɣ Ḫ ḏ l_U+0324 ṛ_U+0301 ṛ_U+0300 Ẏ ẕ s_U+0331 Ṉ Ḻ ẏ Ṟ ṝ_U+0301
320: ã ĩ ũ ẽ õ ĕ ŏ ḻ Ɣ ȧ ẓ Š ǰ Ẓ ḫ J_U+030C
340: ā ß.alt Ā ī Ī ū Ū ṛ Ṛ ṝ Ṝ ḷ Ḷ ḹ Ḹ ṅ
360: Ṅ ṭ Ṭ ḍ Ḍ ṇ Ṇ ś Ś ṣ Ṣ √ ṃ Ṃ ḥ Ḥ`

	// Irish type has its dotted consonants in the places of the letters that it lacks.
	eiad = `
000: Ṗ 003: Á É Í Ó Ú 031: ⁊ ˙ á é í ó ú ṗ 044: £ 137: _
112: Ḋ Ċ 121: Ḟ 126: Ḃ Ṁ Ṫ Ġ Ṡ 152: ḋ ċ 161: ḟ 166: ḃ ṁ ṫ ġ ṡ`

	ocrB = `200: ä ö ü Ä Ö Ü § ¤ |.alt ".alt`

	// Fraktur and Schwabacher, with the long s at the key of s.
	yfrak = `
020: ı ȷ grave ´ ˇ ˘ ¯ ˚ ¸ 032: ß 042: “ 044: J.alt 047: ’=' 074: § 134: „ 136: ˆ ˙ ‘ 163: ſ 173: – — ˝ ˜
201: ſ_ſ ſ_t ſ_f f_f=ﬀ c_h c_k 211: a_U+0364 ä t_z 215: s 220: e_U+0364 ë 231: o_U+0364 ö 236: u_U+0364 ü
244: §.alt 247: ß.alt 311: etcetera`

	// The joined hands of French and German schools keep some of T1. Their ligatures put strokes and other forms in its other places.
	frenchCursive = `023: « » – — 031: ı ȷ 047: ’=' 140: ‘` + corkUpper

	germanCursive = `
016: ‹ › “ 022: „ « » – — 047: ’=' 074: > = < 177: hyphen.alt 233: Ä.alt Ö.alt Ü.alt 237: § € 273: ä.alt ö.alt ü.alt
304: Ä 326: Ö 334: Ü 344: ä 366: ö 374: ü 377: ß`
)
