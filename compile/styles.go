package compile

import (
	"slices"

	"github.com/glyphc/glyphc/compile/internal/family"
	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/inspect"
)

// readStyles names the styles of the first run. What OpenType forbids is built all the same, with a warning.
func (j *job) readStyles(run *design.Font) {
	_, style := model.Names(run)
	j.styles = family.Read(run, style, j.Style)
	free := j.freeAxes(run)
	rules := map[*diag.Diagnostic]string{}
	warn := func(rule string, faults diag.List) {
		if slices.ContainsFunc(run.Allowed, func(a design.Allowance) bool { return a.Rule == rule }) {
			return
		}
		j.note(faults...)
		for _, fault := range faults {
			rules[fault] = rule
		}
	}
	warn(inspect.InvalidAxis, append(family.AxisFaults(run.Axes), family.Contradictions(run, free)...))
	warn(inspect.ClashingNames, j.styles.InstanceFaults())
	if j.report != nil {
		j.report.Main, j.report.Rules = j.main.Path, rules
		j.report.Styles = j.styles.WithOwn(j.styles.Reachable(free), j.wholeFile())
	}
}
