package model

import (
	"slices"
	"sort"

	"github.com/glyphc/glyphc/internal/charset"
)

// A coverage is a set of characters, as sorted ranges with gaps between them.
type coverage []charset.Range

// add puts the characters from first to last in the set, and returns those that are new to it.
func (c *coverage) add(first, last rune) (added []rune) {
	if first > last {
		return nil
	}
	ranges, merged, next := *c, charset.Range{First: first, Last: last}, first
	start := sort.Search(len(ranges), func(i int) bool { return ranges[i].Last+1 >= first })
	end := start
	for ; end < len(ranges) && ranges[end].First <= last+1; end++ {
		for ; next < ranges[end].First; next++ {
			added = append(added, next)
		}
		next = ranges[end].Last + 1
		merged = charset.Range{First: min(merged.First, ranges[end].First), Last: max(merged.Last, ranges[end].Last)}
	}
	for ; next <= last; next++ {
		added = append(added, next)
	}
	*c = slices.Replace(ranges, start, end, merged)
	return added
}
