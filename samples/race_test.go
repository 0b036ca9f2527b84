//go:build race

package samples_test

// The race detector makes the variable Batten take minutes, so one instance stands in for it.
const raceDetector = true
