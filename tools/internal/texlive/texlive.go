// Package texlive runs the installed METAFONT, as the referee of our measurements.
package texlive

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// Em is the size of every comparison, in pixels and in font units.
const Em = 1000

// Find returns the path of each font's source, by name. A name with the
// ending ".mf" is a path already. Fonts that are not installed have no entry.
func Find(names []string) (map[string]string, error) {
	paths := map[string]string{}
	var wanted []string
	for _, name := range names {
		if !strings.HasSuffix(name, ".mf") {
			wanted = append(wanted, name+".mf")
		} else if _, err := os.Stat(name); err == nil {
			paths[name], _ = filepath.Abs(name)
		}
	}
	if wanted == nil {
		return paths, nil
	}
	command := exec.Command("kpsewhich", wanted...)
	command.Env = append(os.Environ(), "MKTEXMF=0")
	found, err := command.Output()
	if _, someMissing := errors.AsType[*exec.ExitError](err); err != nil && !someMissing {
		return nil, fmt.Errorf("TeX Live is needed: %w", err)
	}
	for line := range strings.Lines(string(found)) {
		path, _ := filepath.Abs(strings.TrimSpace(line))
		paths[strings.TrimSuffix(filepath.Base(path), ".mf")] = path
	}
	return paths, nil
}

// A Job draws one source with mf, in a folder of its own.
type Job struct{ source, folder string }

// NewJob finds the source's design size by a first, small run, and sets the
// resolution so that an em has Em pixels. The caller must Close the job.
func NewJob(ctx context.Context, source string) (*Job, error) {
	folder, err := os.MkdirTemp("", "glyphc-mf-")
	if err != nil {
		return nil, err
	}
	job := &Job{source, folder}
	if err := job.calibrate(ctx); err != nil {
		job.Close()
		return nil, err
	}
	return job, nil
}

func (j *Job) calibrate(ctx context.Context) error {
	const trialPixelsPerPoint = 10
	if err := j.setResolution(trialPixelsPerPoint); err != nil {
		return err
	}
	// Errors at this size do not matter, so long as there is a file.
	failure := j.Command(ctx).Run()
	data, err := j.takeOutput()
	if err != nil {
		return errors.Join(err, failure)
	}
	font, err := ReadGF(data)
	if err != nil {
		return err
	}
	return j.setResolution(Em / font.DesignSize)
}

// setResolution describes a device that needs no corrections.
func (j *Job) setResolution(pixelsPerPoint float64) error {
	driver := fmt.Sprintf(`warningcheck := 0;
mode_def exact = pixels_per_inch := %.5f*72.27; blacker := 0; fillin := 0; o_correction := 1;
  fontmaking := 1; proofing := 0; tracingtitles := 0; enddef;
mode := exact;
input %s
end
`, pixelsPerPoint, strings.TrimSuffix(filepath.Base(j.source), ".mf"))
	return os.WriteFile(filepath.Join(j.folder, "glyphc-driver.mf"), []byte(driver), 0o666)
}

// Command returns a run of mf that has not been started.
func (j *Job) Command(ctx context.Context) *exec.Cmd {
	// Some fonts take their size and style from the name of the job.
	name := strings.TrimSuffix(filepath.Base(j.source), ".mf")
	command := exec.CommandContext(ctx, "mf", "-interaction=batchmode", "-jobname="+name, "glyphc-driver")
	command.Dir = j.folder
	// The empty element at the end stands for the installation's own path.
	search := strings.Join([]string{".", filepath.Dir(j.source), os.Getenv("MFINPUTS"), ""}, string(filepath.ListSeparator))
	command.Env = append(os.Environ(), "MFINPUTS="+search, "MKTEXMF=0")
	return command
}

// Draw returns the GF file of a run that had no error.
func (j *Job) Draw(ctx context.Context) ([]byte, error) {
	if err := j.Command(ctx).Run(); err != nil {
		return nil, fmt.Errorf("mf cannot draw it at %d pixels per em: %w", Em, err)
	}
	return j.takeOutput()
}

func (j *Job) takeOutput() ([]byte, error) {
	entries, err := os.ReadDir(j.folder)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if path := filepath.Join(j.folder, entry.Name()); strings.HasSuffix(path, "gf") {
			defer os.Remove(path)
			return os.ReadFile(path)
		}
	}
	return nil, errors.New("mf drew nothing")
}

// Close removes the job's folder.
func (j *Job) Close() error { return os.RemoveAll(j.folder) }
