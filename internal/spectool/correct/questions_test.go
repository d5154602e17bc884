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

func TestAQuestionStaysOpenUntilTheOverlayAnswersIt(t *testing.T) {
	doc := spec.New()
	for i, document := range []string{
		posting(`size: {type: integer}`, ""),
		posting(`size: {type: integer}, rush: {type: boolean}, tokenCount: {type: integer}, till: {properties: {apiKey: {type: string}}}`, "") + "  /merchant/tea/brew" + getting,
	} {
		input, err := spec.Load([]byte(document))
		require.NoError(t, err)
		require.NoError(t, input.Name([]string{"old", "new"}[i]))
		doc.Merge(input, new(spec.Changes))
	}
	const order = "endpoints: {/merchant/tea/new: {order: true}}\nfields: {tokenCount: {ifIgnored: harmless}, till: {ifIgnored: handled}}"
	for answers, want := range map[string][]string{
		"": {"endpoints: /merchant/tea/brew", "types: TeaNewRequestTill.apiKey", "types: TeaNewRequest.rush"},
		"endpoints: {/merchant/tea/brew: {read: true}}\nfields: {apiKey: {secret: false}}\ntypes: {TeaNewRequest: {fields: {rush: {ifIgnored: refuse}}}}": nil,
	} {
		overlay, err := correct.ReadOverlay(fstest.MapFS{"a.yaml": {Data: []byte(order)}, "b.yaml": {Data: []byte(answers)}})
		require.NoError(t, err)

		result, err := correct.Apply(doc, overlay, released.New())

		require.NoError(t, err)
		var open, tagged []string
		for _, question := range result.Questions {
			open = append(open, question.Entries...)
		}
		for key, field := range result.Spec.Components.Schemas["TeaNewRequest"].Value.Properties {
			if builds := field.Value.Extensions[correct.FieldsKey].([]*correct.GoField)[0].Tags["notin"]; builds != "" {
				tagged = append(tagged, key+": "+builds)
			}
		}
		assert.Equal(t, want, open)
		assert.Equal(t, []string{"rush: old"}, tagged, "a field is guarded before it is judged, too")
	}
}
