//go:build !race

package samples_test

const raceDetector = false
