package spec_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

const june = "prod,buildtime:202606010000"

func TestOnlyWhatTheNewestBuildHadIsNewlyLost(t *testing.T) {
	const all, fewer = `properties: {id: {type: integer}, old: {type: string}}`, `properties: {id: {type: integer}}`
	for name, tt := range map[string]struct {
		inputs []string
		want   string
	}{
		"a field of a shared schema": {[]string{build(march, all, "a"), build(may, fewer, "a")}, "[/merchant/a request.old]"},
		"an endpoint":                {[]string{build(march, all, "a", "b", "c"), build(may, all, "a", "b")}, "[/merchant/c]"},
		"in a renamed schema":        {[]string{build(march, all, "a"), strings.ReplaceAll(build(may, fewer, "a"), "Req", "Order")}, "[/merchant/a request.old]"},
		"lost a build ago":           {[]string{build(march, all, "a"), build(may, fewer, "a"), build(june, fewer, "a")}, "[]"},
		"only an old server has it":  {[]string{build(may, fewer, "a"), build("1.2.0", all, "a"), build(june, fewer, "a")}, "[]"},
		"the input is older":         {[]string{build(may, all, "a"), build("1.2.0", fewer, "a")}, "[]"},
		"the input is a page":        {[]string{build(march, all, "a", "b", "c"), build(may, all, "a")}, "[]"},
		"only its spelling changes":  {[]string{build(march, strings.Replace(all, "old", "Old", 1), "a"), build(may, all, "a")}, "[]"},
	} {
		_, changes := vendor(t, tt.inputs...)
		assert.Equal(t, tt.want, fmt.Sprint(changes.Lost), name)
	}
}

func TestANewListOfValuesIsReportedOnceAndItsWordsAreNotStored(t *testing.T) {
	status := func(version, schema string) string { return build(version, "properties: {status: {"+schema+"}}", "a") }
	const two, three = `type: integer, description: "state，1-Open｜2- Shut"`, `type: integer, description: "1-Open, 2-Shut, 10: Ajar"`
	for _, tt := range []struct{ before, after, want string }{
		{two, three, "1 2 10"},
		{"type: integer", two, "1 2"},
		{two, two, ""},
		{two, "type: integer", ""},
		{"type: integer, enum: [1]", "type: integer, enum: [1, 6]", "1 6"},
		{"type: string", `type: array, items: {type: string}, description: "One of day|week | fort-night"`, "day week fort-night"},
		{"type: integer", `type: integer, description: "Since 2024-01-01, in UTC-8"`, ""},
	} {
		vendored, changes := vendor(t, status(march, tt.before), status(may, tt.after))

		var listed []string
		for _, values := range changes.Values {
			assert.Equal(t, "/merchant/a request.status", values.String())
			listed = values.Listed
		}
		assert.Equal(t, tt.want, strings.Join(listed, " "), tt.after)
		assert.NotRegexp(t, "Shut|fort-night", vendored)
	}
}

func TestWhatIsNewlyDeprecatedIsReportedOnce(t *testing.T) {
	const ok = `responses: {200: {description: ""}}`
	for document, want := range map[string]string{
		endpoint("get: {deprecated: true, " + ok + "}"):                                                             "[/merchant/tea]",
		withField("{type: string, deprecated: true}"):                                                               "[/merchant/tea request.x]",
		withField("{allOf: [~Cup], deprecated: true}"):                                                              "[/merchant/tea request.x]",
		endpoint("get: {parameters: [{in: query, name: x, deprecated: true, schema: {type: string}}], " + ok + "}"): "[/merchant/tea request.x]",
	} {
		before := strings.Replace(document, "deprecated: true", "deprecated: false", 1)

		_, first := vendor(t, before, document)
		_, again := vendor(t, before, document, document)

		assert.Equal(t, want, fmt.Sprint(first.Deprecated), document)
		assert.Empty(t, again.Deprecated)
	}
}

func TestAKeywordThatTheGeneratorDoesNotUnderstandIsNamed(t *testing.T) {
	const ok = `responses: {200: {description: ""}}`
	for document, want := range map[string]string{
		withField("{const: card}"):                                                          "schema.x: const",
		withField("{type: array, items: {type: string, madeUp: 1}}"):                        "schema.x.items: madeUp",
		withField("{oneOf: [~Cup], discriminator: {propertyName: k}}"):                      "schema.x: discriminator",
		withField(`{$ref: "#/components/schemas/Cup", nullable: true}`):                     "schema.x, beside $ref: nullable",
		withField("{properties: {a: {}}, additionalProperties: {}}"):                        "schema.x: additionalProperties beside properties",
		endpoint("get: {servers: [{url: /other}], " + ok + "}"):                             "/merchant/tea.get: servers",
		endpoint("get: {parameters: [{in: header, name: X-Shop, schema: {}}], " + ok + "}"): "the optional header X-Shop",

		withField("{type: object, x-note: a, title: b, example: {const: 1}, properties: {const: {type: string, maxLength: 3}}}"): "",
		endpoint("get: {parameters: [{in: header, name: Authorization, required: true, schema: {}}], " + ok + "}"):               "",
	} {
		docs, err := spec.Parse([]byte(document))

		require.NoError(t, err, want)
		assert.Empty(t, docs[0].Skipped, want)
		assert.Len(t, docs[0].Unknown, min(len(want), 1), document)
		assert.Contains(t, strings.Join(docs[0].Unknown, ""), want)
	}
}
