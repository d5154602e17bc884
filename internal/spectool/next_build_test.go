package main

import (
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

var nextBuildPackages = flag.String("next-build", "", "update a scratch clone to a made-up build, and test these packages there")

// nextBuild makes up a later build of the hosted service, with each kind of change that upstream's history shows.
func nextBuild(t *testing.T) []byte {
	t.Helper()
	doc, err := project{root: "../.."}.vendored()
	require.NoError(t, err)
	doc.Info.Version = "daily,buildtime:209901010000"
	for _, schema := range doc.Components.Schemas {
		schema.Value.Extensions = nil
	}
	for _, item := range doc.Paths.Map() {
		for _, op := range item.Operations() {
			op.Extensions = nil
		}
	}
	fields := func(name string) openapi3.Schemas {
		return doc.Components.Schemas["unibee.api."+name].Value.Properties
	}
	text := openapi3.NewStringSchema

	fields("bean.Plan")["migrationPlanId"] = text().NewRef()

	doc.Paths.Value("/merchant/plan/list").Get.AddParameter(openapi3.NewQueryParameter("flavour").WithSchema(text()))
	fields("merchant.plan.ListReq")["flavour"] = text().NewRef()

	for _, name := range []string{"merchant.subscription.CreateReq", "merchant.subscription.CreatePreviewReq"} {
		fields(name)["chargeAtDawn"] = openapi3.NewBoolSchema().WithFormat("*bool").NewRef()
	}
	fields("merchant.gateway.SetupReq")["vaultPassword"] = text().NewRef()

	fields("bean.Plan")["status"].Value.Enum = []any{1, 2, 3, 4, 5, 77}
	fields("bean.Subscription")["status"].Value.Description = "1-Pending | 2-Active | 88-Asleep"

	for _, name := range []string{"merchant.plan.NewReq", "bean.Plan"} {
		fields(name)["title"] = fields(name)["planName"]
		delete(fields(name), "planName")
	}
	newPlan := doc.Components.Schemas["unibee.api.merchant.plan.NewReq"].Value
	newPlan.Required = strings.Fields(strings.Replace(strings.Join(newPlan.Required, " "), "planName", "", 1))
	doc.Paths.Delete("/merchant/user/count")

	doc.Paths.Value("/merchant/plan/publish").Post.Deprecated = true
	fields("bean.Plan")["homeUrl"].Value.Deprecated = true

	retry := openapi3.NewOperation()
	spec.SetReply(retry, openapi3.NewObjectSchema().NewRef())
	doc.AddOperation("/merchant/payment/nudge", "GET", retry)

	data, err := json.Marshal(doc.T)
	require.NoError(t, err)
	return data
}

// scratchClone is a clone with the working tree's files, so that uncommitted changes count.
type scratchClone struct {
	project
	t *testing.T
}

func newScratchClone(t *testing.T) scratchClone {
	t.Helper()
	source, err := filepath.Abs("../..")
	require.NoError(t, err)
	clone := scratchClone{project{root: t.TempDir()}, t}
	clone.must("sh", "-ec", `git clone --quiet --no-checkout "$1" .
		git -C "$1" ls-files -z --cached --others --exclude-standard | tar -C "$1" --null --ignore-failed-read -T - -cf - | tar -xf -`, "sh", source)
	return clone
}

func (c scratchClone) try(command ...string) (string, error) {
	cmd := exec.CommandContext(c.t.Context(), command[0], command[1:]...)
	cmd.Dir, cmd.Env = c.root, append(os.Environ(), "MAKEFLAGS=", "MAKELEVEL=")
	output, err := cmd.CombinedOutput()
	return string(output), err
}

func (c scratchClone) must(command ...string) string {
	c.t.Helper()
	output, err := c.try(command...)
	require.NoError(c.t, err, "%s\n%.20000s", command, output)
	return output
}

// under returns the lines of a section of the report.
func under(report, title string) string {
	_, rest, _ := strings.Cut(report, "\n\n"+title+" (")
	lines, _, _ := strings.Cut(rest, "\n\n")
	return lines
}

func TestTheNextBuildGoesInWithOnlyTheStepsThatTheReportNames(t *testing.T) {
	if *nextBuildPackages == "" {
		t.Skip("make test-next-build runs it")
	}
	clone, input := newScratchClone(t), filepath.Join(t.TempDir(), "next.json")
	require.NoError(t, os.WriteFile(input, nextBuild(t), 0o600))

	refusal, err := clone.try("make", "update-spec", "FROM="+input)
	require.Error(t, err)
	_, line, found := strings.Cut(refusal, "save this line as a new .yaml file in api/overlay, or merge it into the entry for Plan in api/overlay/plan.yaml:\n")
	require.True(t, found, refusal)
	line, _, _ = strings.Cut(line, "\n")
	clone.write(t, overlayDir+"/next-type.yaml", line)

	report := clone.must("make", "update-spec", "FROM="+input)
	t.Log(report)
	decisions, _, _ := strings.Cut(report, "== ADDED ==")
	assert.Contains(t, decisions, "== TO DECIDE ==\n\nLost, and used by the wrapper (")
	for title, patterns := range map[string][]string{
		"Lost, and used by the wrapper":  {`PlanNewRequest.PlanName \(/merchant/plan/new request.planName\), used in .*internal/validate/plan.go`, `Plan.PlanName \(planName\), used in`},
		"Does this GET change anything?": {`endpoints: /merchant/payment/nudge`},
		"Does this field hold a secret?": {`types: GatewaySetupRequest.vaultPassword`},
		"Values that an enum lacks":      {`PlanStatus in api/overlay/plan.yaml has no constant for 77\.`, `SubscriptionStatus in \S+ has no constant for 88\.`},
		"Deprecated":                     {`Client.PlanPublish \(/merchant/plan/publish\), used in .*unibee/plans.go`, `Plan.HomeURL`},

		"Does the bill change if a server ignores this field?": {`types: SubscriptionCreateSubmitRequest.chargeAtDawn`},
	} {
		for _, pattern := range patterns {
			assert.Regexp(t, pattern, under(decisions, title), title)
		}
	}
	assert.Contains(t, decisions, "\n  Client.UserCount (/merchant/user/count)")
	for name, declaration := range map[string]string{"gen/client.gen.go": `func \(c \*Client\) PlanPublish\(`, "gen/types.gen.go": `\tHomeURL `} {
		source, err := clone.read(name)
		require.NoError(t, err)
		assert.Regexp(t, `//\n\t?// Deprecated: .*\n`+declaration, string(source))
	}
	vendored, err := clone.read(specFile)
	require.NoError(t, err)
	assert.NotContains(t, string(vendored), "Asleep")

	clone.write(t, overlayDir+"/next-answers.yaml", `
endpoints: {/merchant/payment/nudge: {write: true}}
fields: {chargeAtDawn: {ifIgnored: refuse}, vaultPassword: {secret: true}}
enums: {PlanStatus: {values: {PlanMadeUp: [77]}}, SubscriptionStatus: {values: {SubscriptionAsleep: [88]}}}
`)
	clone.must("make", "generate")

	released, err := json.Marshal(gen.Plan{})
	require.NoError(t, err)
	assert.Equal(t, string(released)+` <nil>
unibee: unsupported operation: this server seems to ignore the filter Flavour; to send it all the same, use Client.API
unibee: unsupported operation: this server ignores ChargeAtDawn and would bill as if it were not set, so nothing was sent
`, strings.Replace(clone.must("go", "run", "./internal/spectool/testdata/nextbuild"), `"title":"",`, "", 1))

	clone.must("make", "test", "PACKAGES="+*nextBuildPackages)
	clone.must("git", "add", "--all")
	clone.must("git", "-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false", "commit", "--quiet", "--message", "Update the spec")
	clone.must("make", "release")
	clone.must("make", "test", "PACKAGES="+*nextBuildPackages)
}
