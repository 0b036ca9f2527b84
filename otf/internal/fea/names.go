package fea

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/glyphc/glyphc/internal/feascan"
	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// A Name is a record of the name table.
type Name struct {
	Platform, Encoding, Language, ID int
	// Text is in the record's own encoding.
	Text string
}

const (
	macintosh, windows = 1, 3
	firstCustomID      = 256
	lastCustomID       = math.MaxInt16
)

// reserveNameIDs notes the IDs that one text states, so that no name that needs an ID takes one of them.
func (p *parser) reserveNameIDs(tokens []token, text int) {
	for i := len(tokens) - 1; i > 0 && int(tokens[i].text) == text; i-- {
		if tokens[i-1].is("nameid") {
			id, _ := strconv.ParseInt(tokens[i].Text, 0, 32)
			p.nameIDs[int(id)] = true
		}
	}
}

// addNames gives each list of records an ID, one after another, and returns the first.
func (p *parser) addNames(lists ...[]Name) int {
	first := firstCustomID
	for id := first; id < first+len(lists); id++ {
		if p.spend(p.peek(), 1); p.nameIDs[id] {
			first = id + 1
		}
	}
	if first+len(lists) > lastCustomID {
		p.fail(p.peek(), "the font has too many names")
	}
	for i, names := range lists {
		p.nameIDs[first+i] = true
		for _, name := range names {
			name.ID = first + i
			p.file.Names = append(p.file.Names, name)
		}
	}
	return first
}

// nameRecord reads what follows the keyword or the ID, to the end of the statement.
func (p *parser) nameRecord() Name {
	const unicodeBMP, english, firstLanguageTag = 1, 0x409, 0x8000
	n := Name{Platform: windows, Encoding: unicodeBMP, Language: english}
	if at := p.peek(); at.Kind == feascan.Number {
		if platform := p.uint16("a platform"); platform == macintosh {
			n = Name{Platform: macintosh}
		} else if platform != windows {
			p.fail(at, "the platform is 1 for Macintosh or 3 for Windows, not %d", platform)
		}
	}
	if p.peek().Kind == feascan.Number {
		n.Encoding, n.Language = p.uint16("an encoding"), p.integer("a language", 0, firstLanguageTag-1)
	}
	n.Text = p.encode(p.takeKind(feascan.String, "a string"), n)
	p.expect(";")
	return n
}

// encode gives a string in UTF-16 for Windows, and in bytes for Macintosh. A backslash starts one such unit in hexadecimal.
func (p *parser) encode(t token, n Name) string {
	size := 2
	if n.Platform == macintosh {
		size = 1
	}
	var b pack.Buffer
	for text := strings.ReplaceAll(strings.ReplaceAll(t.Text, "\n", ""), "\r", ""); text != ""; {
		r, length := utf8.DecodeRuneInString(text)
		switch {
		case r == '\\':
			length = min(1+2*size, len(text))
			unit, err := strconv.ParseUint(text[1:length], 16, 16)
			if err != nil || length < 1+2*size {
				p.fail(t, "in this string, a backslash must have %d hexadecimal digits after it", 2*size)
			}
			b.Uint(size, int(unit))
		case r == utf8.RuneError && length == 1:
			p.fail(t, "this string is not in UTF-8")
		case n.Platform == windows:
			for _, unit := range utf16.AppendRune(nil, r) {
				b.U16(int(unit))
			}
		default:
			code, ok := charmap.Macintosh.EncodeRune(r)
			if !ok || r >= utf8.RuneSelf && n.Encoding != 0 {
				p.fail(t, `write %c as its bytes in this Macintosh encoding, each like \8e`, r)
			}
			b.U8(int(code))
		}
		text = text[length:]
	}
	return string(b)
}

// nameBlock reads one name in several languages.
func (p *parser) nameBlock() (names []Name) {
	open := p.peek()
	p.braces(func() {
		p.expect("name")
		names = append(names, p.nameRecord())
	})
	if p.expect(";"); names == nil {
		p.fail(open, "this block has no name")
	}
	return names
}

func (p *parser) nameTableStatement() {
	const subfamily, postScriptName = 2, 6
	start := p.next
	p.expect("nameid")
	at := p.peek()
	id := p.integer("a name's ID", 0, lastCustomID)
	name := p.nameRecord()
	if name.ID = id; id == subfamily || id == postScriptName {
		p.warn(at, "name %d comes from the font's family and style, so this record is left out", id)
		p.rewrite(start, "")
		return
	}
	p.file.Names = append(p.file.Names, name)
}

// parameters reads a statement that gives a feature's names or sizes.
func (p *parser) parameters(b *block, at token) {
	start := p.next - 1
	numbered := func(prefix string, last int) bool {
		digits, ok := strings.CutPrefix(b.tag, prefix)
		n, _ := strconv.Atoi(digits)
		return ok && len(digits) == 2 && 1 <= n && n <= last
	}
	var data pack.Buffer
	switch {
	case b.inLookup:
		p.fail(at, "%s cannot stand in a lookup", at.Text)
	case at.Text == "featureNames" && numbered("ss", 20):
		data.U16(0, p.addNames(p.nameBlock()))
	case at.Text == "cvParameters" && numbered("cv", 99):
		data = p.variantParameters()
	case at.Text == "featureNames" || at.Text == "cvParameters" || b.tag != layout.SizeFeature:
		p.fail(at, "featureNames is for ss01 to ss20, cvParameters for cv01 to cv99, and parameters and sizemenuname for size")
	default:
		p.next = start
		data = p.sizeParameters()
		for _, s := range b.systems {
			b.lookups[s] = nil
		}
	}
	if p.layout.Parameters[b.tag] != nil {
		p.warn(at, "the feature %s already has its %s, which these replace", b.tag, at.Text)
	}
	p.layout.Parameters[b.tag], p.file.Parameters[b.tag] = data, p.textSince(start)
}

func (p *parser) variantParameters() (data pack.Buffer) {
	const largestCharacter = 1<<24 - 1
	ids := map[string]int{}
	var labels [][]Name
	var characters pack.Buffer
	p.braces(func() {
		switch t := p.keyword("a parameter", "FeatUILabelNameID FeatUITooltipTextNameID SampleTextNameID ParamUILabelNameID Character"); t.Text {
		case "Character":
			if characters.Uint(3, p.integer("a character", 0, largestCharacter)); len(characters)/3 > pack.MaxCount {
				p.fail(t, "a feature lists at most %d characters", pack.MaxCount)
			}
			p.expect(";")
		case "ParamUILabelNameID":
			labels = append(labels, p.nameBlock())
		default:
			if ids[t.Text] != 0 {
				p.fail(t, "%s is given twice", t.Text)
			}
			ids[t.Text] = p.addNames(p.nameBlock())
		}
	})
	p.expect(";")
	firstLabel := 0
	if labels != nil {
		firstLabel = p.addNames(labels...)
	}
	data.U16(0, ids["FeatUILabelNameID"], ids["FeatUITooltipTextNameID"], ids["SampleTextNameID"], len(labels), firstLabel, len(characters)/3)
	data.Append(characters)
	data.Align(2)
	return data
}

// sizeParameters reads all the statements of the feature size.
func (p *parser) sizeParameters() (data pack.Buffer) {
	at := p.peek()
	var numbers []int
	var names []Name
	for more := true; more; more = p.peek().is("parameters") || p.peek().is("sizemenuname") {
		if p.take().is("sizemenuname") {
			names = append(names, p.nameRecord())
		} else if numbers = []int{p.decipoints(), p.uint16("a subfamily's number"), 0, 0, 0}; !p.accept(";") {
			numbers[3], numbers[4] = p.decipoints(), p.decipoints()
			p.expect(";")
		}
		for p.accept(";") {
		}
	}
	if numbers == nil || numbers[0] == 0 {
		p.fail(at, "the feature size needs parameters, with a design size above 0")
	}
	if slices.Max(numbers[3:]) > 0 && (numbers[0] < numbers[3] || numbers[0] > numbers[4]) {
		p.fail(at, "the design size must be within its range")
	}
	if names != nil {
		numbers[2] = p.addNames(names)
	}
	data.U16(numbers...)
	return data
}

// decipoints reads a size, which is in points if it has a decimal point.
func (p *parser) decipoints() int {
	if strings.Contains(p.peek().Text, ".") {
		return int(math.Round(10 * p.decimal("a size in points", 0, math.MaxUint16/10)))
	}
	return p.uint16("a size in tenths of a point")
}
