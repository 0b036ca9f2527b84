package vary

import (
	"encoding/binary"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf"
)

// wholeSlack is the error allowed in a kern or a metric. Those come rounded,
// at the masters and between them, which alone can make a whole unit.
const wholeSlack = 1.01

// A length is a number of the font that belongs to no glyph.
type length struct {
	name   string
	target *otf.Value
	// in reads it from a run, unless that has no such thing.
	in func(*run) (int, bool)
}

// lengths are some that vary alike, as a quantity.
type lengths struct {
	*Builder
	list []length
}

func (l lengths) numbers(at location) ([]float64, error) {
	r, err := l.runForLengths(at)
	if err != nil {
		return nil, err
	}
	numbers := make([]float64, len(l.list))
	for i, length := range l.list {
		v, ok := length.in(r)
		if !ok {
			return nil, l.differsAt(length.name, at)
		}
		numbers[i] = float64(v)
	}
	return numbers, nil
}

func (b *Builder) differsAt(what string, at location) fault {
	return fault(fmt.Sprintf("a variable font cannot change %s, as the source does between %s and %s", what, b.space.describe(location{}), b.space.describe(at)))
}

func (l lengths) fit(masters []location, _ *interpolate.Model) (interpolation, error) {
	return fitNumbers(masters, l.numbers, func(got, want []float64) deviation { return l.numberDeviation(got, want, wholeSlack) })
}

func (l lengths) gap(a, b location) (float64, error) { return l.gapOf(l.numbers, a, b) }

func fitNumbers(masters []location, numbers func(location) ([]float64, error), compare func(got, want []float64) deviation) (interpolation, error) {
	d := interpolation{deviation: func(got []float64, at location) (deviation, error) {
		want, err := numbers(at)
		if err != nil {
			return deviation{}, err
		}
		return compare(got, want), nil
	}}
	for _, at := range masters {
		values, err := numbers(at)
		if err != nil {
			return d, err
		}
		d.values = append(d.values, roundAll(values))
	}
	return d, nil
}

func (b *Builder) gapOf(numbers func(location) ([]float64, error), from, to location) (float64, error) {
	first, err := numbers(from)
	if err != nil {
		return 0, err
	}
	second, err := numbers(to)
	if err != nil {
		return 0, err
	}
	return b.numberDeviation(first, second, targetError).body, nil
}

// lengthsOf lists the kerns and metrics of a font, which is a copy of the first run's, and gives it its own.
func lengthsOf(font *otf.Font, runs []*run) []length {
	list := featureLengths(font)
	var amounts []func(*run) (int, bool)
	font.Kerns, amounts = kerns(runs)
	for i := range font.Kerns {
		k := &font.Kerns[i]
		list = append(list, length{fmt.Sprintf("the kern of %q before %q", k.Left[0], k.Right[0]), &k.Amount, amounts[i]})
	}
	standard := font.Adjustments
	font.Adjustments = slices.Clone(standard)
	for i := range font.Adjustments {
		for _, field := range []func(*otf.Adjustment) *otf.Value{
			func(a *otf.Adjustment) *otf.Value { return &a.Offset },
			func(a *otf.Adjustment) *otf.Value { return &a.Advance },
		} {
			list = append(list, length{"which glyphs are kerned at the ends of words", field(&font.Adjustments[i]), func(r *run) (int, bool) {
				if len(r.Font.Adjustments) != len(standard) || !slices.Equal(r.Font.Adjustments[i].Glyphs, standard[i].Glyphs) {
					return 0, false
				}
				return field(&r.Font.Adjustments[i]).Default, true
			}})
		}
	}
	for i, m := range metricsOf(&font.Metrics) {
		if *m.value != nil {
			*m.value = new(otf.Value)
			list = append(list, length{m.name, *m.value, func(r *run) (int, bool) {
				if v := *metricsOf(&r.Font.Metrics)[i].value; v != nil {
					return v.Default, true
				}
				return 0, false
			}})
		}
	}
	return list
}

type metric struct {
	name  string
	value **otf.Value
}

func metricsOf(m *otf.Metrics) [7]metric {
	return [...]metric{
		{"font_ascender", &m.Ascender}, {"font_descender", &m.Descender}, {"font_line_gap", &m.LineGap},
		{"font_cap_height", &m.CapHeight}, {"font_x_height", &m.XHeight},
		{"font_underline_position", &m.UnderlinePosition}, {"font_underline_thickness", &m.UnderlineThickness},
	}
}

// varyLengths gives each kern and metric the masters that it needs.
func (b *Builder) varyLengths(font *otf.Font, runs []*run) (diag.List, error) {
	var groups []lengths
	groupOf := map[string]int{}
	for _, l := range lengthsOf(font, runs) {
		var history []byte
		for _, r := range runs {
			v, _ := l.in(r)
			history = binary.AppendVarint(history, int64(v))
		}
		i, ok := groupOf[string(history)]
		if !ok {
			i, groupOf[string(history)], groups = len(groups), len(groups), append(groups, lengths{Builder: b})
		}
		groups[i].list = append(groups[i].list, l)
	}
	outcomes, errs := make([]outcome, len(groups)), make([]error, len(groups))
	b.each(len(groups), func(i int) {
		outcomes[i], errs[i] = b.refiner(b.space.whole(), groups[i], spanJumps).refine(b.space.hardMasterBudget())
	})
	var diagnostics diag.List
	for i, out := range outcomes {
		if errs[i] != nil {
			return diagnostics, errs[i]
		}
		if out.worst.body > warnError {
			// A deviation is on the scale of outlines, and the message is in units.
			inUnits := out
			inUnits.worst.body *= wholeSlack / targetError
			d := diagnose.Errorf(b.Model.File, "%s does not interpolate: %s", groups[i].list[0].name, b.describeDeviation(inUnits, b.space.whole()))
			if out.worst.body > failError {
				return diagnostics, fault(d.Message)
			}
			d.Warning, diagnostics = true, append(diagnostics, d)
		}
		for j, l := range groups[i].list {
			*l.target = otf.Value{Default: int(out.values[0][j])}
			for m, at := range out.masters[1:] {
				l.target.Masters = append(l.target.Masters, otf.ValueAt{At: b.space.userLocation(at), Value: int(out.values[m+1][j])})
			}
		}
	}
	return diagnostics, nil
}

// checkConstants finds what differs from the default run but cannot vary. A
// glyph that some runs lack is a fault of that glyph, and is not reported here.
func (b *Builder) checkConstants(standard, other *run, at location) error {
	for _, g := range other.Font.Glyphs {
		if i, ok := standard.index[g.Name]; ok && !slices.Equal(standard.Font.Glyphs[i].Runes, g.Runes) {
			return b.differsAt(fmt.Sprintf("the character of %q", g.Name), at)
		}
	}
	switch {
	case !maps.EqualFunc(other.index, standard.index, func(int, int) bool { return true }):
	case !reflect.DeepEqual(standard.Font.Substitutions, other.Font.Substitutions), !reflect.DeepEqual(standard.Font.Lookups, other.Font.Lookups):
		return b.differsAt("its ligatures or alternates", at)
	case !sameFeatures(standard, other):
		return b.differsAt("the text of its rules (write $name in a rule for a number that varies)", at)
	case len(standard.Font.Adjustments) != len(other.Font.Adjustments):
		return b.differsAt("which glyphs are kerned at the ends of words", at)
	}
	return nil
}
