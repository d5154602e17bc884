package spec_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// endpoint writes a document in which /merchant/tea has this operation, beside one that is fine. ~Name refers to a schema.
func endpoint(operation string) string {
	return regexp.MustCompile(`~([\w/]+)`).ReplaceAllString(`openapi: 3.1.0
paths:
  /merchant/pot: {post: {responses: {200: {description: "", content: {application/json: {schema: {properties: {data: ~Cup}}}}}}}}
  /merchant/tea: {`+operation+`}
components:
  schemas:
    Cup: {type: object, required: [size], properties: {size: {type: integer}}}
    Envelope: {type: object, properties: {code: {type: integer}, data: {type: object}}}
    Loop: {type: array, items: ~Loop}
    Knot: {allOf: [~Knot, {properties: {size: {type: integer}}}]}
    Odd: {type: object, properties: {a: ~Lid, "b c": {type: string}}}
    Lid: {type: object, properties: {odd: ~Odd}}
`, `{$$ref: "#/components/schemas/$1"}`)
}

func replying(responses string) string { return endpoint("get: {responses: {" + responses + "}}") }

func jsonReply(schema string) string {
	return `{description: "", content: {application/json: {schema: ` + schema + `}}}`
}

func taking(body string) string {
	return endpoint(`post: {responses: {200: {description: ""}}, requestBody: {content: {application/json: {schema: ` + body + `}}}}`)
}

func withField(schema string) string {
	return taking("{type: object, properties: {x: " + schema + "}}")
}

func assertSameSpec(t *testing.T, want, got, name string) {
	t.Helper()
	wanted, _ := vendor(t, want)
	vendored, _ := vendor(t, got)
	require.Contains(t, wanted, "/merchant/tea:", name)
	assert.Equal(t, wanted, vendored, name)
}

func TestAReplyIsFoundUnderAnySuccessCodeAndJSONMediaType(t *testing.T) {
	reply := jsonReply("{type: object, properties: {code: {type: integer}, data: {type: array, items: ~Cup}}}")
	fault := jsonReply("{type: string}")
	as := func(media string) string { return "200: " + strings.Replace(reply, "application/json", media, 1) }
	for _, responses := range []string{
		"201: " + reply, "2XX: " + reply, "default: " + reply,
		`200: {description: ""}, 202: ` + reply, "201: " + reply + ", 400: " + fault + ", default: " + fault,
		as(`"application/json; charset=utf-8"`), as("Application/JSON"), as("application/vnd.unibee+json"), as(`"*/*"`), as("text/csv: {}, application/json"),
		"200: " + jsonReply("{allOf: [~Envelope, {properties: {data: {type: array, items: ~Cup}}}]}"),
	} {
		assertSameSpec(t, replying("200: "+reply), replying(responses), responses)
	}
}

func TestARequestIsFoundUnderAnyJSONMediaType(t *testing.T) {
	want := taking("~Cup")
	assertSameSpec(t, want, strings.Replace(want, "requestBody: {content: {application/json", `requestBody: {content: {"application/json;charset=UTF-8"`, 1), "")
}

func TestEachWayOfWritingASchemaGivesThePlainOne(t *testing.T) {
	const cupWithLid = "{type: object, required: [lid, size], properties: {size: {type: integer}, lid: {type: boolean}}}"
	for plain, others := range map[string][]string{
		"{}": {
			"{description: anything}", "{type: [integer, string]}", "{oneOf: [{type: integer}, ~Cup]}", "{anyOf: [{type: integer}, {type: string}]}", "{not: {type: string}}",
		},
		"{type: array, items: {}}":              {"{type: array}", "{items: {}}"},
		"{type: array, items: {type: integer}}": {"{items: {type: integer}}", "{items: ~Cup/properties/size}", "{allOf: [{type: array}, {items: {type: integer}}]}"},
		"{type: integer, minimum: 1}":           {"{allOf: [{type: integer}, {minimum: 1}]}", "{type: integer, minimum: 1, oneOf: [{maximum: 3}, {minimum: 9}]}"},
		"~Cup":                                  {"{allOf: [~Cup]}", "{type: object, allOf: [~Cup, {description: a cup}]}", "{oneOf: [~Cup]}", `{anyOf: [{allOf: [~Cup]}, {type: "null"}]}`},
		cupWithLid: {
			"{allOf: [~Cup, {type: object, required: [lid], properties: {lid: {type: boolean}}}]}",
			"{allOf: [~Cup], required: [lid], properties: {lid: {type: boolean}}}",
			"{allOf: [{allOf: [~Cup, {required: [lid]}]}, {properties: {lid: {type: boolean}, size: {description: again}}}]}",
		},
	} {
		for _, other := range others {
			assertSameSpec(t, withField(plain), withField(other), other)
		}
	}
}

func TestReadOnlyIsKeptOnAValueAndOnAReference(t *testing.T) {
	for _, field := range []string{"{type: integer, readOnly: true}", "{allOf: [~Cup], readOnly: true}", "{allOf: [~Cup, {readOnly: true}]}"} {
		once, _ := vendor(t, withField(field))
		twice, changes := vendor(t, withField(field), withField(field))

		assert.Contains(t, once, "readOnly: true", field)
		assert.Equal(t, once, twice, field)
		assert.Empty(t, changes, field)
	}
}

func TestAPatternThatGoCannotReadStopsNothing(t *testing.T) {
	vendored, _ := vendor(t, withField(`{type: string, pattern: "^(?!test)"}`))
	assert.Contains(t, vendored, "(?!test)")
}

func TestWhatCannotBeGeneratedIsSkippedByNameAndLeavesNoTrace(t *testing.T) {
	const ok = `responses: {200: {description: ""}}`
	for document, reason := range map[string]string{
		endpoint("delete: {" + ok + "}"):                                                                         "DELETE /merchant/tea: only GET and POST are supported",
		strings.Replace(endpoint("get: {"+ok+"}"), "/tea", "/tea/{id}", 1):                                       "GET /merchant/tea/{id}: the path has a parameter",
		endpoint("post: {requestBody: {content: {multipart/form-data: {}}}, " + ok + "}"):                        "POST /merchant/tea: its request is not JSON",
		endpoint("get: {parameters: [{in: query, name: q, content: {text/json: {}}}], " + ok + "}"):              "a parameter with a media type",
		replying(`200: {description: "", content: {application/pdf: {}}}`):                                       "GET /merchant/tea: its reply is not JSON",
		replying("200: " + jsonReply("~Cup")):                                                                    "not UniBee's envelope",
		replying("200: " + jsonReply("{type: array, items: ~Cup}")):                                              "not UniBee's envelope",
		taking("{type: array, items: ~Cup}"):                                                                     "not an object with named fields",
		taking("{oneOf: [~Cup, ~Envelope]}"):                                                                     "not an object with named fields",
		endpoint("post: {parameters: [{in: header, name: X-Shop, required: true}], " + ok + "}"):                 "it requires the header X-Shop",
		endpoint("get: {parameters: [{in: query, name: q, style: pipeDelimited, schema: {}}], " + ok + "}"):      "q has the style pipeDelimited",
		endpoint("get: {parameters: [{in: query, name: q, explode: false, schema: {type: array}}], " + ok + "}"): "q is a list with explode: false",
		withField(`{required: [n], properties: {n: {type: [integer, "null"]}}}`):                                 "request.x.n is required and can be null",
		taking("{properties: {a: {}}, oneOf: [~Cup, ~Envelope]}"):                                                "request has a oneOf or anyOf beside its properties",
		taking("{allOf: [~Cup, {anyOf: [~Cup, ~Envelope]}]}"):                                                    "request has a oneOf or anyOf beside its properties",
		withField("~Loop"):                           "Loop is a list or map of itself",
		withField("~Knot"):                           "Knot is made of itself",
		withField("~Odd"):                            `Odd has the field name "b c"`,
		withField("{allOf: [{type: string}, ~Cup]}"): "request.x has parts of different types",
	} {
		docs, err := spec.Parse([]byte(document))

		require.NoError(t, err, reason)
		require.Len(t, docs[0].Skipped, 1, reason)
		assert.Contains(t, docs[0].Skipped[0], reason)
		assert.Equal(t, []string{"/merchant/pot"}, docs[0].Paths.InMatchingOrder(), reason)
		assert.Len(t, docs[0].Components.Schemas, 1, reason)
	}
}
