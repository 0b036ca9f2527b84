package vary

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
)

// describeDeviation names the worst location of an outcome, and the master nearest it.
func (b *Builder) describeDeviation(out outcome, c cell) string {
	nearest := slices.MinFunc(out.masters, func(p, q location) int {
		return cmp.Compare(c.clamp(p).distance(out.worstBody), c.clamp(q).distance(out.worstBody))
	})
	return fmt.Sprintf("it is off by %.1f units%s at %s, though it has %d masters, the nearest at %s",
		out.worst.body*b.Tolerance, out.worst.bodyPlace, b.space.describe(out.worstBody), len(out.masters), b.space.describe(c.clamp(nearest)))
}

// describeRoughness adds to that what a designer can do about an outline.
func (b *Builder) describeRoughness(out outcome, c cell) string {
	advice := "make the shape there change more gradually, or narrow the axes"
	if b.survey.rounds {
		advice = "that is likely the source's rounding to pixels, which a larger --em makes finer"
	}
	return b.describeDeviation(out, c) + "; " + advice
}

// shortfall says how a form of a glyph falls short of the promise, if a designer could see it.
func (b *Builder) shortfall(name string, f *form) string {
	by, place, at := f.worst.seen*b.Tolerance, f.worst.seenPlace, b.space.describe(f.worstSeen)
	switch {
	case f.worst.body > warnError:
		return fmt.Sprintf("%q interpolates roughly: %s", name, b.describeRoughness(f.outcome, f.cell))
	case f.worst.seen > warnError:
		return fmt.Sprintf("%q has a sliver or a narrow notch%s, whose edge is off by %.1f units at %s; "+
			"make it blunter, or have the shapes there either overlap or stay apart", name, place, by, at)
	case f.seam != nil:
		return fmt.Sprintf("%q has edges that only abut%s, between which a crack may show; make the shapes there overlap", name, placeAt(*f.seam))
	case f.worst.seen > warnError-unprobedError && b.survey.rounds:
		return fmt.Sprintf("the source's rounding puts %q off by %.1f units%s at %s, and perhaps by more nearby; "+
			"a larger --em makes its rounding finer", name, by, place, at)
	}
	return ""
}

// checkAddedSpace warns if the space that a font without one is given would have to jump, as at the end of a MONO axis.
func (b *Builder) checkAddedSpace(runs []*run, locations []location) diag.List {
	fixedAtDefault := runs[0].GetsMonospacedSpace()
	for i, r := range runs {
		// Between the ends of the axes, advances may be equal by chance.
		if locations[i].fineness() > 0 || r.GetsMonospacedSpace() == fixedAtDefault {
			continue
		}
		fixed, proportional := locations[i], locations[0]
		if fixedAtDefault {
			fixed, proportional = proportional, fixed
		}
		return diag.List{diagnose.Warningf(b.Model.File, `the font is monospaced at %s but not at %s, and the space that it is given cannot suit both; `+
			`add glyph "space" with the advance that you want`, b.space.describe(fixed), b.space.describe(proportional))}
	}
	return nil
}

// A place is a point of a glyph. The zero value is none, as for an advance.
type place struct {
	point
	known bool
}

func placeAt(p point) place { return place{p, true} }

// String has a space in front, unless it is empty.
func (p place) String() string {
	if !p.known {
		return ""
	}
	return fmt.Sprintf(" near (%d,%d)", int(math.Round(p.X)), int(math.Round(p.Y)))
}
