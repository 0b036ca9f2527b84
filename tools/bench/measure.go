package main

import (
	"bytes"
	"cmp"
	"fmt"
	"os/exec"
	"slices"
	"time"

	"github.com/glyphc/glyphc/tools/internal/texlive"
)

// A cost is what a piece of work took.
type cost struct {
	wall, processor time.Duration
	// megabytes is the peak resident memory, or 0 where the system does not tell.
	megabytes float64
}

func (c cost) String() string {
	return fmt.Sprintf("%.1f ms", float64(c.wall)/float64(time.Millisecond))
}

func (c cost) over(other cost) float64 { return float64(c.wall) / float64(other.wall) }

// A contestant does its work once.
type contestant func() (cost, error)

// race lets the contestants take turns, so that whatever slows the machine
// slows them alike, and returns their median costs.
func (b *bench) race(contestants ...contestant) ([]cost, error) {
	turns := make([][]cost, len(contestants))
	for start := time.Now(); len(turns[0]) < max(b.turns, 1) || time.Since(start) < b.budget; {
		for i, work := range contestants {
			c, err := work()
			if err != nil {
				return nil, err
			}
			turns[i] = append(turns[i], c)
		}
	}
	medians := make([]cost, len(contestants))
	for i, costs := range turns {
		medians[i] = cost{
			median(costs, func(c cost) time.Duration { return c.wall }),
			median(costs, func(c cost) time.Duration { return c.processor }),
			median(costs, func(c cost) float64 { return c.megabytes }),
		}
	}
	return medians, nil
}

func median[T cmp.Ordered](costs []cost, of func(cost) T) T {
	values := make([]T, len(costs))
	for i, c := range costs {
		values[i] = of(c)
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// measure runs a process to its end. One that fails has no cost worth comparing.
func measure(command *exec.Cmd) (cost, error) {
	var complaint bytes.Buffer
	command.Stderr = &complaint
	start := time.Now()
	if err := command.Run(); err != nil {
		return cost{}, fmt.Errorf("%.200v: %w\n%.2000s", command, err, &complaint)
	}
	state := command.ProcessState
	return cost{time.Since(start), state.UserTime() + state.SystemTime(), peakMegabytes(state)}, nil
}

func (b *bench) command(program string, args ...string) *exec.Cmd {
	command := exec.CommandContext(b.ctx, program, args...)
	command.Dir = b.folder
	return command
}

func (b *bench) process(program string, args ...string) contestant {
	return func() (cost, error) { return measure(b.command(program, args...)) }
}

func (b *bench) build(args ...string) contestant {
	return b.process(b.glyphc, append([]string{"build"}, args...)...)
}

// mf returns a contestant that draws each font in turn, and a function that tidies up after it.
func (b *bench) mf(names ...string) (work contestant, tidy func(), err error) {
	sources, err := texlive.Find(names)
	if err != nil {
		return nil, nil, err
	}
	var jobs []*texlive.Job
	tidy = func() {
		for _, job := range jobs {
			job.Close()
		}
	}
	for _, name := range names {
		job, err := texlive.NewJob(b.ctx, cmp.Or(sources[name], name))
		if err != nil {
			tidy()
			return nil, nil, fmt.Errorf("%s: %w", name, err)
		}
		jobs = append(jobs, job)
	}
	return func() (sum cost, err error) {
		for _, job := range jobs {
			c, err := measure(job.Command(b.ctx))
			if err != nil {
				return sum, err
			}
			sum = cost{sum.wall + c.wall, sum.processor + c.processor, max(sum.megabytes, c.megabytes)}
		}
		return sum, nil
	}, tidy, nil
}

// raceMF races mf on some fonts against the others. Its cost comes first.
func (b *bench) raceMF(fonts []string, others ...contestant) ([]cost, error) {
	mf, tidy, err := b.mf(fonts...)
	if err != nil {
		return nil, err
	}
	defer tidy()
	return b.race(append([]contestant{mf}, others...)...)
}
