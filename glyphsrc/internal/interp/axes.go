package interp

import (
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
)

// maxSettings is more axes, parameters or instances than anyone could keep track of.
const maxSettings = 1000

func (m *machine) axis() {
	at := m.here()
	name := m.settingName()
	if len(name.name) > 4 || !isTag(name.name) {
		m.fail(m.here(), "an axis is named by a tag of up to four letters, such as wght, not %s", name.name)
	}
	a := design.Axis{Tag: name.name, Position: m.position(at)}
	m.advance()
	if m.cmd != cmdFrom && m.cmd.startsPrimary() {
		a.Name = m.text(m.expression(), at, "an axis's name")
	}
	m.expect(cmdFrom, `"from"`)
	a.Min, a.Max, a.Default, a.Value = m.setting(name, at)
	m.font.Axes = append(m.font.Axes, a)
}

func (m *machine) parameter() {
	at := m.here()
	name := m.settingName()
	p := design.Parameter{Name: name.name, Position: m.position(at)}
	m.advance()
	p.Min, p.Max, p.Default, p.Value = m.setting(name, at)
	m.font.Parameters = append(m.font.Parameters, p)
}

// settingName reads the name of a new axis or parameter.
func (m *machine) settingName() *symbol {
	name := m.nextSymbol()
	if _, taken := m.axisNamed(name.name); taken || slices.ContainsFunc(m.font.Parameters, func(p design.Parameter) bool { return p.Name == name.name }) {
		m.fail(m.here(), "%s is already an axis or a parameter", name.name)
	}
	if m.cmd != cmdTag && m.cmd != cmdInternal {
		m.fail(m.here(), "%s already has a meaning: choose another name, or save this one first", name.name)
	}
	if len(m.font.Axes)+len(m.font.Parameters) == maxSettings {
		m.abort(m.here(), "a font cannot have more than %d axes and parameters", maxSettings)
	}
	return name
}

// setting reads "from a to b default c", where the range may be missing, and gives the name its value for this run.
func (m *machine) setting(name *symbol, at pos) (least, greatest, standard, chosen float64) {
	ranged := m.cmd == cmdFrom
	if ranged {
		least = m.nextNumber("the least value")
		m.expect(cmdTo, `"to"`)
		greatest = m.nextNumber("the greatest value")
	}
	m.expect(cmdDefault, `"default"`)
	standard = m.nextNumber("the default")
	if ranged && (least >= greatest || standard < least || standard > greatest) {
		m.fail(at, "the range of %s must rise, and hold its default", name.name)
	}
	chosen, isSet := m.opts.Set[name.name]
	if !isSet {
		chosen = standard
	}
	if ranged && !(least <= chosen && chosen <= greatest) {
		m.at = at
		m.abort(at, "%s is set to %s, outside its range of %s to %s", name.name, m.decimal(chosen), m.decimal(least), m.decimal(greatest))
	}
	m.set(name, numericValue(chosen))
	return least, greatest, standard, chosen
}

// noteThreshold remembers what an axis is compared with, as the font may change there.
func (m *machine) noteThreshold(x, y float64) {
	// maxThresholds keeps a loop from asking for a run at every step.
	const maxThresholds = 16
	for i := range m.font.Axes {
		a, other := &m.font.Axes[i], x
		if x == a.Value {
			other = y
		} else if y != a.Value {
			continue
		}
		if other != a.Value && a.Min <= other && other <= a.Max && len(a.Thresholds) < maxThresholds && !slices.Contains(a.Thresholds, other) {
			a.Thresholds = append(a.Thresholds, other)
		}
	}
}

func (m *machine) axisNamed(tag string) (design.Axis, bool) {
	for _, a := range m.font.Axes {
		if a.Tag == tag {
			return a, true
		}
	}
	return design.Axis{}, false
}

func (m *machine) instance() {
	at := m.here()
	instance := design.Instance{Name: m.nextText("an instance's name"), Location: map[string]float64{}, Position: m.position(at)}
	for more := m.cmd == cmdAt; more; more = m.cmd == cmdComma {
		tag, tagAt := m.nextSymbol().name, m.here()
		a, ok := m.axisNamed(tag)
		if !ok {
			m.fail(tagAt, "no axis %s has been declared", tag)
		}
		m.advance()
		m.expectEquals()
		x := m.nextNumber("a place on an axis")
		m.at = tagAt
		if x < a.Min || x > a.Max {
			m.fail(tagAt, "%s is outside the range of %s, which is %s to %s", m.decimal(x), tag, m.decimal(a.Min), m.decimal(a.Max))
		}
		instance.Location[tag] = x
	}
	if instance.Name == "" || slices.ContainsFunc(m.font.Instances, func(i design.Instance) bool { return i.Name == instance.Name }) {
		m.fail(at, "each instance needs a name of its own")
	}
	if len(m.font.Instances) == maxSettings {
		m.abort(at, "a font cannot have more than %d instances", maxSettings)
	}
	m.font.Instances = append(m.font.Instances, instance)
}
