package design

import "github.com/glyphc/glyphc/glyphsrc/diag"

// Features are what the features and rule statements say, in Adobe's feature-file syntax.
type Features struct {
	// Texts are in source order. A file that includes others is cut there, and their texts stand between its own.
	Texts []FeatureText
	// Scale takes a length that is written in a text to font units. It is 1 unless the caller asked for another em.
	Scale float64
}

// A FeatureText is a rule's string, or a stretch of a feature file.
type FeatureText struct {
	// Feature is the tag after "in". It is empty for text that stands outside any feature.
	Feature string
	Text    string
	// Numbers gives the value of each $name in the text.
	Numbers map[string]float64
	// Position is that of the text's first character. If the source computed
	// the text, Computed is set, and Position is that of the expression.
	Position diag.Position
	Computed bool
}
