package encoding

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
)

// With returns an encoding in which some codes have the given keys, which must differ. A code whose key stands for
// no character keeps the characters that it had. Any other code loses a name or a character that a key takes.
func (e *Encoding) With(keys map[int]glyphname.Key) *Encoding {
	names, runes := map[string]bool{}, map[rune]bool{}
	for _, key := range keys {
		names[key.Name], runes[key.Rune] = true, true
	}
	result := &Encoding{slots: map[int]Slot{}, Nominal: e.Nominal}
	for code, slot := range e.slots {
		if _, renamed := keys[code]; renamed || !names[slot.Name] {
			slot.Runes = slices.DeleteFunc(slices.Clone(slot.Runes), func(r rune) bool { return runes[r] })
			result.slots[code] = slot
		}
	}
	for _, code := range slices.Sorted(maps.Keys(keys)) {
		slot := Slot{Name: keys[code].Name, Runes: result.slots[code].Runes}
		// Two spellings of one character leave it to the first.
		if r := keys[code].Rune; r != glyphname.None && runes[r] {
			slot.Runes, runes[r] = []rune{r}, false
		}
		result.slots[code] = slot
	}
	return result
}
