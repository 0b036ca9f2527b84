package locate

import (
	"context"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// A searchPath is the value of MFINPUTS, as folders.
// https://tug.org/texinfohtml/kpathsea.html#Path-expansion
type searchPath struct {
	// before and after the TeX installation, whose place an extra separator may mark
	before, after []string
}

const separator = string(os.PathListSeparator)

// parseSearchPath expands a path as kpathsea does. The variable function returns "" for one that is not set.
func parseSearchPath(text string, variable func(name string) string) searchPath {
	before, after := text, ""
	if strings.HasPrefix(text, separator) {
		before, after = "", text
	} else if !strings.HasSuffix(text, separator) {
		before, after, _ = strings.Cut(text, separator+separator)
	}
	expand := func(text string) (folders []string) {
		for _, element := range expandBraces(expandVariables(text, variable, nil), separator) {
			if element != "" {
				folders = append(folders, element)
			}
		}
		return folders
	}
	return searchPath{expand(before), expand(after)}
}

// expandVariables replaces $NAME and ${NAME}. One that is not set, or is among those
// being expanded, stays as $NAME, so that "$UNSET//" does not come to mean the whole disk.
func expandVariables(text string, variable func(string) string, expanding []string) string {
	return os.Expand(text, func(name string) string {
		if !slices.Contains(expanding, name) {
			if value := variable(name); value != "" {
				return expandVariables(value, variable, append(slices.Clip(expanding), name))
			}
		}
		return "$" + name
	})
}

// expandBraces splits a text at the separators outside braces, and makes x{a,b}y into xay and xby.
// In x{a,b}{1,2} the first braces vary fastest.
func expandBraces(text, separators string) []string {
	var done []string
	element := []string{""}
	for i := 0; i < len(text); i++ {
		choices := []string{text[i : i+1]}
		if strings.Contains(separators, choices[0]) {
			done, element = append(done, element...), []string{""}
			continue
		}
		if length := bracedLength(text[i:]); length > 0 {
			choices = expandBraces(text[i+1:i+length-1], separator+",")
			i += length - 1
		}
		var longer []string
		for _, choice := range choices {
			for _, start := range element {
				longer = append(longer, start+choice)
			}
		}
		element = longer
	}
	return append(done, element...)
}

// bracedLength returns the length of the group that a text starts with, or 0.
func bracedLength(text string) int {
	depth := 0
	for i, r := range text {
		switch r {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return i + 1
			}
		}
		if depth <= 0 {
			break
		}
	}
	return 0
}

// texVariable returns a variable of the environment or else, as for $TEXMF, of TeX's configuration.
func texVariable(name string) string {
	if value := os.Getenv(name); value != "" {
		return value
	}
	return askKpsewhich("kpsewhich", "-var-value="+name)
}

// kpsewhichPatience bounds the wait for a broken installation.
const kpsewhichPatience = 5 * time.Second

// askKpsewhich returns "" if there is no answer. No word of a source reaches the command.
func askKpsewhich(program, question string) string {
	ctx, cancel := context.WithTimeout(context.Background(), kpsewhichPatience)
	defer cancel()
	answer, _ := exec.CommandContext(ctx, program, question).Output()
	return strings.TrimSpace(string(answer))
}
