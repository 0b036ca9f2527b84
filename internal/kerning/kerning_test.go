package kerning

import (
	"strings"
	"testing"
)

func TestAPairBeatsAClassAndThenTheLaterWins(t *testing.T) {
	kern := func(left, right string, amount int) Kern[int] {
		return Kern[int]{strings.Fields(left), strings.Fields(right), amount}
	}
	between := Winners([]Kern[int]{
		kern("T", "e", 1), kern("T", "e", 2), kern("T V", "a e o", 3), kern("T", "e o", 4), kern("V", "o", 0),
	})
	for pair, want := range map[string]int{"Te": 2, "Ta": 3, "To": 4, "Ve": 3, "Vo": 0, "eT": 0} {
		if got := between(pair[:1], pair[1:]); got != want {
			t.Errorf("%s is kerned by %d, want %d", pair, got, want)
		}
	}
}
