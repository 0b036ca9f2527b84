package fit

// A row is the equation before·x[i−1] + here·x[i] + after·x[i+1] = value.
type row struct{ before, here, after, value float64 }

// solveTridiagonal replaces each row's value with its unknown, and spoils the
// coefficients. The indices wrap round, so the first row's before and the last
// row's after are zero unless the system is cyclic. It does not pivot, which
// suits diagonally dominant systems.
func solveTridiagonal(rows []row) {
	last := len(rows) - 1
	// Bring each row but the last to x[i] + after·x[i+1] + before·x[last] = value.
	previous := row{before: -1}
	for i := range last {
		r := &rows[i]
		scale := 1 / (r.here - r.before*previous.after)
		r.value = (r.value - r.before*previous.value) * scale
		r.before = -r.before * previous.before * scale
		r.after *= scale
		previous = *r
	}
	// Then to x[i] + before·x[last] = value.
	unit := row{before: -1}
	next := unit
	for i := last - 1; i >= 0; i-- {
		r := &rows[i]
		r.value -= r.after * next.value
		r.before -= r.after * next.before
		next = *r
	}
	first, penultimate := unit, unit
	if last > 0 {
		first, penultimate = rows[0], rows[last-1]
	}
	r := &rows[last]
	r.value = (r.value - r.before*penultimate.value - r.after*first.value) /
		(r.here - r.before*penultimate.before - r.after*first.before)
	for i := range last {
		rows[i].value -= rows[i].before * r.value
	}
}
