package interpolate

import (
	"bytes"
	"encoding/json"
	"math"
	"math/rand/v2"
	"os/exec"
	"slices"
	"testing"
)

// randomMasters returns locations on three axes, with each axis's ends among them, and a value at each.
func randomMasters(random *rand.Rand) (locations []Location, values [][]float64) {
	locations = []Location{{0, 0, 0}, {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}
	for range random.IntN(40) {
		at := make(Location, 3)
		for axis := range at {
			at[axis] = float64((random.IntN(9)-4)*min(random.IntN(3), 1)) / 4
		}
		if !slices.ContainsFunc(locations, func(l Location) bool { return slices.Equal(l, at) }) {
			locations = append(locations, at)
		}
	}
	for range locations {
		values = append(values, []float64{float64(random.IntN(1000))})
	}
	return locations, values
}

func TestRoundingDoesNotAccumulate(t *testing.T) {
	for seed := range uint64(200) {
		locations, values := randomMasters(rand.New(rand.NewPCG(seed, 0)))
		model, err := NewModel(locations)
		if err != nil {
			t.Fatal(err)
		}
		deltas := model.Deltas(values)
		for i, at := range locations {
			got, delta := model.At(deltas, at)[0], deltas[i][0]
			if float32(math.Abs(got-values[i][0])) > 0.5 || delta != math.Round(delta) {
				t.Fatalf("seed %d: %g at %v for %g, by a delta of %g", seed, got, at, values[i][0], delta)
			}
		}
	}
}

func TestRegionsAreThoseOfFontTools(t *testing.T) {
	const script = `
import json, sys
from fontTools.varLib.models import VariationModel
def regions(locations):
    model = VariationModel([dict(zip("abc", at)) for at in locations], axisOrder=list("abc"))
    return [[dict(zip(("Start", "Peak", "End"), model.supports[i].get(a, ()))) for a in "abc"] for i in model.mapping]
json.dump([regions(locations) for locations in json.load(sys.stdin)], sys.stdout)`
	const python = "/usr/bin/python3"
	if exec.Command(python, "-c", "import fontTools").Run() != nil {
		t.Skip("fontTools is not installed")
	}
	var cases [][]Location
	for seed := range uint64(100) {
		locations, _ := randomMasters(rand.New(rand.NewPCG(seed, 0)))
		cases = append(cases, locations)
	}
	input, _ := json.Marshal(cases)
	command := exec.Command(python, "-c", script)
	command.Stdin = bytes.NewReader(input)
	output, err := command.Output()
	var want [][]Region
	if err != nil || json.Unmarshal(output, &want) != nil {
		t.Fatal(err, string(output))
	}
	for i, locations := range cases {
		if model, _ := NewModel(locations); !slices.EqualFunc(model.Regions(), want[i], slices.Equal) {
			t.Fatalf("for %v:\n got %v\nwant %v", locations, model.Regions(), want[i])
		}
	}
}

func TestNormalize(t *testing.T) {
	for value, want := range map[float64]float64{0: -1, 100: -1, 250: -0.5, 400: 0, 500: 3277.0 / Steps, 900: 1, 1000: 1} {
		if got := Normalize(value, 100, 400, 900); got != want {
			t.Errorf("%g becomes %g, not %g", value, got, want)
		}
	}
}

func TestBadLocationsAreRefused(t *testing.T) {
	for _, locations := range [][]Location{nil, {{1}}, {{0}, {1}, {1}}, {{0}, {0}}} {
		if _, err := NewModel(locations); err == nil {
			t.Errorf("%v passed", locations)
		}
	}
}
