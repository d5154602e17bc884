package spec_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

const asYAML = `openapi: 3.0.0
info: {title: PROSE, version: 1.8}
paths:
  /user/plan/list:
    get: {responses: {200: {description: PROSE}}}
  /merchant/tea/new:
    post:
      summary: PROSE café
      tags: [PROSE]
      x-note: PROSE
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/tea.NewReq"}
      responses:
        200: {description: PROSE}
components:
  schemas:
    Unused: {type: object}
    tea.NewReq:
      type: object
      title: PROSE
      properties:
        description: {type: string, description: PROSE, example: PROSE}
        id: {type: integer, format: int64}
`

const asJSON = `{"openapi":"3.0.0","info":{"title":"PROSE café","version":"1.8"},
"paths":{"/merchant/tea/new":{"post":{"requestBody":{"content":{"application/json":{"schema":{"$ref":"#/components/schemas/tea.NewReq"}}}},
"responses":{"200":{"description":"PROSE"}}}}},
"components":{"schemas":{"tea.NewReq":{"type":"object","properties":{"id":{"type":"integer","format":"uint64"},"description":{"type":"string"}}}}}}
`

const asMarkdown = "# Tea\n\n```bash\ncurl example.com\n```\n\n````yaml post /merchant/tea/new\n" + asYAML + "````\n\nThe end.\n"

// vendor merges the inputs in order, through the vendored form as an update does, and returns
// that form with the changes that the last input made.
func vendor(t *testing.T, inputs ...string) (vendored string, changes spec.Changes) {
	t.Helper()
	doc := spec.New()
	for _, input := range inputs {
		parts, err := spec.Parse([]byte(input))
		require.NoError(t, err)
		changes = spec.Changes{}
		for _, part := range parts {
			doc.Merge(part, &changes)
		}
		data, err := doc.Marshal()
		require.NoError(t, err)
		doc, err = spec.Load(data)
		require.NoError(t, err)
		vendored = string(data)
	}
	return vendored, changes
}

func TestOnlyTheMerchantContractIsKept(t *testing.T) {
	vendored, _ := vendor(t, asYAML)

	for _, dropped := range []string{"PROSE", "/user/", "Unused"} {
		assert.NotContains(t, vendored, dropped)
	}
	assert.Contains(t, vendored, "description:\n          type: string", "a field of that name stays")
}

func TestEveryWayOfSavingAFileGivesTheSameSpec(t *testing.T) {
	want, _ := vendor(t, asYAML)
	for form, text := range map[string]string{"YAML": asYAML, "JSON": asJSON, "Markdown": asMarkdown} {
		for name, enc := range map[string]encoding.Encoding{
			"UTF-8": unicode.UTF8, "UTF-8 BOM": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
			"UTF-16LE BOM": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
			"UTF-16BE BOM": unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
			"UTF-32LE BOM": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		} {
			for _, newline := range []string{"\n", "\r\n", "\r"} {
				saved, err := enc.NewEncoder().String(strings.ReplaceAll(text, "\n", newline))
				require.NoError(t, err)

				got, _ := vendor(t, saved)

				assert.Equal(t, want, got, "%s, %s, %q", form, name, newline)
			}
		}
	}
}

func TestSpacesAtLineEndsChangeNothing(t *testing.T) {
	folded := strings.NewReplacer(
		`{$ref: "#/components/schemas/tea.NewReq"}`, "\n              $ref: >-\n                #/components/schemas/tea.NewReq",
		"{type: integer, format: int64}", "\n          type: integer\n          format: >-\n            int64",
	).Replace(asMarkdown)
	want, _ := vendor(t, asYAML)

	got, _ := vendor(t, strings.ReplaceAll(folded, "\n", "  \n"))

	assert.Equal(t, want, got)
}

func TestEveryWayOfAllowingNullGivesTheSameSpec(t *testing.T) {
	withID := func(schema string) string {
		vendored, _ := vendor(t, strings.Replace(asYAML, "{type: integer, format: int64}", schema, 1))
		return vendored
	}
	want := withID("{type: integer, nullable: true}")
	require.Contains(t, want, "nullable: true")

	for _, schema := range []string{
		`{type: [integer, "null"]}`, `{type: ["null", integer]}`,
		`{anyOf: [{type: integer}, {type: "null"}]}`, `{oneOf: [{type: "null"}, {type: integer}]}`,
	} {
		assert.Equal(t, want, withID(schema), schema)
	}
}

func TestADefaultWrittenAsTextHasTheTypeOfItsField(t *testing.T) {
	for field, want := range map[string]string{
		`type: integer, default: "0"`: "default: 0\n", `type: boolean, default: "false"`: "default: false\n", `type: string, default: "0"`: `default: "0"`,
	} {
		vendored, _ := vendor(t, strings.Replace(asYAML, "type: integer, format: int64", field, 1))
		assert.Contains(t, vendored, want)
	}
}

func TestBadInputIsNamed(t *testing.T) {
	edit := func(from, to string) string { return strings.Replace(asYAML, from, to, 1) }
	bomb := "openapi: 3.0.0\na0: &a0 [x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 20; i++ {
		bomb += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 8))
	}
	for _, tt := range []struct{ input, want string }{
		{" \n", "is empty"},
		{"\n<!DOCTYPE html><title>Sign in</title>", "an HTML page, perhaps a login"},
		{`{"code":61,"message":"invalid token"}`, `no "openapi" key`},
		{"# A page\n\nWith no spec.\n", `no "openapi" key`},
		{"\x1f\x8b\x08\x00\x00\x00", "compressed"},
		{"// saved today\n" + asJSON, "starts with a comment"},
		{asJSON[:200], "truncated"},
		{strings.Split(asYAML, "components:")[0], "truncated"},
		{asYAML[:len(asYAML)-10], "truncated"},
		{asMarkdown[:len(asMarkdown)-20], "never closed"},
		{`{"swagger":"2.0","paths":{}}`, "Swagger 2"},
		{"swagger: '2.0'\n", "Swagger 2"},
		{edit("3.0.0", "4.0.0"), "only version 3"},
		{edit("schemas/tea.NewReq", "schemas/Gone"), `dangling $ref "#/components/schemas/Gone" at paths./merchant/tea/new`},
		{edit("#/components", "https://example.invalid/x#/components"), "remote $ref"},
		{edit("#/components", "other.yaml#/components"), "remote $ref"},
		{edit("/merchant/tea", "/system/tea"), "no /merchant endpoint"},
		{edit("id:", "\"id`; x\":"), "the field name"},
		{edit("tags: [PROSE]", "parameters: [{in: QUERY, name: id}]"), `the parameter "id" in "QUERY"`},
		{edit("tags: [PROSE]", "parameters: [null]"), "parameter"},
		{edit("title: PROSE\n", "title: PROSE\n      title: again\n"), "already defined"},
		{`{"openapi":"3.0.0","x":` + strings.Repeat("[", 65) + strings.Repeat("]", 65) + `}`, "limit of 64 levels"},
		{strings.Repeat("[", 1<<20), "limit of 64 levels"},
		{"openapi: 3.0.0\nx: " + strings.Repeat("[", 1<<20), "limit of 64 levels"},
		{bomb, "aliasing"},
	} {
		_, err := spec.Parse([]byte(tt.input))
		assert.ErrorContains(t, err, tt.want, "%.100q", tt.input)
	}
}

func TestNoTruncationOfJSONOrADocsPageIsTakenAsWhole(t *testing.T) {
	for _, whole := range []string{strings.TrimSpace(asJSON), strings.TrimSuffix(asMarkdown, "\n\nThe end.\n")} {
		for n := range len(whole) {
			_, err := spec.Parse([]byte(whole[:n]))
			require.Error(t, err, whole[:n])
		}
	}
}

func TestFetchReadsFilesAndURLsUpToTheLimit(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "my spec (1).json"), []byte(asJSON), 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "big"), nil, 0o600))
	require.NoError(t, os.Truncate(filepath.Join(dir, "big"), spec.MaxBytes+1))
	server := httptest.NewServer(http.FileServer(http.Dir(dir)))
	defer server.Close()

	for _, base := range []string{dir, server.URL} {
		data, err := spec.Fetch(t.Context(), base+"/my spec (1).json")
		require.NoError(t, err)
		assert.JSONEq(t, asJSON, string(data))
		_, err = spec.Fetch(t.Context(), base+"/big")
		require.ErrorContains(t, err, "over the limit of 128 MiB")
	}
	_, err := spec.Fetch(t.Context(), dir+"/absent")
	require.ErrorIs(t, err, os.ErrNotExist)
	_, err = spec.Fetch(t.Context(), server.URL+"/absent?token=secret")
	require.EqualError(t, err, "downloading: the server answered HTTP 404")
}

func TestHoistedSchemasGiveTheSameSpecAsInlineOnes(t *testing.T) {
	const (
		data     = `{type: object, properties: {teas: {type: array, items: {$ref: "#/components/schemas/Tea"}}}}`
		envelope = `{type: object, properties: {code: {type: integer}, data: %s}}`
		document = `openapi: 3.0.0
paths:
  /merchant/tea/list: &list {get: {responses: {200: {description: "", content: {application/json: {schema: %s}}}}}}
  /merchant/tea/search: *list
components:
  schemas:
    Tea: {type: object, properties: {example: {type: string}}, example: {example: {$ref: elsewhere}}}
    %s
`
	)
	ref := func(name string) string { return `{$ref: "#/components/schemas/` + name + `"}` }
	want, _ := vendor(t, fmt.Sprintf(document, fmt.Sprintf(envelope, data), ""))
	require.Contains(t, want, "example:")

	for _, name := range []string{"_merchant_tea_list_get_200_response", "MerchantTeaListGet_200_response", "inline_response_200"} {
		schemas := name + ": " + fmt.Sprintf(envelope, ref(name+"_data")) + "\n    " + name + "_data: " + data

		got, _ := vendor(t, fmt.Sprintf(document, ref(name), schemas))

		assert.Equal(t, want, got, name)
	}

	_, err := spec.Parse(fmt.Appendf(nil, document, ref("_loop"), "_loop: "+fmt.Sprintf(envelope, ref("_loop"))))
	assert.ErrorContains(t, err, "contains itself, and has no name")
}
