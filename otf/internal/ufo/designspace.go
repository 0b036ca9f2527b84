// https://fonttools.readthedocs.io/en/latest/designspaceLib/xml.html

package ufo

import "strconv"

// A Designspace ties the masters of a variable font together. Its locations
// have a value for each axis, in the axis's own units.
type Designspace struct {
	Family    string
	Axes      []Axis
	Rules     []Rule
	Sources   []Source
	Instances []Instance
}

// An Axis has a name that no other has.
type Axis struct {
	Tag, Name         string
	Min, Default, Max float64
	// Map pairs a user's values with design coordinates, in which all locations and conditions are then given.
	Map [][2]float64
}

// A Rule swaps a glyph, after all other substitutions, where its conditions hold.
type Rule struct {
	From, To   string
	Conditions []Condition
}

// A Condition is a range of the axis with a number.
type Condition struct {
	Axis     int
	Min, Max float64
}

// A Source is a master: a UFO, or one of its layers.
type Source struct {
	Name, Folder, Layer string
	At                  []float64
}

// An Instance is a named style.
type Instance struct {
	Style, PostScriptName string
	At                    []float64
}

// Bytes returns the file.
func (d *Designspace) Bytes() []byte {
	w := newWriter()
	w.open("designspace", "format", "4.1")
	w.open("axes")
	for _, a := range d.Axes {
		attributes := []string{"tag", a.Tag, "name", a.Name, "minimum", decimal(a.Min), "maximum", decimal(a.Max), "default", decimal(a.Default)}
		if a.Map == nil {
			w.empty("axis", attributes...)
			continue
		}
		w.open("axis", attributes...)
		for _, pair := range a.Map {
			w.empty("map", "input", decimal(pair[0]), "output", decimal(pair[1]))
		}
		w.close()
	}
	w.close()
	if len(d.Rules) > 0 {
		d.writeRules(w)
	}
	w.open("sources")
	for _, s := range d.Sources {
		w.open("source", "filename", s.Folder, "name", s.Name, "familyname", d.Family, "layer", s.Layer)
		d.writeLocation(w, s.At)
		w.close()
	}
	w.close()
	w.open("instances")
	for _, i := range d.Instances {
		w.open("instance", "name", d.Family+" "+i.Style, "familyname", d.Family, "stylename", i.Style,
			"filename", "instances/"+i.PostScriptName+".ufo", "postscriptfontname", i.PostScriptName)
		d.writeLocation(w, i.At)
		w.close()
	}
	w.close()
	w.close()
	return w.Bytes()
}

func (d *Designspace) writeRules(w *writer) {
	w.open("rules", "processing", "last")
	for i, r := range d.Rules {
		w.open("rule", "name", "swap"+strconv.Itoa(i+1))
		w.open("conditionset")
		for _, c := range r.Conditions {
			w.empty("condition", "name", d.Axes[c.Axis].Name, "minimum", decimal(c.Min), "maximum", decimal(c.Max))
		}
		w.close()
		w.empty("sub", "name", r.From, "with", r.To)
		w.close()
	}
	w.close()
}

func (d *Designspace) writeLocation(w *writer, at []float64) {
	w.open("location")
	for i, a := range d.Axes {
		w.empty("dimension", "name", a.Name, "xvalue", decimal(at[i]))
	}
	w.close()
}
