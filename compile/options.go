package compile

import (
	"fmt"
	"io"
	"io/fs"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/glyphc/glyphc/glyphsrc/limit"
	"github.com/glyphc/glyphc/outline/ink"
)

// A Format is a kind of font file. Its value is the file's ending.
type Format string

// The formats that a build can make.
const (
	OTF   Format = "otf"   // OpenType with CFF outlines
	TTF   Format = "ttf"   // OpenType with TrueType outlines
	WOFF2 Format = "woff2" // TTF, compressed for the web
	UFO   Format = "ufo"   // a folder for font editors
	PFB   Format = "pfb"   // Type 1, with a .map file for pdfTeX and dvips
)

// Limits bound what a source may ask for. A zero field takes its default.
type Limits = limit.Limits

// Options adjust a build. The zero value makes an OTF from this machine's files.
type Options struct {
	// FS, if not nil, is all that the build can read. Otherwise files are looked for
	// on this machine: beside the source, in Include, in MFINPUTS and in the TeX
	// installation. Input statements read only below those and the working folder.
	FS fs.FS
	// Include are further folders to search. One that ends in "//" has its subfolders searched too.
	Include []string

	// Formats are the files to make. The default is OTF, or TTF for a variable font.
	Formats []Format
	// Name is the files' name, before the ending. The default is the source file's.
	Name string

	// Set gives values to the source's axes and parameters. The font varies along the axes that are left.
	Set map[string]float64
	// Instances makes a static font of each named instance that agrees with Set,
	// in place of a variable font. Their files are named as in "dial-SemiBold.otf".
	Instances bool
	// Subset, if not empty, limits the fonts to some characters, written as for a require statement:
	// "latin-1 U+0100-U+017F €". They keep the glyphs that features and components reach from those.
	Subset string
	// Encoding gives characters to a classic font's codes: a name such as "t1"
	// or "private", or a dvips .enc file. The default follows font_coding_scheme.
	Encoding string
	// Family and Style override the font's names.
	Family, Style string
	// Em is the units in an em, from 16 to 16384. The default is font_em, or 1000.
	Em int
	// DesignSize is the points in the em of a classic font, from 1 to below 2048. The default is font_size.
	DesignSize float64
	// Bearings, if not nil, spaces a classic font by its ink, with so many units on each side, in place of its own widths.
	Bearings *float64
	// Tolerance is how far, in font units, an outline may lie from the exact shape. The default is 1.
	Tolerance float64
	// Date is when the font was made. The default is SOURCE_DATE_EPOCH, or else a fixed date.
	Date time.Time

	// KeepGoing leaves faulty glyphs out, so that a build returns files beside its error.
	KeepGoing bool
	Limits    Limits

	// Output receives what show and message print.
	Output io.Writer
	// Progress is told each time that a glyph is done. The total grows while the source runs.
	// Neither it nor Output is used by two goroutines at once.
	Progress func(source string, done, total int)
}

// The range of OpenType's unitsPerEm.
const minEm, maxEm = 16, 16384

// maxDesignSize is METAFONT's bound, in points.
const maxDesignSize = 2048

// settled checks the options and fills in their defaults.
func (o Options) settled() (Options, error) {
	for i, format := range o.Formats {
		if !slices.Contains([]Format{OTF, TTF, WOFF2, UFO, PFB}, format) {
			return o, fmt.Errorf("unknown format %q: the formats are otf, ttf, woff2, ufo and pfb", format)
		}
		if slices.Index(o.Formats, format) < i {
			return o, fmt.Errorf("the format %s is asked for twice", format)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(o.Set)) {
		if value := o.Set[name]; math.IsNaN(value) || math.IsInf(value, 0) {
			return o, fmt.Errorf("cannot set %s to %v", name, value)
		}
	}
	switch {
	case o.Em != 0 && (o.Em < minEm || o.Em > maxEm):
		return o, fmt.Errorf("an em has from %d to %d units, not %d", minEm, maxEm, o.Em)
	case o.DesignSize != 0 && !(1 <= o.DesignSize && o.DesignSize < maxDesignSize):
		return o, fmt.Errorf("a design size is from 1 to below %d points, not %v", maxDesignSize, o.DesignSize)
	case o.Bearings != nil && !(math.Abs(*o.Bearings) <= maxEm):
		return o, fmt.Errorf("bearings are at most %d units, not %v", maxEm, *o.Bearings)
	case !(o.Tolerance >= 0) || math.IsInf(o.Tolerance, 0):
		return o, fmt.Errorf("the tolerance must be a positive number, not %v", o.Tolerance)
	case o.Instances && o.Style != "":
		return o, fmt.Errorf("the instances cannot all have the style %q", o.Style)
	case strings.Contains(o.Name, "/"):
		return o, fmt.Errorf("the name %q has a folder in it", o.Name)
	}
	if o.Tolerance == 0 {
		o.Tolerance = ink.DefaultTolerance
	}
	if epoch := os.Getenv("SOURCE_DATE_EPOCH"); o.Date.IsZero() && epoch != "" {
		seconds, err := strconv.ParseUint(epoch, 10, 37) // 37 bits end before the year 9999
		if err != nil {
			return o, fmt.Errorf("SOURCE_DATE_EPOCH must be the seconds since 1970, not %q", epoch)
		}
		o.Date = time.Unix(int64(seconds), 0).UTC()
	}
	o.Limits = o.Limits.WithDefaults()
	return o.serialised(), nil
}

// serialised makes Output and Progress safe to use from any goroutine.
func (o Options) serialised() Options {
	mutex := new(sync.Mutex)
	if o.Output != nil {
		o.Output = lockedWriter{mutex, o.Output}
	}
	if progress := o.Progress; progress != nil {
		o.Progress = func(source string, done, total int) {
			mutex.Lock()
			defer mutex.Unlock()
			progress(source, done, total)
		}
	}
	return o
}

type lockedWriter struct {
	mutex *sync.Mutex
	w     io.Writer
}

func (l lockedWriter) Write(p []byte) (int, error) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.w.Write(p)
}
