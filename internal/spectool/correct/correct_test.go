package correct_test

import (
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/spectool/correct"
	"github.com/unibeego/unibee-go/internal/spectool/released"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// What the rules make of an endpoint is tested on compiled code, in package spectool, and for
// the whole spec in package contract.

func apply(t *testing.T, document, overlayText string) (*correct.Result, error) {
	t.Helper()
	doc, err := spec.Load([]byte(document))
	require.NoError(t, err)
	overlay, err := correct.ReadOverlay(fstest.MapFS{"tea.yaml": {Data: []byte(overlayText)}})
	if err != nil {
		return nil, err
	}
	return correct.Apply(doc, overlay, released.New())
}

func posting(properties, schemas string) string {
	return `openapi: 3.0.0
components: {schemas: {` + schemas + `}}
paths:
  /merchant/tea/new:
    post:
      responses: {200: {description: ""}}
      requestBody: {content: {application/json: {schema: {type: object, properties: {` + properties + `}}}}}
`
}

const getting = `: {get: {responses: {200: {description: ""}}}}` + "\n"

func TestANameClashIsRefusedUntilTheOverlaySettlesIt(t *testing.T) {
	const object = `{type: object, properties: {x: {type: string}}}`
	for _, tt := range []struct{ document, clash, overlay string }{
		{
			posting(`userId: {type: integer}, user_id: {type: integer}`, ""),
			"would both be UserID", `fields: {user_id: {name: OldUserID}}`,
		}, {
			posting(`a: {$ref: "#/components/schemas/unibee.api.bean.Cup"}, b: {$ref: "#/components/schemas/unibee.api.bean.detail.Cup"}`,
				`unibee.api.bean.Cup: `+object+`, unibee.api.bean.detail.Cup: `+object),
			"unibee.api.bean.Cup and unibee.api.bean.detail.Cup would both be Cup", `names: {unibee.api.bean.detail.Cup: CupDetail}`,
		}, {
			posting(`a: {$ref: "#/components/schemas/Client"}`, `Client: `+object),
			"would both be Client", `names: {Client: Customer}`,
		}, {
			posting("", "") + "  /merchant/tea_new" + getting,
			"/merchant/tea/new and /merchant/tea_new would both be TeaNew", `endpoints: {/merchant/tea_new: {name: TeaNews}}`,
		},
	} {
		_, err := apply(t, tt.document, "{}")
		require.ErrorContains(t, err, tt.clash)
		_, err = apply(t, tt.document, tt.overlay)
		require.NoError(t, err)
	}
}

func TestOverlayEntriesThatMatchNothingAreListed(t *testing.T) {
	result, err := apply(t, posting(`kind: {type: string}, size: {type: integer}`, ""), `
names: {unibee.api.bean.Gone: Gone}
endpoints: {/merchant/gone: {read: true}, /merchant/tea/new: {read: true}}
enums: {Kind: {values: {Green: [1]}}}
types:
  TeaNewRequest:
    fields:
      gone: is gone.
      kind: {enum: Kind, doc: was a number once.}
`)

	require.NoError(t, err)
	assert.Equal(t, []string{
		"names: unibee.api.bean.Gone", "endpoints: /merchant/gone", "enums: Kind", "types: TeaNewRequest.gone", "types: TeaNewRequest.kind",
	}, result.Unmatched)
	assert.Equal(t, []string{"endpoints: /merchant/tea/new", "types: TeaNewRequest.size"}, result.Undescribed)
}

func TestWhatCannotBecomeGoIsNamed(t *testing.T) {
	plain := posting(`kind: {type: integer}`, "")
	for _, tt := range []struct{ document, overlay, want string }{
		{plain, `typos: {}`, "field typos not found"},
		{plain, `types: {TeaNewRequest: {fields: {kind: {enum: Kind}}}}`, "uses the enum Kind without defining it"},
		{plain, `fields: {kind: {ifIgnored: fine}}`, "ifIgnored: fine for TeaNewRequest.kind"},
		{plain, `endpoints: {/merchant/tea/new: {method: GET}}`, "called by GET, which the spec does not offer"},
	} {
		_, err := apply(t, tt.document, tt.overlay)
		assert.ErrorContains(t, err, tt.want)
	}
}

func TestAKeyGivenTwiceInTheOverlayIsRefused(t *testing.T) {
	const entry = "fields: {size: is big.}\n"
	for want, files := range map[string]fstest.MapFS{
		"has fields: size.doc twice, in a.yaml and in b.yaml": {"a.yaml": {Data: []byte(entry)}, "b.yaml": {Data: []byte(entry)}},
		`"fields" already defined`:                            {"a.yaml": {Data: []byte(entry + entry)}},
		"a.yaml: it holds more than one YAML document":        {"a.yaml": {Data: []byte(entry + "---\n" + entry)}},
	} {
		_, err := correct.ReadOverlay(files)
		assert.ErrorContains(t, err, want)
	}
}
