package compile

import (
	"slices"

	"github.com/glyphc/glyphc/compile/internal/family"
	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// readStyles names the styles of the first run. What OpenType forbids is built all the same, with a warning.
func (j *job) readStyles(run *design.Font) {
	_, style := model.Names(run)
	j.styles = family.Read(run, style, j.Style)
	warn := func(rule string, faults diag.List) {
		if !slices.ContainsFunc(run.Allowed, func(a design.Allowance) bool { return a.Rule == rule }) {
			j.note(faults...)
		}
	}
	warn("invalid-axis", append(family.AxisFaults(run.Axes), family.Contradictions(run, j.freeAxes(run))...))
	warn("clashing-names", j.styles.InstanceFaults())
}
