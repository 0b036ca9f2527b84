// Package varstore writes the item variation store, where the deltas of
// metrics, kerns and anchors are kept.
//
// https://learn.microsoft.com/typography/opentype/spec/otvarcommonformats
package varstore

import (
	"errors"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// maxRegions is the most that a region list may hold.
const maxRegions = 1<<15 - 1

// A Value is a number that may vary. Two from one Store are equal if they vary alike.
type Value struct {
	Default int
	// Varies says that the Store has deltas for the value, at Index.
	Varies bool
	Index  Index
}

// An Index locates a row of deltas.
type Index struct{ Outer, Inner uint16 }

// A Store collects deltas. Rows that use the same regions share a block.
type Store struct {
	axes     int
	regions  []interpolate.Region
	blocks   []block
	regionID map[string]int
	blockID  map[string]int
	rowIndex map[string]Index
}

type block struct {
	regions []int
	rows    [][]int
}

// New returns an empty store for a font with so many axes.
func New(axes int) *Store {
	return &Store{axes: axes, regionID: map[string]int{}, blockID: map[string]int{}, rowIndex: map[string]Index{}}
}

// Empty reports whether nothing in the store varies.
func (s *Store) Empty() bool { return len(s.regions) == 0 }

// Add returns the Value that takes the given values at the masters of a model.
func (s *Store) Add(model *interpolate.Model, values []int) (Value, error) {
	if slices.Min(values) == slices.Max(values) {
		return Value{Default: values[0]}, nil
	}
	masters := make([][]float64, len(values))
	for i, v := range values {
		masters[i] = []float64{float64(v)}
	}
	var regions, row []int
	for master, delta := range model.Deltas(masters) {
		d := int(delta[0])
		if master == 0 || d == 0 {
			continue
		}
		if !pack.FitsInt16(d) {
			return Value{}, errors.New("it changes by more than 32767 units between masters")
		}
		regions, row = append(regions, s.addRegion(model.Regions()[master])), append(row, d)
	}
	return Value{values[0], true, s.addRow(regions, row)}, nil
}

// IndexOf returns where the deltas of v are. For a constant it makes a row of none.
func (s *Store) IndexOf(v Value) Index {
	if v.Varies {
		return v.Index
	}
	return s.addRow(nil, nil)
}

// At returns v at a location, rounded.
func (s *Store) At(v Value, at interpolate.Location) int {
	if !v.Varies {
		return v.Default
	}
	b := s.blocks[v.Index.Outer]
	sum := 0.0
	for i, delta := range b.rows[v.Index.Inner] {
		sum += float64(float64(delta) * s.regions[b.regions[i]].Weight(at))
	}
	return v.Default + int(math.Round(sum))
}

func writeRegion(b *pack.Buffer, region interpolate.Region) {
	for _, t := range region {
		b.F2Dot14(t.Start, t.Peak, t.End)
	}
}

func (s *Store) addRegion(region interpolate.Region) int {
	var key pack.Buffer
	writeRegion(&key, region)
	id, ok := s.regionID[string(key)]
	if !ok {
		id = len(s.regions)
		s.regionID[string(key)] = id
		s.regions = append(s.regions, region)
	}
	return id
}

func (s *Store) addRow(regions, row []int) Index {
	var key pack.Buffer
	key.U16(regions...)
	blockKey := string(key)
	key.U16(row...)
	if index, ok := s.rowIndex[string(key)]; ok {
		return index
	}
	outer, ok := s.blockID[blockKey]
	if !ok || len(s.blocks[outer].rows) == math.MaxUint16 {
		outer = len(s.blocks)
		s.blockID[blockKey] = outer
		s.blocks = append(s.blocks, block{regions: regions})
	}
	b := &s.blocks[outer]
	index := Index{uint16(outer), uint16(len(b.rows))}
	b.rows = append(b.rows, row)
	s.rowIndex[string(key)] = index
	return index
}

// Bytes returns the ItemVariationStore.
func (s *Store) Bytes() ([]byte, error) {
	if len(s.regions) > maxRegions || len(s.blocks) > math.MaxUint16 {
		return nil, errors.New("the masters are at too many different locations")
	}
	var regions, t pack.Table
	regions.U16(s.axes, len(s.regions))
	for _, region := range s.regions {
		writeRegion(&regions.Buffer, region)
	}
	t.U16(1)
	t.Offset32(&regions)
	t.U16(len(s.blocks))
	for _, b := range s.blocks {
		t.Offset32(b.table())
	}
	return t.Bytes()
}

// table returns the ItemVariationData, whose columns of words precede those of bytes.
func (b block) table() *pack.Table {
	var words, bytes []int
	for column := range b.regions {
		if slices.ContainsFunc(b.rows, func(row []int) bool { return !pack.FitsInt8(row[column]) }) {
			words = append(words, column)
		} else {
			bytes = append(bytes, column)
		}
	}
	t := new(pack.Table)
	t.U16(len(b.rows), len(words), len(b.regions))
	for _, column := range slices.Concat(words, bytes) {
		t.U16(b.regions[column])
	}
	for _, row := range b.rows {
		for _, column := range words {
			t.U16(row[column])
		}
		for _, column := range bytes {
			t.U8(row[column])
		}
	}
	return t
}
