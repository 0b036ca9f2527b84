// Package diff compares two fonts by what they draw and how they set text.
package diff

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/glyphc/glyphc/internal/readback"
)

// A Kind is what sort of thing differs.
type Kind string

// The kinds, in the order of a report.
const (
	Font         Kind = "font"
	Added        Kind = "added"
	Removed      Kind = "removed"
	Changed      Kind = "changed"
	Advance      Kind = "advance"
	Characters   Kind = "characters"
	Kerning      Kind = "kerning"
	Marks        Kind = "marks"
	Substitution Kind = "substitution"
	Shaping      Kind = "shaping"
)

func kinds() []Kind {
	return []Kind{Font, Added, Removed, Changed, Advance, Characters, Kerning, Marks, Substitution, Shaping}
}

// A Difference is one line of a report.
type Difference struct {
	Kind Kind
	// Subject is a glyph, a pair, or something of the whole font.
	Subject string
	Detail  string

	// glyphs are the one or two that it is about, and place is where it is largest.
	glyphs []match
	place  *place
	// kerns are the old amount and the new.
	kerns [2]float64
	// runs are the old glyphs of a text and the new.
	runs [2][]readback.Shaped
}

// A Report lists how one font differs from another.
type Report struct {
	Differences []Difference
	// Counts include the differences past maxListed, which are not listed.
	Counts map[Kind]int
}

// maxListed keeps a change to two large kerning classes from filling the memory. It is above any count of glyphs.
const maxListed = 1 << 16

// A match is one glyph's ID in each font, or absent.
type match struct{ old, new int }

const absent = -1

// A place is a location, with each font there.
type place struct {
	location readback.Location
	old, new *readback.Face
	// scale takes the old font's units to the new one's.
	scale float64
}

func (p *place) String() string {
	if len(p.location) == 0 {
		return ""
	}
	return " at " + p.location.String()
}

type comparison struct {
	Report
	old, new  *readback.Font
	tolerance float64
	places    []*place
	// common are the glyphs that both fonts have, and newID and oldID give each glyph's ID in the other font.
	common       []match
	newID, oldID []int
	// substituted names the glyphs that the listed substitutions make, and repositioned
	// holds the new IDs of the pairs whose kerning or marks differ.
	substituted  map[string]bool
	repositioned map[[2]int]bool
}

// Compare reports the differences of more than a tolerance, in the new font's
// units. Variable fonts are compared at locations across their common design space.
func Compare(ctx context.Context, old, new *readback.Font, tolerance float64) (report *Report, err error) {
	defer readback.Guard(&err)
	for _, font := range []*readback.Font{old, new} {
		if len(font.Unread) > 0 {
			return nil, fmt.Errorf("cannot compare %s: its %s table cannot be read", font.Title(), font.Unread[0])
		}
	}
	c := &comparison{Report: Report{Counts: map[Kind]int{}}, old: old, new: new, tolerance: tolerance}
	c.substituted, c.repositioned = map[string]bool{}, map[[2]int]bool{}
	for _, location := range locations(old, new) {
		c.places = append(c.places, &place{location, old.At(location), new.At(location), new.Em / old.Em})
	}
	c.compareFonts()
	c.matchGlyphs()
	c.compareSubstitutions()
	kerning := c.kerning()
	for _, glyph := range c.common {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		c.compareGlyph(glyph)
		c.compareKerning(glyph, kerning)
		c.compareMarks(glyph)
	}
	if err := c.compareShaping(ctx); err != nil {
		return nil, err
	}
	order := kinds()
	slices.SortStableFunc(c.Differences, func(a, b Difference) int {
		return cmp.Compare(slices.Index(order, a.Kind), slices.Index(order, b.Kind))
	})
	return &c.Report, nil
}

// locations returns the extremes, the instances, the middle of each half of each axis, where
// a change that leaves the ends alone would show, and the edges at which glyphs switch form.
func locations(old, new *readback.Font) []readback.Location {
	all := slices.Concat(new.Extremes(), old.Extremes())
	for _, axis := range new.Axes {
		all = append(all, readback.Location{axis.Tag: (axis.Min + axis.Default) / 2}, readback.Location{axis.Tag: (axis.Default + axis.Max) / 2})
	}
	for _, instance := range new.Instances {
		all = append(all, instance.Location)
	}
	all = slices.Concat(all, old.SwapEdges(), new.SwapEdges())
	seen := map[string]bool{}
	return slices.DeleteFunc(all, func(location readback.Location) bool {
		repeated := seen[location.String()]
		seen[location.String()] = true
		return repeated || old.Validate(location) != nil || new.Validate(location) != nil
	})
}

func (c *comparison) add(d Difference) {
	if c.Counts[d.Kind]++; c.Counts[d.Kind] <= maxListed {
		c.Differences = append(c.Differences, d)
	}
}

// Summary returns a line such as "2 added, 1 changed, 14 kerning".
func (r *Report) Summary() string {
	var counts []string
	for _, kind := range kinds() {
		if r.Counts[kind] > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", r.Counts[kind], kind))
		}
	}
	if counts == nil {
		return "no differences"
	}
	return strings.Join(counts, ", ")
}

// WriteText prints a line for each difference, and the summary.
func (r *Report) WriteText(w io.Writer) error {
	var text bytes.Buffer
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, d := range r.Differences {
		fmt.Fprintf(table, "%s\t%s\t%s\n", d.Kind, printable(d.Subject), printable(d.Detail))
	}
	table.Flush()
	var trimmed strings.Builder
	for line := range strings.Lines(text.String()) {
		trimmed.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
	_, err := fmt.Fprintf(w, "%s%s\n", &trimmed, r.Summary())
	return err
}

// printable keeps a font's control characters away from the terminal.
func printable(text string) string {
	return strings.Join(strings.FieldsFunc(text, unicode.IsControl), " ")
}
