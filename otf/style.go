package otf

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/glyphc/glyphc/internal/stylename"
)

const (
	maxWeight     = 1000
	maxWidth      = 1000 // per cent
	steepestSlant = 89   // degrees
)

// A style is what the tables say of a font's place in its family.
type style struct {
	family, name, fullName, postScriptName string
	// linkedFamily and linkedName place the font in a family of at most four:
	// regular, italic, bold and bold italic.
	linkedFamily, linkedName string
	bold, italic, oblique    bool

	weight, width, italicAngle float64
	revision                   float64
	// version is the revision with three decimals, and any words that followed it.
	version, vendor string
	date            time.Time
}

func (f *font) prepareStyle() error {
	info := f.source.Info
	s := style{
		family: strings.Join(strings.Fields(info.Family), " "),
		name:   cmp.Or(strings.Join(strings.Fields(info.Style), " "), stylename.Regular),
		vendor: cmp.Or(info.Vendor, "NONE"),
		date:   info.Date.UTC(),
	}
	if info.Date.IsZero() {
		s.date = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	s.weight = f.attribute(stylename.Weight, cmp.Or(info.Weight, stylename.Value(s.name, stylename.Weight)), 1, maxWeight)
	s.width = f.attribute(stylename.Width, cmp.Or(info.Width, stylename.Value(s.name, stylename.Width)), 1, maxWidth)
	s.italicAngle = f.attribute(stylename.Slant, info.ItalicAngle, -steepestSlant, steepestSlant)
	switch {
	case s.family == "":
		return errors.New("the font has no family name")
	case len(s.vendor) > 4 || plainText(s.vendor) != s.vendor:
		return fmt.Errorf("the vendor %q is not a tag of up to four ASCII characters", s.vendor)
	case !(s.weight >= 1 && s.weight <= maxWeight):
		return fmt.Errorf("the weight, %g, is not from 1 to 1000", s.weight)
	case !(s.width > 0):
		return fmt.Errorf("the width, %g, is not a positive percentage", s.width)
	case !(math.Abs(s.italicAngle) <= steepestSlant):
		return fmt.Errorf("the italic angle, %g, is beyond ±%d degrees", s.italicAngle, steepestSlant)
	}
	link := stylename.LinkOf(s.name)
	s.linkedFamily, s.linkedName = link.Family(s.family), link.Style()
	s.bold, s.italic, s.oblique = link.Bold, link.Italic, link.Oblique
	s.fullName, s.postScriptName = s.family+" "+s.name, stylename.PostScript(s.family, s.name)
	err := s.setVersion(cmp.Or(strings.TrimSpace(info.Version), "1"))
	f.style = s
	return err
}

// attribute returns the font's value on a registered axis. If it varies on that axis, the value
// must be fvar's default, which is brought within the range that the other tables can hold.
func (f *font) attribute(tag string, otherwise, low, high float64) float64 {
	if i := f.space.index(tag); i >= 0 {
		return min(max(f.space.axes[i].Default, low), high)
	}
	return otherwise
}

func (s *style) setVersion(version string) error {
	text := strings.TrimPrefix(version, "Version ")
	whole := len(text) - len(strings.TrimLeft(text, "0123456789"))
	rest := text[whole:]
	if decimals := strings.TrimPrefix(rest, "."); decimals != rest {
		rest = strings.TrimLeft(decimals, "0123456789")
	}
	revision, err := strconv.ParseFloat(strings.TrimSuffix(text, rest), 64)
	if err != nil || revision > math.MaxInt16 {
		return fmt.Errorf("the version %q does not start with a number below 32768, such as 1.002", version)
	}
	s.revision = math.Round(revision*1000) / 1000
	s.version = s.versionNumber()
	if rest != "" {
		s.version += "; " + strings.TrimLeft(text, " ") // all of it, as typed
	}
	return nil
}

func (s *style) versionNumber() string { return strconv.FormatFloat(s.revision, 'f', 3, 64) }

// widthClass returns the nearest of OS/2's classes.
func (s *style) widthClass() int {
	class, widths := 1, stylename.Grades(stylename.Width)
	for class < len(widths) && s.width > (widths[class-1].Value+widths[class].Value)/2 {
		class++
	}
	return class
}

// lean returns how far the slant moves a point at a height to the right.
func (s *style) lean(height int) int {
	run := math.Round(float64(height) * math.Tan(-s.italicAngle*math.Pi/180))
	return int(min(max(run, -math.MaxInt16), math.MaxInt16))
}
