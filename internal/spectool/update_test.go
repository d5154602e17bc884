package main

import (
	"io/fs"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// These tests run the real generator and compiler. Their specs and generated files are in a
// temporary folder, and stand in for those of the module when it is compiled.

func newProject(t *testing.T, overlay string) project {
	t.Helper()
	p := project{root: filepath.Join(t.TempDir(), "a module"), module: "../.."}
	p.write(t, overlayDir+"/test.yaml", overlay)
	return p
}

func (p project) write(t *testing.T, name, text string) {
	t.Helper()
	require.NoError(t, writeFiles(p.root, map[string][]byte{name: []byte(text)}))
}

func (p project) run(t *testing.T, args ...string) (string, error) {
	t.Helper()
	var out strings.Builder
	err := run(t.Context(), p, args, &out)
	return out.String(), err
}

func (p project) mustRun(t *testing.T, args ...string) string {
	t.Helper()
	output, err := p.run(t, args...)
	require.NoError(t, err)
	return output
}

func (p project) files(t *testing.T) map[string][]byte {
	t.Helper()
	files := map[string][]byte{}
	require.NoError(t, fs.WalkDir(os.DirFS(p.root), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name], err = p.read(name)
		}
		return err
	}))
	return files
}

// watch returns a function that lists the files that have changed, come or gone since.
func (p project) watch(t *testing.T) func() []string {
	t.Helper()
	before := p.files(t)
	return func() []string {
		after := p.files(t)
		all := maps.Clone(before)
		maps.Copy(all, after)
		return slices.DeleteFunc(slices.Sorted(maps.Keys(all)), func(name string) bool { return slices.Equal(before[name], after[name]) })
	}
}

func testdata(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	require.NoError(t, err)
	return string(data)
}

func TestRealHistoryCompilesWithTheAddedFields(t *testing.T) {
	t.Parallel()
	p := newProject(t, "")
	server := httptest.NewServer(http.FileServer(http.Dir("testdata")))
	defer server.Close()

	p.mustRun(t, "update", "-build", "v1.8.0", server.URL+"/v1.8.0-plans.json")
	require.NotContains(t, string(p.files(t)["gen/requests.gen.go"]), "BillingIntervalMin")
	p.mustRun(t, "release")

	p.write(t, "pages.md", testdata(t, "docs-plan-list.md")+testdata(t, "docs-plan-new.md"))
	report := p.mustRun(t, "update", filepath.Join(p.root, "pages.md"))
	assert.Contains(t, report, "GET /merchant/plan/list query.billingIntervalMin (string)")
	assert.Contains(t, report, "unibee.api.merchant.plan.NewReq.multiCurrencies")
	_, err := p.goWith(t.Context(), p.files(t), "list", "-export", "./internal/spectool/testdata/history")
	require.NoError(t, err)
	assert.Contains(t, string(p.files(t)["gen/requests.gen.go"]), "// BillingIntervalMin is missing from v1.8.0, which silently ignores it.\n")

	changed := p.watch(t)
	assert.Equal(t, string(p.files(t)[specFile]), p.mustRun(t, "merge", "testdata/docs-plan-new.md"))
	for _, again := range []string{"docs-plan-new.md", "docs-plan-list.md", "v1.8.0-plans.json"} {
		assert.Contains(t, p.mustRun(t, "update", "testdata/"+again), "Already up to date.", again)
	}
	p.mustRun(t, "generate")
	assert.Empty(t, changed())
}

// One update of the real spec carries every made-up change, because generating and compiling it is slow.
func TestAnUpdateKeepsOldProgramsWorkingAndReachesWhatIsNew(t *testing.T) {
	t.Parallel()
	p := newProject(t, "")
	require.NoError(t, os.CopyFS(filepath.Join(p.root, "api"), os.DirFS("../../api")))
	doc, err := p.merge(t.Context(), "testdata/released.yaml", "", new(report))
	require.NoError(t, err)
	vendored, err := doc.Marshal()
	require.NoError(t, err)
	release, err := p.correct(doc)
	require.NoError(t, err)
	require.NoError(t, writeFiles(p.root, map[string][]byte{specFile: vendored, recordFile: release.API.Marshal()}))
	p.write(t, requestsFile, `API.PotFind zero GET /merchant/pot/find?shelf=0&shop=0
API.PotEdit zero POST /merchant/pot/edit {"price":0}
Plans.Get full GET /merchant/plan/detail?planId=8
`)
	p.write(t, overlayDir+"/test.yaml", "types: {PotEditRequest: {fields: {maker: {name: MakerV2}}}, PotSimplify: {fields: {glaze: {name: GlazeV2}}}}")
	var page strings.Builder
	for _, name := range []string{"new-endpoint.yaml", "shapes.yaml", "moved-on.yaml", "unlisted.yaml"} {
		page.WriteString("```yaml\n" + testdata(t, name) + "```\n")
	}
	p.write(t, "page.md", page.String())
	changed := p.watch(t)

	report := p.mustRun(t, "update", filepath.Join(p.root, "page.md"))

	assert.Equal(t, []string{
		specFile, "gen/client.gen.go", "gen/openapi/openapi.gen.go", "gen/openapi/unibee.gen.json",
		"gen/requests.gen.go", "gen/results.gen.go", "gen/types.gen.go", "unibee/aliases.gen.go", "unibee/secrets.gen.go", "unibee/writes.gen.go",
	}, changed())
	for _, line := range []string{
		`GET /merchant/tea/list: "Lists the teas"`,
		`POST /merchant/tea/edit request.note (*string): "What it tastes of"`,
		`POST /merchant/pot/edit request.note: string -> *string`,
		`PotEditRequest.Note stays string, beside NotePtr *string`,
		`PotList stays beside PotListWith`,
		`GET /merchant/tree/photo: its reply is not JSON`,
	} {
		assert.Contains(t, report, "\n  "+line+"\n")
	}

	t.Run("on the wire", func(t *testing.T) {
		t.Parallel()
		output, err := p.goWith(t.Context(), p.files(t), "run", "./internal/spectool/testdata/tea")
		require.NoError(t, err)
		assert.Equal(t, `Bearer key map[shopIds[]:[2 3]] /merchant/tea/list
&{[{9007199254740993 map[tier:gold] 0.123456789}]} <nil>
Bearer key map[] /merchant/tea/edit{"cups":[1],"note":"","teaId":0}
<nil> unibee: POST /merchant/tea/edit: tea not found (code 51)
Bearer key map[] /merchant/tree/plant{"depth":0,"setting":"shade","spare":{"setting":true}}
&{<nil> 5 [1]} <nil>
as released:
Bearer key map[] /merchant/pot/list
red salt 3
Bearer key map[shelf:[0] shop:[0]] /merchant/pot/find
Bearer key map[] /merchant/pot/edit{"maker":"Ann","price":0,"size":2}
false
what is new:
Bearer key map[searchKey:[x]] /merchant/pot/list
true [a]
Bearer key map[cups:[0] ids[]:[4 5] shop:[0]] /merchant/pot/find
Bearer key map[] /merchant/pot/edit{"maker":{"name":"Ann"},"metadata":{},"note":"","size":2}
`, output)
	})
	t.Run("against the recorded requests", func(t *testing.T) {
		t.Parallel()
		other := newProject(t, "")
		other.write(t, recordFile, string(p.files(t)[recordFile]))
		other.write(t, requestsFile, "API.PotFind zero POST /merchant/pot/find?shelf=0&shop=0\n")

		err := other.checkRequests(t.Context(), p.files(t))

		require.ErrorContains(t, err, "API.PotFind zero: loses POST, and gains GET\nTo keep a request as it was")
	})
	t.Run("in the contract tests", func(t *testing.T) {
		t.Parallel()
		output, err := p.goWith(t.Context(), p.files(t), "test", "-vet=off", "./internal/testkit/contract", "-published", filepath.Join(p.root, specFile))
		require.NoError(t, err, "%.5000s", output)
	})
}

func TestARefusedUpdateLeavesTheTreeAlone(t *testing.T) {
	t.Parallel()
	p := newProject(t, "types: {PotListResult: {alias: Pots}}")
	p.write(t, specFile, testdata(t, "released.yaml"))
	p.mustRun(t, "generate")
	p.mustRun(t, "release")
	changed := p.watch(t)
	released, page := testdata(t, "released.yaml"), testdata(t, "docs-plan-list.md")

	for _, tt := range []struct{ build, input, want string }{
		{"", "<html>Sign in</html>", "login"},
		{"", page[:len(page)/2], "truncated"},
		{"", testdata(t, "moved-on.yaml"), "PotEditRequest.Maker was released as string, and is now *PotEditRequestMaker"},
		{"mine", page, "needs a server's whole spec"},
		{"*/ mine", released, "the build name"},
		// Lid gains a field whose type would hide one of the wrapper's own.
		{
			"", strings.Replace(released, "{width:", `{pager: {$ref: "#/components/schemas/Pager"}, width:`, 1) + "    Pager: {type: object, properties: {id: {type: integer}}}\n",
			"name clash with package unibee, which has its own Pager; to settle it, save this line as a new .yaml file in api/overlay:\n    types: {Pager: {alias: PagerInfo}}",
		},
	} {
		file := filepath.Join(t.TempDir(), "input")
		require.NoError(t, os.WriteFile(file, []byte(tt.input), 0o600))

		report, err := p.run(t, "update", "-build", tt.build, file)

		require.ErrorContains(t, err, tt.want)
		require.ErrorContains(t, err, "Nothing was changed")
		assert.Empty(t, report)
		assert.Empty(t, changed())
	}
}

func TestABuildsNameCannotGoToAnotherServer(t *testing.T) {
	t.Parallel()
	released := testdata(t, "released.yaml")
	version := func(v string) string {
		return regexp.MustCompile(`(?m)^info:.*$`).ReplaceAllString(released, `info: {version: "`+v+`"}`)
	}
	selfHosted, may, june := version("1.2.0"), version("buildtime:202605010000"), version("buildtime:202606010000")
	withPath := func(path string) string {
		return strings.Replace(selfHosted, "paths:\n", "paths:\n  "+path+`: {get: {responses: {200: {description: ""}}}}`+"\n", 1)
	}
	for _, tt := range []struct{ build, first, then, refusal string }{
		{"v1.8.0", selfHosted, withPath("/merchant/task/list"), ""},
		{"v1.8.0", withPath("/merchant/task/list"), selfHosted, ""},
		{"v1.8.0", selfHosted, withPath("/merchant/kettle"), `not the spec of the build "v1.8.0"`},
		{"January 2026", selfHosted, strings.Replace(selfHosted, "{width:", "{height:", 1), `not the spec of the build "January 2026"`},
		{"mine", selfHosted, withPath("/merchant/kettle"), ""},
		{"hosted", may, june, ""},
		{"hosted", june, may, `older than what is known of the build "hosted"`},
		{"hosted", may, selfHosted, "older than"},
	} {
		p := newProject(t, "")
		p.write(t, "first", tt.first)
		p.write(t, "then", tt.then)
		p.write(t, specFile, p.mustRun(t, "merge", "-build", tt.build, filepath.Join(p.root, "first")))

		_, err := p.run(t, "merge", "-build", tt.build, filepath.Join(p.root, "then"))

		if tt.refusal == "" {
			require.NoError(t, err)
		} else {
			require.ErrorContains(t, err, tt.refusal)
		}
	}
}

func TestAnUpdateThatWouldBreakTheWrapperIsRefused(t *testing.T) {
	t.Parallel()
	p := project{root: "../..", module: "../.."}
	doc, err := spec.Load([]byte(testdata(t, "released.yaml")))
	require.NoError(t, err)
	result, err := newProject(t, "").correct(doc)
	require.NoError(t, err)

	err = p.compile(t.Context(), map[string][]byte{"unibee/aliases.gen.go": []byte("package unibee\n")}, result)

	assert.ErrorContains(t, err, "hand-written code uses generated code that the update changes")
}

func TestAWhopPathWithAParameterIsRefusedByName(t *testing.T) {
	p := newProject(t, "")
	p.write(t, whopFile, "paths: {/plans: {}, '/plans/{id}': {}}")

	_, err := p.run(t, "generate")

	require.ErrorContains(t, err, "api/whop.yaml: the path /plans/{id} has a parameter")
}

func TestCheckNamesWhatTheOverlayLacksAndWhatItHasInVain(t *testing.T) {
	p := newProject(t, `
endpoints: {/merchant/tea/list: {does: lists the teas.}}
types:
  Tea: {alias: Tea, doc: is a drink., fields: {amount: is the price., metadata: is yours., colour: is gone.}}
  TeaEditRequest: {fields: {teaId: selects the tea., cups: unknown, note: is free text.}}
`)
	p.write(t, specFile, testdata(t, "new-endpoint.yaml"))

	_, err := p.run(t, "check")

	require.EqualError(t, err, `api/overlay: types: Tea.colour matches nothing
api/overlay: endpoints: /merchant/tea/edit has no description
api/overlay: types: Tea.rate has no description
api/overlay: types: TeaListRequest.shopIds has no description
api/overlay: endpoints: /merchant/tea/list: Does this GET change anything?
`+"Until you say, it is taken for a read, and is sent again after a failure. Give it `write: true` or `read: true` in api/overlay, as in `endpoints: {PATH: {write: true}}`.")
	assert.Equal(t, "endpoints: /merchant/tea/edit\ntypes: Tea.rate\ntypes: TeaListRequest.shopIds\n", p.mustRun(t, "undescribed"))
	assert.Equal(t, "types: TeaListRequest.shopIds\n", p.mustRun(t, "undescribed", "tealist"))
}
