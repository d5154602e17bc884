package repo

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
)

func run(t *testing.T, dir string, command ...string) (string, error) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
	cmd.Dir = dir
	output, err := cmd.CombinedOutput()
	return string(output), err
}

func TestAnImportPullsInOnlyWhatItNeeds(t *testing.T) {
	for pkg, unwanted := range map[string][]string{
		"./unibee":           {"kin-openapi", "testify", "/internal/testkit", "/internal/spectool", "whop", "redis", "golang-lru", "x/sync/singleflight"},
		"./unibee/catalog":   {"kin-openapi", "testify", "/internal/testkit", "/internal/spectool", "whop", "redis", "golang-lru", "x/sync/singleflight"},
		"./unibee/meter":     {"kin-openapi", "testify", "/internal/testkit", "/internal/spectool", "whop", "redis"},
		"./unibee/webhook":   {"kin-openapi", "testify", "/internal/testkit", "/internal/spectool", "whop"},
		"./unibee/redislock": {"kin-openapi", "testify", "/internal/testkit", "/internal/spectool", "whop", "miniredis", "MODULE/gen\n"},
		"./whop":             {"kin-openapi", "testify", "MODULE/gen\n", "MODULE/unibee"},

		"./unibee/cmd/check-server": {"testify", "/internal/testkit", "/internal/spectool", "whop", "redis"},
	} {
		deps, err := run(t, root, "go", "list", "-deps", pkg)
		require.NoError(t, err, deps)
		deps = strings.ReplaceAll(deps, module, "MODULE") // whose path can have any word in it
		assert.Contains(t, deps, "MODULE/internal/")
		for _, name := range unwanted {
			assert.NotContains(t, deps, name, pkg)
		}
	}
}

// The linter sees to functions, types and constants.
func TestEveryExportedFieldHasAComment(t *testing.T) {
	files, fields := token.NewFileSet(), 0
	for _, dir := range []string{"unibee", "unibee/catalog", "unibee/meter", "unibee/meter/redisstore", "unibee/redislock", "unibee/webhook", "unibee/unibeetest", "whop"} {
		names, err := filepath.Glob(filepath.Join(root, dir, "*.go"))
		require.NoError(t, err)
		for _, name := range names {
			file, err := parser.ParseFile(files, name, nil, parser.ParseComments)
			require.NoError(t, err)
			if strings.HasSuffix(name, "_test.go") || !ast.FileExports(file) {
				continue
			}
			for node := range ast.Preorder(file) {
				if spec, ok := node.(*ast.TypeSpec); ok {
					if object, ok := spec.Type.(*ast.StructType); ok {
						for _, field := range object.Fields.List {
							fields++
							assert.True(t, field.Doc != nil || field.Comment != nil || field.Names == nil, files.Position(field.Pos()))
						}
					}
				}
			}
		}
	}
	assert.Greater(t, fields, 40)
}

func TestCompatFailsOnABreakAndOnlyThen(t *testing.T) {
	top, err := filepath.Abs(root)
	require.NoError(t, err)
	apidiff := filepath.Join(top, ".bin", "apidiff")
	if _, err := os.Stat(apidiff); err != nil {
		t.Skip("needs make tools")
	}
	dir := t.TempDir()
	write := func(name, text string) {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	compat := func(base string) (string, error) {
		return run(t, dir, "sh", filepath.Join(top, ".ci", "compat"), apidiff, base)
	}
	write("go.mod", "module example.com/m\ngo 1.26\n")
	write("m.go", "package m\ntype Plan struct{ Amount int64 }\n")
	output, err := run(t, dir, "sh", "-c",
		"git init -q && git add . && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm base")
	require.NoError(t, err, output)

	write("m.go", "package m\ntype Plan struct{ Amount, Tax int64 }\n")
	output, err = compat("HEAD")
	require.NoError(t, err, output)

	write("m.go", "package m\ntype Plan struct{ Amount float64 }\n")
	output, err = compat("HEAD")
	require.Error(t, err)
	assert.Contains(t, output, "Plan.Amount: changed from int64 to float64")

	write("go.mod", "module example.com/renamed\ngo 1.26\n")
	output, err = compat("HEAD")
	require.Error(t, err)
	assert.Contains(t, output, "Plan.Amount: changed from int64 to float64", "the base has the old module path")

	write("m.go", "package m\ntype Plan struct{ Amount int64 }\n")
	output, err = compat("HEAD")
	require.NoError(t, err, output)

	output, err = compat("v9")
	require.Error(t, err)
	assert.Contains(t, output, "v9 is not a commit")
}

func TestReleasedKnowsTheFieldsOfTheLastRelease(t *testing.T) {
	assert.True(t, Released(reflect.TypeFor[gen.PlanListRequest](), "ProductIDs"))
	assert.False(t, Released(reflect.TypeFor[gen.PlanListRequest](), "Flavour"))
}
