package family

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/internal/stylename"
)

// AxisFaults returns a warning for each axis that the registry of axes forbids.
//
// https://learn.microsoft.com/typography/opentype/spec/dvaraxisreg
func AxisFaults(axes []design.Axis) (faults diag.List) {
	const rightAngle = 90
	for _, a := range axes {
		var valid bool
		var rule string
		switch a.Tag {
		case stylename.Weight:
			valid, rule = a.Min >= 1 && a.Max <= 1000, "from 1 to 1000"
		case stylename.Width, stylename.OpticalSize:
			valid, rule = a.Min > 0, "above 0"
		case stylename.Slant:
			valid, rule = a.Min > -rightAngle && a.Max < rightAngle, "between -90 and 90"
		case stylename.Ital:
			valid, rule = a.Min >= 0 && a.Max <= 1, "from 0 to 1"
		default:
			if capitals := strings.ToUpper(a.Tag); capitals != a.Tag {
				faults = append(faults, diagnose.Warningf(a.Position,
					"%s is not a registered axis, so OpenType wants its tag in capitals: %s", a.Tag, capitals))
			}
			continue
		}
		if !valid {
			faults = append(faults, diagnose.Warningf(a.Position, "%s goes from %v to %v, but OpenType allows only values %s", a.Tag, a.Min, a.Max, rule))
		}
	}
	return faults
}

// InstanceFaults returns a warning for each instance that programs cannot tell from an earlier one.
//
// https://learn.microsoft.com/typography/opentype/spec/fvar#instancerecord
func (s Styles) InstanceFaults() (faults diag.List) {
	byName := map[string]design.Instance{}
	for i, instance := range s.Instances {
		here := func(other design.Instance) bool { return maps.Equal(other.Location, instance.Location) }
		name := strings.ToLower(stylename.PostScriptWord(instance.Name))
		message := ""
		if earlier, taken := byName[name]; taken {
			message = fmt.Sprintf("the instances %q and %q have the same PostScript name", earlier.Name, instance.Name)
		} else if at := slices.IndexFunc(s.Instances[:i], here); at >= 0 {
			message = fmt.Sprintf("the instances %q and %q are at the same location", s.Instances[at].Name, instance.Name)
		} else if stylename.Same(instance.Name, s.Own) && len(s.Reachable(nil)) == 0 {
			message = fmt.Sprintf("the instance %q has the name of the font itself, which is at another location: name that one too", instance.Name)
		}
		if byName[name] = instance; message != "" {
			faults = append(faults, diagnose.Warningf(instance.Position, "%s", message))
		}
	}
	return faults
}

// An attribute is what both a font_ statement and a registered axis can say.
type attribute struct {
	tag, statement string
	stated         **float64
}

func attributesOf(info *design.Info) [3]attribute {
	return [...]attribute{
		{stylename.Weight, "font_weight", &info.Weight},
		{stylename.Width, "font_width", &info.Width},
		{stylename.Slant, "font_italic_angle", &info.ItalicAngle},
	}
}

// sameAttribute is how far a statement that is worked out from its axis may lie from it, by rounding.
const sameAttribute = 0.01

// Contradictions returns a warning for each font_ statement that the default of a free axis overrides.
func Contradictions(run *design.Font, free []design.Axis) (faults diag.List) {
	for _, attribute := range attributesOf(&run.Info) {
		for _, a := range free {
			if stated := *attribute.stated; a.Tag == attribute.tag && stated != nil && math.Abs(*stated-a.Default) > sameAttribute {
				faults = append(faults, diagnose.Warningf(a.Position, "%s is %v, but a variable font must state the default of %s: %v is used",
					attribute.statement, *stated, a.Tag, a.Default))
			}
		}
	}
	return faults
}

// FollowAxes drops the font_ statements of an instance's run that are as in the standard run although
// their axis is free. They do not speak of this instance, whose weight, width or angle is its axis's.
func FollowAxes(instance, standard *design.Font, free []design.Axis) {
	atDefault := attributesOf(&standard.Info)
	for i, attribute := range attributesOf(&instance.Info) {
		own, usual := *attribute.stated, *atDefault[i].stated
		if own != nil && usual != nil && *own == *usual && hasAxis(free, attribute.tag) {
			*attribute.stated = nil
		}
	}
}
