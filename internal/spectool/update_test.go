package main

import (
	"crypto/sha256"
	"io/fs"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// These tests run the real generator and compiler, on copies of the module.

func moduleCopy(t *testing.T) string {
	t.Helper()
	root := filepath.Join(t.TempDir(), "a module")
	require.NoError(t, copyModule("../..", root))
	return root
}

func runUpdate(t *testing.T, root string, args ...string) (string, error) {
	t.Helper()
	var out strings.Builder
	err := run(t.Context(), root, append([]string{"update"}, args...), &out)
	return out.String(), err
}

// watch returns a function that lists the files under root that have changed, come or gone since.
func watch(t *testing.T, root string) func() []string {
	t.Helper()
	snapshot := func() map[string][sha256.Size]byte {
		sums := map[string][sha256.Size]byte{}
		require.NoError(t, fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := os.ReadFile(filepath.Join(root, name))
			sums[name] = sha256.Sum256(data)
			return err
		}))
		return sums
	}
	before := snapshot()
	return func() []string {
		after := snapshot()
		all := maps.Clone(before)
		maps.Copy(all, after)
		return slices.DeleteFunc(slices.Sorted(maps.Keys(all)), func(name string) bool { return before[name] == after[name] })
	}
}

func runProgram(t *testing.T, root, name string) (string, error) {
	t.Helper()
	return command(t.Context(), root, "go", "run", "./internal/spectool/testdata/"+name)
}

func TestRealHistoryCompilesWithTheAddedFields(t *testing.T) {
	t.Parallel()
	root := moduleCopy(t)
	require.NoError(t, os.Remove(filepath.Join(root, specFile)))
	require.NoError(t, os.RemoveAll(filepath.Join(root, "unibee"))) // the wrapper needs more than plans
	server := httptest.NewServer(http.FileServer(http.Dir("testdata")))
	defer server.Close()

	_, err := runUpdate(t, root, server.URL+"/v1.8.0-plans.json")
	require.NoError(t, err)
	_, err = runProgram(t, root, "history")
	require.ErrorContains(t, err, "unknown field BillingIntervalMin")

	report, err := runUpdate(t, root, "testdata/docs-plan-list.md")
	require.NoError(t, err)
	assert.Contains(t, report, "GET /merchant/plan/list query.billingIntervalMin (string)")
	report, err = runUpdate(t, root, "testdata/docs-plan-new.md")
	require.NoError(t, err)
	assert.Contains(t, report, "unibee.api.merchant.plan.NewReq.multiCurrencies")
	_, err = runProgram(t, root, "history")
	require.NoError(t, err)

	changed := watch(t, root)
	for _, again := range []string{"docs-plan-new.md", "docs-plan-list.md", "v1.8.0-plans.json"} {
		report, err = runUpdate(t, root, "testdata/"+again)
		require.NoError(t, err)
		assert.Contains(t, report, "Already up to date.", again)
	}
	assert.Empty(t, changed())
}

func TestANewEndpointArrivesCorrected(t *testing.T) {
	t.Parallel()
	root := moduleCopy(t)
	changed := watch(t, root)
	apidiff, err := filepath.Abs("../../.bin/apidiff")
	require.NoError(t, err)
	if _, err := os.Stat(apidiff); err != nil {
		apidiff = ""
	}

	report, err := runUpdate(t, root, "-apidiff", apidiff, "testdata/new-endpoint.yaml")

	require.NoError(t, err)
	assert.Equal(t, []string{specFile, clientFile, contractFile}, changed())
	for _, line := range []string{
		`GET /merchant/tea/list: "Lists the teas"`,
		`POST /merchant/tea/edit request.note (*string): "What it tastes of"`,
		`GET /merchant/user/count reply.data.total: integer -> string`,
	} {
		assert.Contains(t, report, "\n  "+line+"\n")
	}
	output, err := runProgram(t, root, "tea")
	require.NoError(t, err)
	assert.Equal(t, `Bearer key map[shopIds[]:[2 3]] /merchant/tea/list
&{[{9007199254740993 map[tier:gold] 0.123456789}]} <nil>
Bearer key map[] /merchant/tea/edit{"cups":[1],"note":"","teaId":0}
<nil> unibee: POST /merchant/tea/edit: tea not found (code 51)
`, output)

	t.Run("with its break reported", func(t *testing.T) {
		if apidiff == "" {
			t.Skip("needs make tools")
		}
		assert.Contains(t, report, "Breaks in the Go API (1)\n  UserCountResult.Total: changed from int64 to string\n")
	})
}

func TestUnusualShapesArriveAndPassTheContractTests(t *testing.T) {
	t.Parallel()
	root := moduleCopy(t)
	_, err := runUpdate(t, root, "testdata/shapes.yaml")
	require.NoError(t, err)

	output, err := command(t.Context(), root, "go", "test", "-vet=off", "./internal/testkit/contract")

	require.NoError(t, err, "%.5000s", output)
}

func TestARefusedUpdateLeavesTheTreeAlone(t *testing.T) {
	t.Parallel()
	root := moduleCopy(t)
	changed := watch(t, root)
	tea, err := os.ReadFile("testdata/new-endpoint.yaml")
	require.NoError(t, err)
	page, err := os.ReadFile("testdata/docs-plan-list.md")
	require.NoError(t, err)
	newer := strings.ReplaceAll(string(page), "buildtime:2026", "buildtime:2099")

	for want, input := range map[string]string{
		"login":                 "<html>Sign in</html>",
		"truncated":             string(page[:len(page)/2]),
		"would both be Plan in": strings.ReplaceAll(string(tea), "unibee.api.bean.Tea", "unibee.api.bean.tea.Plan"),
		// Plan gains a field whose type would hide one of the wrapper's own.
		"name clash with package unibee": strings.NewReplacer(
			"unibee.api.bean.PlanMultiCurrency", "unibee.api.bean.Pager", "multiCurrencies", "pagers").Replace(newer),
	} {
		file := filepath.Join(t.TempDir(), "input")
		require.NoError(t, os.WriteFile(file, []byte(input), 0o600))

		report, err := runUpdate(t, root, file)

		require.ErrorContains(t, err, want)
		require.ErrorContains(t, err, "Nothing was changed")
		assert.Empty(t, report)
		assert.Empty(t, changed())
	}
}

func TestCheckNamesWhatTheOverlayLacksAndWhatItHasInVain(t *testing.T) {
	root := t.TempDir()
	tea, err := os.ReadFile("testdata/new-endpoint.yaml")
	require.NoError(t, err)
	overlay := "types: {Tea: {doc: is a drink., fields: {amount: is the price., metadata: is yours., colour: is gone.}}}"
	require.NoError(t, writeFiles(root, map[string][]byte{specFile: tea, overlayDir + "/tea.yaml": []byte(overlay)}))

	err = run(t.Context(), root, []string{"check"}, nil)

	assert.EqualError(t, err, "api/overlay: types: Tea.colour matches nothing\napi/overlay: Tea.rate has no description")
}
