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

// commentsOf merges inputs, each a build's name or none, a version and a document, and returns the comments by path and by field.
func commentsOf(t *testing.T, inputs ...[3]string) map[string]string {
	t.Helper()
	doc := spec.New()
	for _, build := range inputs {
		input, err := spec.Load([]byte(build[2] + "info: {version: '" + build[1] + "'}\n"))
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
	return comments
}

func TestCommentsSayWhichBuildsHaveWhatSomeLack(t *testing.T) {
	comments := commentsOf(t,
		[3]string{"first", "", tea("object(a: INT)", "object(cup: ~Cup)", "Cup: object(Size: INT, old: INT)")},
		[3]string{"second", "", tea("object(a: INT, b: INT)", "object(cup: ~Mug, lid: ~Lid)", "Mug: object(size: INT), Lid: object(x: INT)") + "  /merchant/pot" + getting},
		[3]string{"third", "", tea("object(a: INT, b: INT, c: INT)", "object(cup: ~Mug, lid: ~Lid)", "Mug: object(size: INT), Lid: object(x: INT, y: INT)")},
		[3]string{"", "", sending("object(d: INT)")},
	)

	assert.Equal(t, map[string]string{
		"/merchant/tea": "calls POST /merchant/tea.",
		"/merchant/pot": "calls GET /merchant/pot. The endpoint exists only on the second build; on the first build and the third build, the error matches errors.ErrUnsupported.",
		"TeaRequest.a":  "",
		"TeaRequest.b":  "exists only on the second build and the third build; the first build silently ignores it.",
		"TeaRequest.c":  "exists only on the third build; the first build and the second build silently ignore it.",
		"TeaRequest.d":  "is missing from the first build, the second build and the third build, which silently ignore it.",
		"TeaResult.cup": "",
		"TeaResult.lid": "exists only on the second build and the third build.",
		"Mug.size":      "", // the first build has it in another schema and spelling
		"Mug.old":       "exists only on the first build.",
		"Lid.x":         "",
		"Lid.y":         "exists only on the third build.",
	}, comments)
}

func TestNoCommentSaysThatABuildLacksWhatItMayHave(t *testing.T) {
	const task, pot = "  /merchant/task/list" + getting, "  /merchant/pot" + getting
	const unsupported = " the error matches errors.ErrUnsupported."
	plain := sending("object(a: INT)")
	old, hosted := [3]string{"old", "1.2.0", plain}, [3]string{"hosted", "buildtime:202605010000", plain}
	for name, tt := range map[string]struct {
		inputs      [][3]string
		of, comment string
	}{
		"the specs for SDKs leave out tasks": {
			[][3]string{old, hosted, {"", "1.2.0", plain + task}}, "/merchant/task/list", "calls GET /merchant/task/list.",
		},
		"one build is outlined with its tasks": {
			[][3]string{old, hosted, {"mine", "1.2.0", plain + task}}, "/merchant/task/list", "calls GET /merchant/task/list.",
		},
		"a build shows other tasks": {
			[][3]string{old, {"mine", "1.2.0", plain + task}, {"other", "1.2.0", plain + "  /merchant/task/new" + getting}},
			"/merchant/task/list", "calls GET /merchant/task/list. The endpoint is missing from the other build, where" + unsupported,
		},
		"a docs page is ahead of the hosted outline": {
			[][3]string{old, hosted, {"", "buildtime:202606010000", sending("object(b: INT)")}},
			"TeaRequest.b", "is missing from the old build, which silently ignores it.",
		},
		"a later self-hosted build is ahead of it": {
			[][3]string{old, hosted, {"mine", "1.2.0", plain + pot}}, "/merchant/pot", "calls GET /merchant/pot. The endpoint is missing from the old build, where" + unsupported,
		},
		"the hosted service has dropped it": {
			[][3]string{{"old", "1.2.0", plain + pot}, hosted}, "/merchant/pot", "calls GET /merchant/pot. The endpoint exists only on the old build; on the hosted service," + unsupported,
		},
	} {
		assert.Equal(t, tt.comment, commentsOf(t, tt.inputs...)[tt.of], name)
	}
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
