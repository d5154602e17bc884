package repo

import (
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

// Released reports whether the last release had this field of a generated struct. A test that goes
// through every field skips the others, so that an update of the spec passes it, and a release has to.
func Released(parent reflect.Type, field string) bool {
	return slices.ContainsFunc(record().Fields(parent.Name()), func(f released.Field) bool { return f.Name == field })
}

var record = sync.OnceValue(func() *released.API {
	data, err := os.ReadFile(filepath.Join(moduleRoot(), "api", "released.txt"))
	if err != nil {
		panic(err)
	}
	api, err := released.Parse(data)
	if err != nil {
		panic(err)
	}
	return api
})

// BuildAt builds the main package in the folder source against the module as it was at a commit, and returns the program.
// The package imports today's module path, even if the commit is from before `make rename`.
func BuildAt(t *testing.T, commit, source string) (program string) {
	t.Helper()
	dir := t.TempDir()
	run := func(in string, command ...string) {
		cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
		cmd.Dir = in
		output, err := cmd.CombinedOutput()
		require.NoError(t, err, "%s", output)
	}
	run(moduleRoot(), "sh", ".ci/checkout", commit, dir)
	require.NoError(t, os.CopyFS(filepath.Join(dir, "released"), os.DirFS(source)))
	run(dir, "go", "build", "-trimpath", "-o", "program", "./released") // with -trimpath, the build cache serves the next run
	return filepath.Join(dir, "program")
}

// moduleRoot is relative to the folder of the package under test, in which a test runs.
func moduleRoot() string {
	dir := "."
	for range 8 {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
		dir = filepath.Join("..", dir)
	}
	panic("repo: no folder above has a go.mod")
}
