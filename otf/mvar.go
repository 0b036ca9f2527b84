// https://learn.microsoft.com/typography/opentype/spec/mvar

package otf

import (
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// mvar returns the table, or nil if no metric varies.
func (f *font) mvar() ([]byte, error) {
	const recordSize = 8
	m := f.metrics
	caretRun, err := f.space.store(m.store, f.caretRuns())
	if err != nil {
		return nil, err
	}
	type record struct {
		tag   string
		value varstore.Value
	}
	records := slices.DeleteFunc([]record{
		{"cpht", m.capHeight}, {"hasc", m.ascender}, {"hcrn", caretRun}, {"hdsc", m.descender}, {"hlgp", m.lineGap},
		{"strs", m.underlineThickness}, {"undo", m.underlinePosition}, {"unds", m.underlineThickness}, {"xhgt", m.xHeight},
	}, func(r record) bool { return !r.value.Varies })
	if len(records) == 0 {
		return nil, nil
	}
	deltas, err := m.store.Bytes()
	if err != nil {
		return nil, err
	}
	var t pack.Table
	t.U16(1, 0, 0, recordSize, len(records))
	t.Offset16(pack.Leaf(deltas))
	for _, r := range records {
		t.Tag(r.tag)
		t.U16(int(r.value.Index.Outer), int(r.value.Index.Inner))
	}
	return t.Bytes()
}

// caretRuns makes the caret lean with the slant axis.
func (f *font) caretRuns() samples {
	rise, run := f.caretSlope()
	runs := samples{[]interpolate.Location{f.space.origin}, []int{run}}
	i := f.space.index("slnt")
	if i < 0 {
		return runs
	}
	a := f.space.axes[i]
	for _, end := range []float64{a.Min, a.Max} {
		if leaning := (style{italicAngle: f.style.italicAngle + end - a.Default}); end != a.Default {
			at := slices.Clone(f.space.origin)
			at[i] = a.normalize(end)
			runs.at, runs.values = append(runs.at, at), append(runs.values, leaning.lean(rise))
		}
	}
	return runs
}
