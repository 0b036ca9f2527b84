// Package diagnose makes errors and warnings at a place in a source.
package diagnose

import (
	"fmt"

	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// Errorf returns an error at a position.
func Errorf(at diag.Position, format string, args ...any) *diag.Diagnostic {
	return &diag.Diagnostic{Position: at, Message: fmt.Sprintf(format, args...)}
}

// Warningf returns a warning at a position.
func Warningf(at diag.Position, format string, args ...any) *diag.Diagnostic {
	return &diag.Diagnostic{Position: at, Message: fmt.Sprintf(format, args...), Warning: true}
}
