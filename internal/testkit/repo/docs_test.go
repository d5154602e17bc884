package repo

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/tools/go/packages"
)

const (
	root   = "../../.."
	module = "github.com/unibeego/unibee-go"
)

// pages returns the text of the manual, by path from the root.
func pages(t *testing.T) map[string]string {
	t.Helper()
	names, err := filepath.Glob(root + "/docs/*.md")
	require.NoError(t, err)
	texts := map[string]string{}
	for _, name := range append(names, root+"/README.md", root+"/api/README.md") {
		data, err := os.ReadFile(name)
		require.NoError(t, err)
		texts[strings.TrimPrefix(filepath.ToSlash(name), root+"/")] = string(data)
	}
	return texts
}

// prelude is what a code block that is not a whole program may take for granted.
const prelude = `package snippet
import (
	"cmp"; "context"; "database/sql"; "encoding/json"; "errors"; "expvar"; "fmt"; "log"; "log/slog"; "net/http"; "net/http/httptest"
	"os"; "slices"; "testing"; "testing/synctest"; "time"
	"github.com/redis/go-redis/v9"
	"` + module + `/gen"
	"` + module + `/unibee"
	"` + module + `/unibee/catalog"
	"` + module + `/unibee/meter"
	"` + module + `/unibee/meter/redisstore"
	"` + module + `/unibee/redislock"
	"` + module + `/unibee/unibeetest"
	"` + module + `/unibee/webhook"
	"` + module + `/whop"
)
var (
	ctx context.Context; t *testing.T; db *sql.DB; err error; apiKey string
	client *unibee.Client; plan *unibee.Plan; user *unibee.User; server *unibeetest.Server; handler http.Handler; m *meter.Meter
	rdb redis.UniversalClient
)
`

var goBlock = regexp.MustCompile("(?ms)^```go\n(.*?)^```")

// compileBlocks type-checks every Go block, and returns the errors by page and line.
func compileBlocks(t *testing.T, texts map[string]string) (blocks int, problems []string) {
	t.Helper()
	positions := token.NewFileSet()
	var files []*ast.File
	var imports []string
	for name, text := range texts {
		earlier := "" // the page's functions, which a later one may call
		for _, at := range goBlock.FindAllStringSubmatchIndex(text, -1) {
			block := text[at[2]:at[3]]
			code := fmt.Sprintf("//line /%s:%d\n%s", name, 1+strings.Count(text[:at[2]], "\n"), block)
			switch {
			case strings.HasPrefix(block, "func "), strings.HasPrefix(block, "type "):
				code = prelude + code + earlier
				earlier += block
			case !strings.HasPrefix(block, "package "):
				code = prelude + "func _() error {\n" + code + "return nil\n}\n"
			}
			file, err := parser.ParseFile(positions, "block.go", code, 0)
			require.NoError(t, err)
			files = append(files, file)
			for _, spec := range file.Imports {
				imports = append(imports, strings.Trim(spec.Path.Value, `"`))
			}
		}
	}

	// Given the blocks themselves, the loader would check all that they import from source.
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes}, slices.Compact(slices.Sorted(slices.Values(imports)))...)
	require.NoError(t, err)
	for _, file := range files {
		config := types.Config{Importer: importer(loaded), Error: func(err error) {
			if excused := file.Name.Name == "snippet" && strings.Contains(err.Error(), "and not used"); !excused {
				problems = append(problems, err.Error())
			}
		}}
		_, _ = config.Check(file.Name.Name, positions, []*ast.File{file}, nil) // Error has them all
	}
	return len(files), problems
}

type importer []*packages.Package

func (all importer) Import(path string) (*types.Package, error) {
	for _, pkg := range all {
		if pkg.PkgPath == path && len(pkg.Errors) == 0 {
			return pkg.Types, nil
		}
	}
	return nil, errors.New("there is no such package, or it does not compile")
}

func TestCodeInTheDocsCompiles(t *testing.T) {
	blocks, problems := compileBlocks(t, pages(t))
	assert.Empty(t, problems)
	assert.Greater(t, blocks, 10)

	_, problems = compileBlocks(t, map[string]string{"wrong.md": "Text.\n```go\nclient.Plans.Remove(ctx, 1)\n```\n"})
	assert.Contains(t, strings.Join(problems, "\n"), "wrong.md:3: client.Plans.Remove undefined")
}

// anchors returns the names by which a link can point at the headings of a page.
func anchors(text string) (names []string) {
	for _, m := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(text, -1) {
		words := regexp.MustCompile(`[^\w -]`).ReplaceAllString(strings.ToLower(m[1]), "")
		names = append(names, strings.ReplaceAll(words, " ", "-"))
	}
	return names
}

func TestLinksInTheDocsPointAtHeadingsThatExist(t *testing.T) {
	texts, link, checked := pages(t), regexp.MustCompile(`\]\(([\w./-]*)#([\w-]+)\)`), 0
	for name, text := range texts {
		for _, m := range link.FindAllStringSubmatch(text, -1) {
			target := name
			if m[1] != "" {
				target = path.Join(path.Dir(name), m[1])
			}
			assert.Contains(t, anchors(texts[target]), m[2], "%s links to %s", name, target)
			checked++
		}
	}
	assert.Positive(t, checked)
}

func TestTheDocsNameFilesAndTargetsThatExist(t *testing.T) {
	makefile, err := os.ReadFile(root + "/Makefile")
	require.NoError(t, err)
	texts := pages(t)
	link, target := regexp.MustCompile(`\]\(([\w./-]+)[)#]`), regexp.MustCompile("(?m)(?:^|`)make ([a-z-]+)")
	for name, text := range texts {
		for _, m := range link.FindAllStringSubmatch(text, -1) {
			_, err := os.Stat(filepath.Join(root, filepath.Dir(name), m[1]))
			require.NoError(t, err, name)
		}
		for _, m := range target.FindAllStringSubmatch(text, -1) {
			assert.Regexp(t, "(?m)^"+m[1]+":", string(makefile), name)
		}
		if name != "README.md" {
			assert.Contains(t, texts["README.md"], "]("+name+")", "the README links to every page")
		}
	}
}
