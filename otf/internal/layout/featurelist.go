// https://learn.microsoft.com/typography/opentype/spec/chapter2#scripts-and-languages

package layout

import (
	"cmp"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// A featureList is the distinct features of one table, and the systems that have each.
type featureList struct {
	*Layout
	records []featureRecord
	// listed are the systems of the table. One whose lookups were all pruned has no record.
	listed map[System]bool
}

type featureRecord struct {
	tag string
	// lookups are the indices that always hold, and then those that each variation adds.
	lookups [][]int
	systems []System
}

func (l *Layout) listFeatures(table Table, index map[*Lookup]int) *featureList {
	list, all, systems := &featureList{Layout: l, listed: map[System]bool{}}, l.allFeatures(), l.Systems()
	var tags []string
	for _, features := range all {
		tags = append(tags, features.Tags()...)
	}
	slices.Sort(tags)
	for _, tag := range slices.Compact(tags) {
		recordOf := map[string]int{}
		for _, s := range systems {
			r := featureRecord{tag: tag, lookups: make([][]int, len(all))}
			var key []int
			for i, features := range all {
				for _, lookup := range features[s][tag] {
					if lookup.lists(table) {
						list.listed[s] = true
					}
					if n, ok := index[lookup]; ok {
						r.lookups[i] = append(r.lookups[i], n)
					}
				}
				r.lookups[i] = NewSet(r.lookups[i])
				key = append(append(key, r.lookups[i]...), -1)
			}
			if _, has := l.Features[s][tag]; len(key) == len(all) && !(has && tag == SizeFeature && table == GPOS) {
				continue
			}
			n, ok := recordOf[keyOf(key)]
			if !ok {
				n, list.records = len(list.records), append(list.records, r)
				recordOf[keyOf(key)] = n
			}
			list.records[n].systems, list.listed[s] = append(list.records[n].systems, s), true
		}
	}
	return list
}

func (list *featureList) table() *pack.Table {
	var t pack.Table
	t.U16(len(list.records))
	for _, r := range list.records {
		t.Tag(r.tag)
		t.Offset16(list.feature(r.tag, r.lookups[0]))
	}
	return &t
}

func (list *featureList) feature(tag string, lookups []int) *pack.Table {
	var t pack.Table
	if parameters := list.Parameters[tag]; parameters != nil {
		t.Offset16(pack.Leaf(parameters))
	} else {
		t.Offset16(nil)
	}
	t.U16(len(lookups))
	t.U16(lookups...)
	return &t
}

// scriptList leaves out a system that is not listed, but for the default language of a script that has others.
func (list *featureList) scriptList() *pack.Table {
	features, languages := map[System][]int{}, map[string][]string{}
	var scripts []string
	for i, r := range list.records {
		for _, s := range r.systems {
			features[s] = append(features[s], i)
		}
	}
	for s := range list.listed {
		if scripts = append(scripts, s.Script); s.Language != DefaultLanguage {
			languages[s.Script] = append(languages[s.Script], s.Language)
		}
	}
	slices.Sort(scripts)
	scripts = slices.Compact(scripts)
	var t pack.Table
	t.U16(len(scripts))
	for _, tag := range scripts {
		script := new(pack.Table)
		script.Offset16(list.languageSystem(System{tag, DefaultLanguage}, features))
		script.U16(len(languages[tag]))
		slices.SortFunc(languages[tag], cmp.Compare)
		for _, language := range languages[tag] {
			script.Tag(language)
			script.Offset16(list.languageSystem(System{tag, language}, features))
		}
		t.Tag(tag)
		t.Offset16(script)
	}
	return &t
}

func (list *featureList) languageSystem(s System, features map[System][]int) *pack.Table {
	const none = 0xFFFF
	required, optional := none, []int(nil)
	for _, i := range features[s] {
		if list.records[i].tag == list.Required[s] {
			required = i
		} else {
			optional = append(optional, i)
		}
	}
	var t pack.Table
	t.U16(0, required, len(optional))
	t.U16(optional...)
	return &t
}
