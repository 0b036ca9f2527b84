package check

import (
	"os"
	"path/filepath"
)

// fromRepositoryRoot returns a file's path as GitHub knows it, wherever the command was run.
// The repository is the one around the working folder, or else the one around the file, or else the workspace.
func fromRepositoryRoot(file string) string {
	whole, err := filepath.Abs(file)
	if _, absent := os.Stat(file); err != nil || absent != nil {
		return file
	}
	whole = filepath.Join(resolved(filepath.Dir(whole)), filepath.Base(whole))
	for _, root := range []string{repositoryAround(resolved(".")), repositoryAround(filepath.Dir(whole)), os.Getenv("GITHUB_WORKSPACE")} {
		if below, err := filepath.Rel(resolved(root), whole); root != "" && err == nil && filepath.IsLocal(below) {
			return filepath.ToSlash(below)
		}
	}
	return filepath.ToSlash(file)
}

// resolved returns a folder's whole path, without links if it exists.
func resolved(folder string) string {
	folder, _ = filepath.Abs(folder)
	if target, err := filepath.EvalSymlinks(folder); err == nil {
		return target
	}
	return folder
}

// repositoryAround returns the nearest folder that holds .git, or nothing.
func repositoryAround(folder string) string {
	for ; ; folder = filepath.Dir(folder) {
		if _, err := os.Lstat(filepath.Join(folder, ".git")); err == nil {
			return folder
		} else if folder == filepath.Dir(folder) {
			return ""
		}
	}
}
