package spec_test

import (
	"bytes"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

const march, may = "daily,buildtime:202603161017", "prod,buildtime:202605281250"

// build makes a spec whose endpoints all take the given request.
func build(version, request string, paths ...string) string {
	text := fmt.Sprintf("openapi: 3.0.0\ninfo: {title: t, version: %q}\ncomponents: {schemas: {Req: {type: object, %s}}}\npaths:\n", version, request)
	for _, path := range paths {
		text += "  /merchant/" + path + `: {post: {summary: Does it, responses: {200: {description: ""}},
    requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Req"}}}}}}` + "\n"
	}
	return text
}

func TestTheNewerBuildWinsInEitherOrder(t *testing.T) {
	for _, tt := range []struct{ older, newer string }{{march, may}, {"1.8.0", march}, {"v1.9.0", "1.10.0"}, {"unknown", "1.2.0"}} {
		older := build(tt.older, `required: [id], properties: {id: {type: integer}, old: {type: string}}`, "a")
		newer := build(tt.newer, `properties: {id: {type: string}, new: {type: string}}`, "a")

		forward, taken := vendor(t, older, newer)
		backward, kept := vendor(t, newer, older)

		taken.Lost = nil // which has a test of its own
		assert.Equal(t, forward, backward)
		assert.Equal(t, spec.Changes{
			Fields: []string{"Req.new (string)"}, Missing: []string{"Req.old"},
			Changed: []string{"Req.id: required -> optional", "Req.id: integer -> string"},
		}, taken)
		assert.Equal(t, spec.Changes{
			Fields: []string{"Req.old (string)"}, Missing: []string{"Req.new"},
			Kept: []string{"Req.id: optional, not required", "Req.id: string, not integer"},
		}, kept)
	}
}

func TestANewPageDoesNotMakeTheRestOfTheSpecNew(t *testing.T) {
	page := strings.ReplaceAll(build(may, `properties: {}`, "b"), "Req", "Other")

	_, changes := vendor(t, build("1.8.0", `properties: {id: {type: integer}}`, "a"), page, build(march, `properties: {id: {type: string}}`, "a"))

	assert.Equal(t, []string{"Req.id: integer -> string"}, changes.Changed)
}

func TestWhatTheInputLacksIsKept(t *testing.T) {
	const fields = `properties: {id: {type: integer}}`
	base := build(march, fields, "a", "b", "c")

	vendored, changes := vendor(t, base, build(may, `required: [n], properties: {n: {type: integer, description: "How\n many"}}`, "a", "b", "d"))

	changes.Lost = nil
	assert.Equal(t, spec.Changes{
		Endpoints: []string{`POST /merchant/d: "Does it"`},
		Fields:    []string{`Req.n (integer, required): "How many"`},
		Missing:   []string{"/merchant/c", "Req.id"},
	}, changes)
	assert.Contains(t, vendored, "/merchant/c:")
	assert.Contains(t, vendored, " id:")

	_, changes = vendor(t, base, build(may, `properties: {}`, "a"))
	assert.Zero(t, changes, "a fragment is not expected to have everything")
}

func TestARequiredFieldThatANewerBuildLacksIsReportedAsOptional(t *testing.T) {
	older, newer := build(march, `required: [id], properties: {id: {type: integer}}`, "a", "b", "c"), build(may, `properties: {}`, "a")

	forward, changes := vendor(t, older, newer)
	backward, _ := vendor(t, newer, older)

	assert.Equal(t, spec.Changes{Changed: []string{"Req.id: required -> optional"}}, changes)
	assert.Contains(t, forward, " id:")
	assert.NotContains(t, forward, "- id")
	assert.NotContains(t, backward, "- id")
}

func TestTheSameInputTwiceChangesNothing(t *testing.T) {
	current, err := os.ReadFile("../../../api/openapi.yaml")
	require.NoError(t, err)
	doc, err := spec.Load(current)
	require.NoError(t, err)
	again, err := spec.Load(current)
	require.NoError(t, err)
	var changes spec.Changes

	doc.Merge(again, &changes)

	twice, err := doc.Marshal()
	require.NoError(t, err)
	assert.Zero(t, changes)
	assert.True(t, bytes.Equal(twice, current), "api/openapi.yaml is as the tool writes it") // a diff would be huge
}

func TestEveryBlockOfADocsPageIsMerged(t *testing.T) {
	_, changes := vendor(t, "~~~\n"+build(may, "properties: {}", "a")+"~~~\n```yaml\n"+build(may, "properties: {}", "b")+"```")

	assert.Len(t, changes.Endpoints, 2)
}

// wholeSpec is a build with as many endpoints as a real one has: /merchant/0 and so on, and the extra ones.
func wholeSpec(version, request string, n int, extra ...string) string {
	for i := range n {
		extra = append(extra, fmt.Sprint(i))
	}
	return build(version, request, extra...)
}

func TestABuildThatLaterOnesHaveReplacedAddsNothing(t *testing.T) {
	const october, fields = "daily,buildtime:202410280512", `properties: {id: {type: integer}, gone: {type: string}}`
	for name, tt := range map[string]struct {
		vendored, input string
		outdated        bool
	}{
		"a build from before the self-hosted server": {"1.2.0", wholeSpec(october, fields, 60, "gone"), true},
		"a docs page from before it":                 {"1.2.0", build(october, fields, "gone"), true},
		"an earlier hosted build":                    {may, wholeSpec(march, fields, 50, "gone"), true},
		"a smaller spec with no version":             {may, wholeSpec("", fields, 50, "gone"), true},
		"a larger spec with no version":              {may, wholeSpec("", fields, 52, "gone"), false},
		"a self-hosted server":                       {may, wholeSpec("1.2.0", fields, 50, "gone"), false},
		"a smaller server of the same number":        {"1.2.0", wholeSpec("1.2.0", fields, 50, "gone"), false},
		"a recent docs page":                         {may, build(march, fields, "gone"), false},
	} {
		t.Run(name, func(t *testing.T) {
			doc := spec.New()
			var changes spec.Changes
			for _, text := range []string{wholeSpec(tt.vendored, `properties: {id: {type: string}}`, 52), tt.input} {
				input, err := spec.Load([]byte(text))
				require.NoError(t, err)
				changes = spec.Changes{}
				doc.Merge(input, &changes)
			}

			request := doc.Components.Schemas["Req"].Value.Properties
			assert.True(t, request["id"].Value.Type.Is("string"), "an older input changes no type")
			assert.Equal(t, tt.outdated, len(changes.Outdated) > 0)
			assert.Equal(t, tt.outdated, doc.Paths.Value("/merchant/gone") == nil)
			assert.Equal(t, tt.outdated, request["gone"] == nil)
		})
	}
}

func TestARenamedSchemaKeepsTheFieldsOfTheOlderBuild(t *testing.T) {
	older := build(march, `properties: {id: {type: integer}, old: {type: string}}`, "a")
	newer := strings.ReplaceAll(build(may, `properties: {id: {type: integer}, new: {type: string}}`, "a"), "Req", "Order")

	forward, changes := vendor(t, older, newer)
	backward, _ := vendor(t, newer, older)

	changes.Lost = nil
	assert.Equal(t, spec.Changes{Fields: []string{"Order.new (string)"}, Changed: []string{"POST /merchant/a request: Req -> Order"}}, changes)
	assert.Equal(t, forward, backward)
	assert.Contains(t, forward, " old:")
	assert.NotContains(t, forward, "Req")
}
