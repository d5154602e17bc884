package correct_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/spectool/correct"
	"github.com/unibeego/unibee-go/internal/spectool/released"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

func TestCommentsSayWhichBuildsHaveWhatSomeLack(t *testing.T) {
	doc := spec.New()
	for _, build := range [][2]string{
		{"first", tea("object(a: INT)", "object(cup: ~Cup)", "Cup: object(Size: INT, old: INT)")},
		{"second", tea("object(a: INT, b: INT)", "object(cup: ~Mug, lid: ~Lid)", "Mug: object(size: INT), Lid: object(x: INT)") + "  /merchant/pot" + getting},
		{"third", tea("object(a: INT, b: INT, c: INT)", "object(cup: ~Mug, lid: ~Lid)", "Mug: object(size: INT), Lid: object(x: INT, y: INT)")},
		{"", sending("object(d: INT)")},
	} {
		input, err := spec.Load([]byte(build[1]))
		require.NoError(t, err)
		if build[0] != "" {
			require.NoError(t, input.Name(build[0]))
		}
		doc.Merge(input, new(spec.Changes))
		vendored, err := doc.Marshal()
		require.NoError(t, err)
		doc, err = spec.Load(vendored)
		require.NoError(t, err)
	}

	result, err := correct.Apply(doc, new(correct.Overlay), released.New())

	require.NoError(t, err)
	comments := map[string]string{}
	for path, item := range result.Spec.Paths.Map() {
		for _, op := range item.Operations() {
			comments[path] = strings.ReplaceAll(op.Summary, "\n", " ")
		}
	}
	for name, schema := range result.Spec.Components.Schemas {
		for key, field := range schema.Value.Properties {
			comments[name+"."+key] = strings.ReplaceAll(field.Value.Description, "\n", " ")
		}
	}
	assert.Equal(t, map[string]string{
		"/merchant/tea": "calls POST /merchant/tea.",
		"/merchant/pot": "calls GET /merchant/pot. Only in the second build; on first and third the error matches errors.ErrUnsupported.",
		"TeaRequest.a":  "",
		"TeaRequest.b":  "is only in the second and third builds; first silently ignores it.",
		"TeaRequest.c":  "is only in the third build; first and second silently ignore it.",
		"TeaRequest.d":  "is not in the first, second and third builds; first, second and third silently ignore it.",
		"TeaResult.cup": "",
		"TeaResult.lid": "is only in the second and third builds.",
		"Mug.size":      "", // the first build has it in another schema and spelling
		"Mug.old":       "is only in the first build.",
		"Lid.x":         "",
		"Lid.y":         "is only in the third build.",
	}, comments)
}

func TestARequiredFieldNamesTheBuildsThatRequireItIfOthersDoNot(t *testing.T) {
	doc := spec.New()
	for i, request := range []string{"object(a: INT)", "object(x: INT)", "required(x: INT)"} {
		input, err := spec.Load([]byte(sending(request)))
		require.NoError(t, err)
		require.NoError(t, input.Name([]string{"lacks", "allows", "requires"}[i]))
		doc.Merge(input, new(spec.Changes))
	}

	result, err := correct.Apply(doc, new(correct.Overlay), released.New())

	require.NoError(t, err)
	assert.Equal(t, []string{"requires"}, result.Spec.Components.Schemas["TeaRequest"].Value.Properties["x"].Value.Extensions["x-required-in"])
}
