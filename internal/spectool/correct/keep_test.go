package correct_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/spectool/correct"
	"github.com/unibeego/unibee-go/internal/spectool/released"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// history is a project in memory, in which every update is released.
type history struct {
	doc     *spec.Document
	overlay string
	record  *released.API
}

// update returns the lines that the record gains. If it fails, the record stays.
func (h *history) update(t *testing.T, document string) ([]string, error) {
	t.Helper()
	if h.doc == nil {
		h.doc, h.record = spec.New(), released.New()
	}
	input, err := spec.Load([]byte(document))
	require.NoError(t, err)
	h.doc.Merge(input, new(spec.Changes))
	overlay, err := correct.ReadOverlay(fstest.MapFS{"tea.yaml": {Data: []byte(h.overlay)}})
	require.NoError(t, err)
	result, err := correct.Apply(h.doc, overlay, h.record)
	if err != nil {
		return nil, err
	}

	before, after := strings.Split(string(h.record.Marshal()), "\n"), result.API.Marshal()
	h.record, err = released.Parse(after)
	require.NoError(t, err)
	again, err := correct.Apply(h.doc, overlay, h.record)
	require.NoError(t, err)
	require.Equal(t, string(after), string(again.API.Marshal()), "marking a release changes no code")
	return slices.DeleteFunc(strings.Split(string(after), "\n"), func(line string) bool { return slices.Contains(before, line) }), nil
}

func (h *history) mustUpdate(t *testing.T, document string) []string {
	t.Helper()
	gained, err := h.update(t, document)
	require.NoError(t, err)
	return gained
}

// tea writes a document in short: ~Name refers to a schema, and object(...) has these fields.
func tea(request, data, schemas string) string {
	text := `openapi: 3.0.0
components: {schemas: {interface: {type: object}, ` + schemas + `}}
paths:
  /merchant/tea:
    post:
      requestBody: {content: {application/json: {schema: ` + request + `}}}
      responses: {200: {description: "", content: {application/json: {schema: object(data: ` + data + `)}}}}
`
	text = regexp.MustCompile(`~([\w.]+)`).ReplaceAllString(text, `{$$ref: "#/components/schemas/$1"}`)
	return strings.NewReplacer(
		"object(", "{type: object, properties: {", "required(", "{required: [x], type: object, properties: {", ")", "}}",
		"STRINGS", "{type: array, items: {type: string}}", "*STRING", `{type: string, format: "*string"}`, "STRING", "{type: string}",
		"*INT", `{type: integer, format: "*int"}`, "INT", "{type: integer}", "FLOAT", "{type: number}",
	).Replace(text)
}

func sending(request string) string { return tea(request, "object()", "") }

func returning(fields, schemas string) string { return tea("object()", "object("+fields+")", schemas) }

func TestAnUpdateOnlyAddsToTheReleasedAPI(t *testing.T) {
	const cup = "unibee.api.bean.Cup: object(size: INT)"
	for name, tt := range map[string]struct {
		before, after string
		gains         []string
	}{
		"a first parameter gets a second method": {
			sending("object()"), sending("object(x: STRING)"),
			[]string{"method TeaWith /merchant/tea TeaRequest TeaResult", "type TeaRequest struct", "field TeaRequest.X string x"},
		},
		"a renamed schema keeps its name, in new places too": {
			returning("a: ~Old", "Old: object(size: INT)"), returning("a: ~New, b: ~New", "New: object(size: INT)"),
			[]string{"type Old struct New", "field TeaResult.B *Old b"},
		},
		"a moved schema does not clash with itself": {
			returning("a: ~unibee.api.bean.Cup, b: ~unibee.api.bean.Cup", cup),
			returning("a: ~unibee.api.bean.Cup, b: ~unibee.api.bean.detail.Cup", cup+", unibee.api.bean.detail.Cup: object(size: INT, lid: INT)"),
			[]string{"field Cup.Lid int64 lid"},
		},
		"a richer schema adds its fields to the old type, at every depth": {
			returning("a: ~Pot, b: ~Pot", "Pot: object(lid: ~Lid, old: INT), Lid: object(x: INT)"),
			returning("a: ~Pot, b: ~RichPot, c: ~RichPot", "Pot: object(lid: ~Lid, old: INT), Lid: object(x: INT), RichPot: object(lid: ~RichLid), RichLid: object(x: INT, z: INT)"),
			[]string{
				"field Lid.Z int64 z", "type RichLid struct RichLid", "field RichLid.X int64 x", "field RichLid.Z int64 z",
				"type RichPot struct RichPot", "field RichPot.Lid *RichLid lid", "field RichPot.Old int64 old", "field TeaResult.C *RichPot c",
			},
		},
		"a new schema gives way to a released name": {
			returning("a: ~unibee.api.bean.Cup", cup),
			returning("b: ~unibee.api.bean.detail.Cup", "unibee.api.bean.detail.Cup: object(lid: INT)"),
			[]string{"type DetailCup struct unibee.api.bean.detail.Cup", "field DetailCup.Lid int64 lid", "field TeaResult.B *DetailCup b"},
		},
		"a new field gives way to a released name": {
			returning("user_id: INT", ""), returning("userId: STRING", ""), []string{"field TeaResult.UserIDV2 string userId"},
		},
		"a new path gives way to a released name": {
			sending("object()"), strings.Replace(sending("object()"), "/tea", "/Tea", 1),
			[]string{"method TeaV2 /merchant/Tea - TeaV2Result", "route /merchant/Tea POST write", "type TeaV2Result struct"},
		},
		"a field that gains a lower-case key stays one field": {
			returning("Size: INT", ""), returning("size: INT", ""), []string{"field TeaResult.Size int64 size"},
		},
		"a field that becomes a pointer gets a second field": {
			sending("object(x: STRING)"), sending("object(x: *STRING)"), []string{"field TeaRequest.XPtr *string x"},
		},
		"a required number that becomes a pointer is still sent when zero": {
			sending("required(x: INT)"), sending("object(x: *INT)"), []string{"field TeaRequest.OmitX bool x omit"},
		},
		"a required number that becomes optional is still sent when zero": {
			sending("required(x: INT)"), sending("object(x: INT)"), []string{},
		},
		"a required string that becomes optional is still sent when empty": {
			sending("required(x: STRING)"), sending("object(x: STRING)"), []string{},
		},
		"a field that becomes required is still left out when zero": {
			sending("object(x: INT)"), sending("required(x: INT)"), []string{},
		},
		"a request keeps the spelling of its key": {
			sending("object(Size: INT)"), sending("object(size: INT)"), []string{},
		},
		"a write that gains a GET form stays a POST, and is not retried": {
			sending("object()"), strings.Replace(strings.Replace(sending("object()"), "post:", "get:", 1), "requestBody", "x-body", 1), []string{},
		},
		"a new readOnly field is never sent, though it is required": {
			sending("object(a: INT)"), sending("required(a: INT, x: {type: integer, readOnly: true})"), []string{"field TeaRequest.X int64 x never"},
		},
		"a field that becomes readOnly is still sent": {
			sending("object(x: INT)"), sending("object(x: {type: integer, readOnly: true})"), []string{},
		},
		"a pointer stays one, and new fields follow the spec": {
			sending("object(x: *STRING)"), sending("object(x: STRING, y: STRING, z: *STRING)"),
			[]string{"field TeaRequest.Y string y", "field TeaRequest.Z *string z"},
		},
		"a comparable struct holds new lists, maps and objects by pointer": {
			sending("object(a: INT)"), sending("required(list: STRINGS, map: {type: object}, x: object(list: STRINGS))"),
			[]string{
				"field TeaRequest.List *[]string list", "field TeaRequest.Map *map[string]any map", "field TeaRequest.X *TeaRequestX x",
				"type TeaRequestX struct", "field TeaRequestX.List []string list",
			},
		},
		"any other struct holds them as they are": {
			sending("object(a: STRINGS)"), sending("object(b: STRINGS)"), []string{"field TeaRequest.B []string b"},
		},
		"a map that opens to any value gets a second field": {
			returning("x: {type: object, additionalProperties: STRING}", ""), returning("x: {type: object, additionalProperties: ~interface}", ""),
			[]string{"field TeaResult.XV2 map[string]any x"},
		},
		"any value that gets a type gets a second field": {
			returning("x: ~interface", ""), returning("x: INT", ""), []string{"field TeaResult.XV2 int64 x"},
		},
		"a field stays when its request is emptied": {
			tea("~Old", "object()", "Old: object(x: INT)"), tea("~New", "object()", "New: object()"), []string{},
		},
	} {
		t.Run(name, func(t *testing.T) {
			var h history
			h.mustUpdate(t, tt.before)

			assert.Equal(t, tt.gains, h.mustUpdate(t, tt.after))
		})
	}
}

func TestWhatCannotBeKeptStopsWithALineThatSettlesIt(t *testing.T) {
	for cause, tt := range map[string]struct {
		before, after string
		gains         []string
	}{
		"TeaResult.X was released as string, and is now *Cup": {
			returning("x: STRING", ""), returning("x: ~Cup", "Cup: object(size: INT)"),
			[]string{"type Cup struct Cup", "field Cup.Size int64 size", "field TeaResult.XV2 *Cup x"},
		},
		"TeaResult.X was released as int64, and is now float64": {
			returning("x: INT", ""), returning("x: FLOAT", ""), []string{"field TeaResult.XV2 float64 x"},
		},
		"TeaRequest.X was released as string, and is now []string": {
			sending("object(x: STRING)"), sending("object(x: STRINGS)"), []string{"field TeaRequest.XV2 *[]string x"},
		},
		"Cup.Size was released as int64, and is now string": {
			returning("x: ~Cup", "Cup: object(size: INT)"), returning("x: ~Mug", "Mug: object(size: STRING)"),
			[]string{"type Cup struct Mug", "field Cup.SizeV2 string size"},
		},
		"the result of /merchant/tea was released as struct, and is now []string": {
			returning("x: INT", ""), tea("object()", "STRINGS", ""), []string{"method TeaV2 /merchant/tea - TeaV2Result", "type TeaV2Result []string"},
		},
	} {
		t.Run(cause, func(t *testing.T) {
			var h history
			h.mustUpdate(t, tt.before)

			_, err := h.update(t, tt.after)

			require.ErrorContains(t, err, cause)
			_, h.overlay, _ = strings.Cut(err.Error(), "as a new .yaml file in api/overlay:\n")
			assert.Equal(t, tt.gains, h.mustUpdate(t, tt.after))
		})
	}
}

func TestTheOverlayCannotBreakTheReleasedAPI(t *testing.T) {
	const kind = "enums: {Kind: {values: {Green: [1]}}}\n"
	document := sending("object(x: INT, y: INT)")
	start := kind + "types: {TeaRequest: {alias: Order, fields: {x: {enum: Kind}}}}"
	for overlay, want := range map[string]string{
		strings.Replace(start, "fields: {", "fields: {y: {enum: Kind}, ", 1): "TeaRequest.Y was released as int64, and is now Kind",
		strings.Replace(start, "[1]", "[2]", 1):                              "constant Green, a Kind of 1, would be gone or changed",
		strings.Replace(start, "Order", "Purchase", 1):                       "alias unibee.Order, of TeaRequest, would be gone",
		start + "\nfields: {y: {enum: Kind}}":                                "", // a recurring field's enum is declined
	} {
		h := history{overlay: start}
		h.mustUpdate(t, document)
		h.overlay = overlay

		gains, err := h.update(t, document)

		if want == "" {
			require.NoError(t, err)
			assert.Empty(t, gains)
		} else {
			assert.ErrorContains(t, err, want)
		}
	}
}
