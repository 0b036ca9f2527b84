package specimen

import (
	"github.com/go-text/typesetting/language"

	"github.com/glyphc/glyphc/internal/readback"
)

const (
	pangram = "Sphinx of black quartz, judge my vow. The five boxing wizards jump quickly, and jackdaws love my big sphinx of quartz."
	prose   = "A letter is a path that a pen once took. Its maker fixes a few points, says how the stroke should pass through each, " +
		"and leaves the rest to a curve. What the reader sees, though, is never the path. It is the white inside the bowls and " +
		"between the stems, and the even grey of a quiet page. Quick eyes forgive an odd shape sooner than an uneven rhythm, " +
		"so judge a typeface at the size for which it was made, in real words, with figures such as 1,250 and 3,467.89 among them. " +
		"When nothing catches the eye, and the text is just there to be read, the work is very nearly finished."
)

// sentenceOf returns a sample of a script, or nothing.
func sentenceOf(script language.Script) string {
	switch script {
	case language.Latin:
		return pangram
	case language.Greek:
		return sentenceIn("el")
	case language.Cyrillic:
		return sentenceIn("ru")
	case language.Arabic:
		return sentenceIn("ar")
	case language.Hebrew:
		return sentenceIn("he")
	case language.Devanagari:
		return sentenceIn("hi")
	}
	return ""
}

// sentenceIn returns a sample of a language, or nothing. Each has the letters that fonts give local forms.
func sentenceIn(in readback.Language) string {
	switch in.Primary() {
	case "ar":
		return "الخط الجميل يزيد الكلام وضوحا، والقارئ لا يرى الحرف وحده بل يرى الكلمة كلها على صفحة بيضاء."
	case "az":
		return "Fikirli şagird kiçik fincanı işıqlı otağa gətirdi."
	case "bg":
		return "Всяка вечер децата четат дълги книги за жълти птици и южни градове."
	case "ca":
		return "La col·lecció il·lustra una novel·la. COL·LEGI i PARAL·LEL s'escriuen amb ela geminada."
	case "de":
		return "Fünf Bäcker grüßen höflich über die Straße, während zwölf Vögel aufflattern."
	case "el":
		return "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία."
	case "fa":
		return "خط زیبا خواندن را آسان می کند و چشم خواننده پیش از هر چیز شکل واژه را می بیند. ۴۵۶"
	case "he":
		return "אות יפה עוזרת לקורא, אך העין רואה קודם את המילה כולה על הדף הלבן."
	case "hi":
		return "सुंदर अक्षर पढ़ने में मदद करते हैं, किंतु पाठक की दृष्टि पूरे शब्द और पंक्ति पर रहती है।"
	case "mk":
		return "Добрата гостинка пишува долги писма под белата тополка."
	case "mr":
		return "शाळेतील मुले सुंदर अक्षरात लिहितात आणि शिक्षक त्यांचे कौतुक करतात."
	case "nl":
		return "Wij kijken bij het IJsselmeer naar míjn vijf blije vrienden."
	case "pl":
		return "Późną jesienią źrebię śpi, a mój koń chce pić źródlaną wodę."
	case "ro":
		// The second sentence has the cedillas of older text, which a font turns into commas.
		return "Știința și înțelepciunea țin țara unită. Aşa şi ţărmul aşteaptă."
	case "ru":
		return "Съешь же ещё этих мягких французских булок, да выпей чаю."
	case "sr":
		return "Добри гости певају дуге песме под белим багремом поред пута."
	case "tr":
		return "Fikirli öğrenci filmi İzmir'de izledi, sonra fındık ve ılık çay aldı."
	case "ur":
		return "خوش خط لکھنا ایک فن ہے اور اچھی تحریر پڑھنے میں آسان ہوتی ہے۔ ۴۶۷"
	}
	return ""
}
