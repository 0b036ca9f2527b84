package encoding

const (
	// Armenian.
	ot6 = `
001: ՟ armnum Ձ Ղ Ճ Է Ը Թ Ժ Շ Չ Ռ Ծ Փ Օ 021: ֏ ֍ ձ ղ ճ է ը թ ժ շ չ ռ ծ փ օ
040: և ՜ ” # $ % & ՚=’' ( ) * + , -=‐ .=․ /
060: 0 1 2 3 4 5 6 7 8 9 ։=: ; « = » ՞
100: @ Ա Բ Ց Դ Ե Ֆ Գ Հ Ի Ջ Կ Լ Մ Ն Ո Պ Ք Ր Ս Տ Ո_Ւ Վ Ւ Խ Յ Զ [ “ ] { }
140: ՝ ա բ ց դ ե ֆ գ հ ի ջ կ լ մ ն ո պ ք ր ս տ ո_ւ վ ւ խ յ զ ֊ ՛ — ! ?`

	// The ethiop fonts come in pairs, with half of the syllabary in each.
	ethiopicA = `
000: ᎀ ᎁ ሟ ᎂ ᎃ ቈ ቊ ቋ ቌ ቍ ᎄ ᎅ ቧ ᎆ ᎇ ኰ ኲ ኳ ኴ ኵ ጐ ጒ ጓ ጔ ጕ ᎈ ᎉ ፏ ᎊ ᎋ
041: ! ” ¡ $ ¿ 047: ’=' ( ) ፥ 054: ፣ - . / 0 1 2 3 4 5 6 7 8 9 ፡ ፤ ‹ 076: › ?
101: ዓ 105: ዔ 111: ዒ 117: ዖ 125: ዑ 133: [ “ ]
140: ‘ ዐ ብ 144: ድ ዕ ፍ ግ ህ 153: ክ ል ም ን 160: ፕ ቅ ር ስ ት 166: ቭ ው 171: ይ ዝ ፦ ፧ ፨ ። hyphen.invisible
200: ሀ ሁ ሂ ሃ ሄ ሆ ለ ሉ ሊ ላ ሌ ሎ መ ሙ ሚ ማ ሜ ሞ ረ ሩ ሪ ራ ሬ ሮ ሰ ሱ ሲ ሳ ሴ ሶ ቀ ቁ
240: ቂ ቃ ቄ ቆ በ ቡ ቢ ባ ቤ ቦ ቨ ቩ ቪ ቫ ቬ ቮ ተ ቱ ቲ ታ ቴ ቶ ነ ኑ ኒ ና ኔ ኖ ከ ኩ ኪ ካ
300: ኬ ኮ ወ ዉ ዊ ዋ ዌ ዎ ዘ ዙ ዚ ዛ ዜ ዞ የ ዩ ዪ ያ ዬ ዮ ደ ዱ ዲ ዳ ዴ ዶ ገ ጉ ጊ ጋ ጌ ጎ
340: ፈ ፉ ፊ ፋ ፌ ፎ ፐ ፑ ፒ ፓ ፔ ፖ ᎌ ᎍ ፗ ᎎ ᎏ 366: ሇ.alt ቯ ቷ ኗ ዟ ዯ.alt ዷ ሏ ሯ ሷ`

	ethiopicB = `
000: ቘ 002: ቚ ቛ ቜ ቝ 010: ኈ 012: ኊ ኋ ኌ ኍ 020: ዀ 022: ዂ ዃ ዄ ዅ 030: ⶓ 032: ⶔ ጟ ⶕ ⶖ
040: daccent girigea rass rassigea 050: ፙ ፘ ፚ 061: ፩ ፪ ፫ ፬ ፭ ፮ ፯ ፰ ፱ ፲ ፳ ፴ ፵ ፶ ፷
100: ፸ ፹ ፺ ፻ ፼ 110: ሐ ሑ ሒ ሓ ሔ ሕ ሖ ሗ ሠ ሡ ሢ ሣ ሤ ሥ ሦ ሧ ሸ ሹ ሺ ሻ ሼ ሽ ሾ ሿ
140: ቐ ቑ ቒ ቓ ቔ ቕ ቖ 150: ቸ ቹ ቺ ቻ ቼ ች ቾ ቿ ኀ ኁ ኂ ኃ ኄ ኅ ኆ 170: ኘ ኙ ኚ ኛ ኜ ኝ ኞ ኟ
200: አ ኡ ኢ ኣ ኤ እ ኦ ኧ ኸ ኹ ኺ ኻ ኼ ኽ ኾ 220: ዠ ዡ ዢ ዣ ዤ ዥ ዦ ዧ ዸ ዹ ዺ ዻ ዼ ዽ ዾ ዿ
240: ጀ ጁ ጂ ጃ ጄ ጅ ጆ ጇ ጘ ጙ ጚ ጛ ጜ ጝ ጞ 260: ጠ ጡ ጢ ጣ ጤ ጥ ጦ ጧ ጨ ጩ ጪ ጫ ጬ ጭ ጮ ጯ
300: ጨ.alt ጩ.alt ጪ.alt ጫ.alt ጬ.alt ጭ.alt ጮ.alt ጯ.alt ጰ ጱ ጲ ጳ ጴ ጵ ጶ ጷ ጸ ጹ ጺ ጻ ጼ ጽ ጾ ጿ ፀ ፁ ፂ ፃ ፄ ፅ ፆ
340: ⷀ ⷁ ⷂ ⷃ ⷄ ⷅ ⷆ 350: ⷈ ⷉ ⷊ ⷋ ⷌ ⷍ ⷎ 360: ⷐ ⷑ ⷒ ⷓ ⷔ ⷕ ⷖ 370: ⷘ ⷙ ⷚ ⷛ ⷜ ⷝ ⷞ`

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

	// The phonetic letters of the Washington State University fonts. Those that Unicode lacks have LaTeX's names.
	wsuipa = `
000: ɐ ɑ α ɒ ʌ ƀ barb slashb ɓ β ȼ ɕ ʗ đ bard slashd
020: ɗ ɖ ʤ ð ᴅ ə ɚ ɘ ɛ ɜ ɝ ɞ ɡ ɠ ɢ γ
040: ɣ ɤ ƕ ħ ɦ ɧ ɥ ɨ ɨ.dotless ɩ ɪ ᵻ ɟ ɫ ƚ ɬ
060: ɭ ɮ λ ƛ ɱ ɯ ɰ ɲ ŋ ɳ ɴ ʘ ɵ ɔ ω ɷ
100: ꝏ ᵽ þ ɸ ɾ ɼ ɽ ɹ ɻ ɺ ʀ ʁ ʂ ʃ ʆ σ
120: ʈ ʧ ʇ θ ʉ slashu ʊ ᴜ ᵾ ʋ ʍ χ ʎ ʏ ʑ ʐ
140: ʒ ʓ ʔ ʕ ʖ ˀ ˤ dental ˈ ˌ syllabic ˺ ˔ ˕ leftt rightt
160: ˑ ː underdots ʽ ˄ ˅ ˂ ˃ overring underring subcedilla midtilde undertilde underwedge polishhook underarch`
)
