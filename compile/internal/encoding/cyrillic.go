package encoding

const (
	ot2 = `
000: Њ Љ Џ Э І Є Ђ Ћ њ љ џ э і є ђ ћ
020: Ю Ж Й Ё Ѵ Ѳ Ѕ Я ю ж й ё ѵ ѳ ѕ я
040: ¨ ! ” Ѣ ˘.cyrillic % ´ ’=' ( ) * ѣ 074: « ı »
100: ˘ А Б Ц Д Е Ф Г Х И Ј К Л М Н О
120: П Ч Р С Т У В Щ Ш Ы З [ “ ] Ь Ъ
140: ‘ а б ц д е ф г х и ј к л м н о
160: п ч р с т у в щ ш ы з – — № ь ъ`

	// What the T2 encodings and X2 share. Letters that Unicode lacks have LaTeX's names.
	t2 = `015: Ӏ ⟨ ⟩ “ ” ˆ.cyrillic ˵ ˘.cyrillic` + corkLower + `111: I=І J=Ј 151: i=і j=ј
234: Ё № ¤ § 274: ё „ « » ` + russian

	russian = `
300: А Б В Г Д Е Ж З И Й К Л М Н О П Р С Т У Ф Х Ц Ч Ш Щ Ъ Ы Ь Э Ю Я
340: а б в г д е ж з и й к л м н о п р с т у ф х ц ч ш щ ъ ы ь э ю я`

	t2a = `
200: Ґ Ғ Ђ Ћ Һ Җ Ҙ Љ Ї Қ Ҡ Ҝ Ӕ Ң Ҥ Ѕ Ө Ҫ Ў Ү Ұ Ҳ Џ Ҹ Ҷ Є Ә Њ
240: ґ ғ ђ ћ һ җ ҙ љ ї қ ҡ ҝ ӕ ң ҥ ѕ ө ҫ ў ү ұ ҳ џ ҹ ҷ є ә њ`

	t2b = `123: S=Ѕ 163: s=ѕ
200: Ӻ Ғ Ӷ Ҕ Һ Җ CYRDELTA Ӡ Љ Қ Ӆ Ӄ Ԓ Ң Ҥ Ӈ Ө CYRSACRS Ў Ү Ӿ Ҳ Ӽ Ӌ Ҷ Њ Ә Ԑ
240: ӻ ғ ӷ ҕ һ җ cyrdelta ӡ љ қ ӆ ӄ ԓ ң ҥ ӈ ө cyrsacrs ў ү ӿ ҳ ӽ ӌ ҷ њ ә ԑ`

	t2c = `123: S=Ѕ 163: s=ѕ
200: Ҧ Ҵ Ҭ Ҕ Һ CYRRDSC Ҏ Ӡ Ӎ Қ Ӆ Ҟ Ԓ Ң CYRMHK Ӈ Ө Ҽ Ҿ Ҍ Ҋ Ҳ Џ Ҩ Ҷ Ԩ Ә CYRRHK
240: ҧ ҵ ҭ ҕ һ cyrrdsc ҏ ӡ ӎ қ ӆ ҟ ԓ ң cyrmhk ӈ ө ҽ ҿ ҍ ҋ ҳ џ ҩ ҷ ԩ ә cyrrhk`

	t2d = `111: I 151: i
013: U+0483.spacing U+0487.spacing U+033E.spacing 027: U+0484.spacing
033: U+0486.spacing U+0485.spacing ʼ U+0486_U+0301 U+0486_U+0300 236: ҂
200: А.old Ꙗ Ѧ Ѩ Ꙉ Н.old Ꙁ Ѯ Ї І Ѵ Ѡ Ѻ Ѿ Ѽ Ѕ Ѳ Ҁ Ꙋ Ѣ Ч.old Ѱ Щ.old Ѫ Ѭ Є Ѥ Ԑ
240: а.old ꙗ ѧ ѩ ꙉ н.old ꙁ ѯ ї і ѵ ѡ ѻ ѿ ѽ ѕ ѳ ҁ ꙋ ѣ ч.old ѱ щ.old ѫ ѭ є ѥ ԑ`

	x2 = `031: U+0316.spacing U+0317.spacing hyphen.short CYRDELTA cyrdelta Ԩ ԩ
101: Ӕ Ђ Ћ Ҽ Ҿ Ҝ Ҟ Ӆ І Ј Љ Ӎ Њ Ҩ Ҧ CYRRDSC Ԛ Ҭ Ѕ Ҵ Џ Ҹ Ԝ Ѣ Ѫ Ѵ
141: ӕ ђ ћ ҽ ҿ ҝ ҟ ӆ і ј љ ӎ њ ҩ ҧ cyrrdsc ԛ ҭ ѕ ҵ џ ҹ ԝ ѣ ѫ ѵ
200: Ґ Ғ Ӷ Ҕ Һ Җ Ҙ Ӡ Ї Қ Ҡ Ӄ Ԓ Ң Ҥ Ӈ Ө Ҫ Ў Ү Ұ Ҳ Ӽ Ӌ Ҷ Є Ә Ԑ
240: ґ ғ ӷ ҕ һ җ ҙ ӡ ї қ ҡ ӄ ԓ ң ҥ ӈ ө ҫ ў ү ұ ҳ ӽ ӌ ҷ є ә ԑ`

	// The old letters and signs that the LH fonts add to Cyrillic. One that Unicode unifies with today's is its variant.
	xslav = `
000: U+20DD.spacing U+0488.spacing U+0489.spacing U+A670.spacing U+A671.spacing U+A672.spacing
006: U+2DED.spacing U+2DE3.spacing U+2DEA.spacing U+2DE2.spacing U+2DEC.spacing
013: U+0483.spacing U+0487.spacing U+033E.spacing accte 020: “ ” ˆ.cyrillic ˵ ˘.cyrillic – — U+0484.spacing
033: U+0486.spacing U+0485.spacing ʼ U+0486_U+0301 U+0486_U+0300
040: ␣ 047: ’=' 140: ‘ 177: hyphen.alt
101: I J=Ј S=Ѕ Ѣ Ѫ Ѵ Ї Ҥ Є А.old Ꙗ Ѧ Ѩ Ꙉ Н.old Ꙁ Ѯ І.alt І Ѡ Ѻ Ѿ Ѽ Ѳ Ҁ Ꙋ
141: i j=ј s=ѕ ѣ ѫ ѵ ї ҥ є а.old ꙗ ѧ ѩ ꙉ н.old ꙁ ѯ і.alt і ѡ ѻ ѿ ѽ ѳ ҁ ꙋ
200: Ч.old Ѱ Щ.old Ѭ Ѥ 206: Ꙃ Ꙋ.alt Ꙗ.alt Ꙙ Ѷ Ѵ_U+0308 Ꙥ Ꙑ Ъ.alt Ꙩ Ꙫ Ѵ.alt 223: Т.alt Ꙅ 234: Е.alt 236: ҂
240: ч.old ѱ щ.old ѭ ѥ 246: ꙃ ꙋ.alt ꙗ.alt ꙙ ѷ ѵ_U+0308 ꙥ ꙑ ъ.alt ꙩ ꙫ ѵ.alt 263: т.alt ꙅ 274: е.alt`

	lcy = `
200: А Б В Г Д Е Ж З И Й К Л М Н О П Р С Т У Ф Х Ц Ч Ш Щ Ъ Ы Ь Э Ю Я
240: а б в г д е ж з и й к л м н о п 304: —.cyrillic ¤
340: р с т у ф х ц ч ш щ ъ ы ь э ю я Ё ё Ґ ґ Є є І і Ї ї Ў ў № « » „`

	obn = `206: ⟨ ⟩ 250: Ё 270: ё № ` + russian

	// The cmcyr fonts have KOI-8's letters, less 128.
	koi7 = `031: № 035: « » 074: ё 076: Ё
100: ю а б ц д е ф г х и й к л м н о п я р с т у ж в ь ы з ш э щ ч ъ
140: Ю А Б Ц Д Е Ф Г Х И Й К Л М Н О П Я Р С Т У Ж В Ь Ы З Ш Э Щ Ч Ъ`

	// Mongolian, over OT1.
	lmc = `023: « »
101: А Б Ц Д Е Ф Г Һ И Ж К Л М Н О П Ч Р С Т У В 130: Х Ы З
141: а б ц д е ф г һ и ж к л м н о п ч р с т у в 170: х ы з
220: Щ 222: Ш Ъ Ь Ю Я 304: Э 313: Ё 317: Й 326: Ө 334: Ү
260: щ 262: ш ъ ь ю я 344: э 353: ё 357: й 366: ө 374: ү 371: № ₮ ₮.sc`
)
