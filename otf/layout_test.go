package otf_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/otf"
)

func TestEveryKindOfRuleShapes(t *testing.T) {
	eachFormat(t, func(t *testing.T, encode encoder) {
		checkShaping(t, shaper(encode.face(t, richFont())), richCases())
	})
}

// kernOf applies the model's rule of precedence directly.
func kernOf(kerns []otf.Kern, left, right string) int {
	amount, fromPair := 0, false
	for _, k := range kerns {
		pair := len(k.Left) == 1 && len(k.Right) == 1
		if (pair || !fromPair) && slices.Contains(k.Left, left) && slices.Contains(k.Right, right) {
			amount, fromPair = k.Amount.Default, pair
		}
	}
	return amount
}

func pairCase(kerns []otf.Kern, left, right int) shapingCase {
	return shapingCase{
		text: string([]rune{firstIdeograph + rune(left), firstIdeograph + rune(right)}),
		want: fmt.Sprintf("g%d+%d|g%d+500", left, 500+kernOf(kerns, numbered(left), numbered(right)), right),
	}
}

func someGlyphs(random *rand.Rand, count, of int) []string {
	names := make([]string, count)
	for i := range names {
		names[i] = numbered(random.IntN(of))
	}
	return names
}

func TestOverlappingKernsKeepTheirPrecedence(t *testing.T) {
	const glyphs = 12
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 1))
		f := numberedFont(glyphs)
		for range 1 + random.IntN(40) {
			size := 1 + random.IntN(2)*7
			f.Kerns = append(f.Kerns, otf.Kern{
				Left: someGlyphs(random, 1+random.IntN(size), glyphs), Right: someGlyphs(random, 1+random.IntN(size), glyphs),
				Amount: otf.Value{Default: -10 * random.IntN(4)},
			})
		}
		var cases []shapingCase
		for i := range glyphs * glyphs {
			cases = append(cases, pairCase(f.Kerns, i/glyphs, i%glyphs))
		}
		checkShaping(t, shaper(ttf().face(t, f)), cases)
	}
}

// heavyFont has far more of every kind of rule than one subtable holds.
func heavyFont() (*otf.Font, []shapingCase) {
	const glyphs, classes, marks = 20000, 220, 1100
	random := rand.New(rand.NewPCG(1, 2))
	f := numberedFont(glyphs)
	var cases []shapingCase
	for i := range classes * classes {
		left, right := 2*(i/classes), 2*(i%classes)
		f.Kerns = append(f.Kerns, kern(numbered(left)+" "+numbered(left+1), numbered(right)+" "+numbered(right+1), -random.IntN(200)))
	}
	everything := otf.Kern{Left: words("g500 g501"), Amount: otf.Value{Default: -7}}
	for i := range glyphs {
		everything.Right = append(everything.Right, numbered(i))
		f.Kerns = append(f.Kerns, kern(numbered(i), numbered(i*7%glyphs), -1-i%97), kern("g502", numbered(i), -1-i%89))
		f.Glyphs[i].Anchors = []otf.Anchor{{Name: "top", X: i % 500, Y: i / 20}}
		f.Substitutions = append(f.Substitutions, otf.Substitution{Feature: "dlig", From: []string{numbered(i), "g1"}, To: numbered(i / 2)})
	}
	f.Kerns = append(f.Kerns, everything)
	for i := range marks {
		f.Glyphs = append(f.Glyphs, mark(fmt.Sprint("m", i), 0xE000+rune(i), otf.Anchor{Name: "_top", X: i}))
	}
	for range 12 {
		i, m := random.IntN(glyphs), random.IntN(marks)
		cases = append(cases,
			pairCase(f.Kerns, random.IntN(2*classes), random.IntN(2*classes)), pairCase(f.Kerns, i, i*7%glyphs),
			pairCase(f.Kerns, 501, i), pairCase(f.Kerns, 502, i),
			shapingCase{text: string([]rune{firstIdeograph + rune(i), firstIdeograph + 1}), features: "dlig=1", want: numbered(i/2) + "+500"},
			shapingCase{
				text: string([]rune{firstIdeograph + rune(i), 0xE000 + rune(m)}),
				want: fmt.Sprintf("g%d+500|m%d@%d,%d+0", i, m, i%500-m-500, i/20),
			})
	}
	return f, cases
}

func TestLargeTablesDoNotOverflow(t *testing.T) {
	t.Parallel()
	f, cases := heavyFont()
	data := ttf().bytes(t, f)
	checkShaping(t, shaper(parse(t, data)), cases)
	t.Run("referees", func(t *testing.T) {
		path := save(t, "heavy.ttf", data)
		run(t, "ots-sanitize", path)
		checkShaping(t, hbShape(t, path), cases[:12])
	})
}

func TestPairsThatFormClassesAreStoredAsClasses(t *testing.T) {
	const glyphs = 100
	f := numberedFont(glyphs)
	for i := range glyphs * glyphs {
		f.Kerns = append(f.Kerns, kern(numbered(i/glyphs), numbered(i%glyphs), -1-i/glyphs%5*10-i%glyphs%7))
	}
	if size := len(table(t, ttf().bytes(t, f), "GPOS")); size > glyphs*glyphs/5 {
		t.Errorf("GPOS takes %d bytes for 5 classes by 7", size)
	}
}

// applyLookup is the model's description of a Lookup, done directly.
func applyLookup(l otf.Lookup, text []string) []string {
	fits := func(sets [][]string, glyphs []string) bool {
		return slices.EqualFunc(sets, glyphs, slices.Contains[[]string])
	}
	for i := 0; i < len(text); {
		step := 1
		for _, r := range l.Rules {
			end := i + len(r.From)
			if i < len(r.Before) || end+len(r.After) > len(text) || !slices.Equal(text[i:end], r.From) ||
				!fits(r.Before, text[i-len(r.Before):i]) || !fits(r.After, text[end:end+len(r.After)]) {
				continue
			}
			if step = len(r.From); len(r.To) > 0 {
				text, step = slices.Concat(text[:i], r.To, text[end:]), len(r.To)
			}
			break
		}
		i += step
	}
	return text
}

func TestLookupsApplyInOrder(t *testing.T) {
	const glyphs = 4
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 3))
		sets := func() (sets [][]string) {
			for range random.IntN(3) * int(seed%2) {
				sets = append(sets, someGlyphs(random, 1+random.IntN(3), glyphs))
			}
			return sets
		}
		f := numberedFont(glyphs)
		for range 2 {
			l := otf.Lookup{Feature: "liga"}
			for range 1 + random.IntN(6) {
				l.Rules = append(l.Rules, otf.Rule{
					Context: otf.Context{Before: sets(), After: sets()},
					From:    someGlyphs(random, 1+random.IntN(2), glyphs), To: someGlyphs(random, random.IntN(3), glyphs),
				})
			}
			f.Lookups = append(f.Lookups, l)
		}
		var cases []shapingCase
		for range 10 {
			var c shapingCase
			text := someGlyphs(random, 12, glyphs)
			for _, name := range text {
				c.text += string(glyphOf(f, name).Runes)
			}
			c.want = strings.Join(applyLookup(f.Lookups[1], applyLookup(f.Lookups[0], text)), "+500|") + "+500"
			cases = append(cases, c)
		}
		checkShaping(t, shaper(ttf().face(t, f)), cases)
	}
}
