package main

import (
	"os/exec"
	"regexp"
	"testing"
)

// Every linked package is initialised at the start of every build, whether or not the build uses it.
func TestLinksNoWindowSystem(t *testing.T) {
	linked, err := exec.Command("go", "list", "-deps", ".").Output()
	if err != nil {
		t.Fatal(err)
	}
	if found := regexp.MustCompile(`(?im)^.*/(xgb|xgbutil|x11|glfw)(/.*)?$`).FindAll(linked, -1); found != nil {
		t.Errorf("the command links %s", found)
	}
}
