package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// releasedNow returns a folder whose records are of the client as it is.
func releasedNow(t *testing.T) (dir, requests string) {
	t.Helper()
	dir = t.TempDir()
	api, err := os.ReadFile("../../../api/" + apiFile)
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(filepath.Join(dir, apiFile), api, 0o600))
	require.NoError(t, run(t.Context(), "release", dir, io.Discard))
	return dir, read(t, dir)
}

func read(t *testing.T, dir string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(dir, recordFile))
	require.NoError(t, err)
	return string(data)
}

func TestAReleaseRecordsEachMethodsOwnRequest(t *testing.T) {
	_, requests := releasedNow(t)

	for _, line := range []string{
		"API.PlanList zero GET /merchant/plan/list",
		"Plans.Get full GET /merchant/plan/detail?planId=8",
		"Files.Upload full POST /merchant/oss/file multipart file=arg1&file=content",
		`PaymentMethods.Delete full POST /merchant/payment/method_delete {"gatewayId":26,"paymentMethodId":"arg3","userId":8}`, // after a look-up
	} {
		assert.Contains(t, requests, "\n"+line+"\n")
	}
	assert.Regexp(t, `\nPlans.All full GET /merchant/plan/list\?.*&planIds\[\]=97&`, requests)
	assert.Regexp(t, `\nSubscriptions.Edit full POST /merchant/subscription/update_submit .*"confirmTotalAmount":13,`, requests) // after a preview
	assert.NotContains(t, requests, markPrefix)
}

func TestAChangedRequestFailsTheCheckUntilItIsAccepted(t *testing.T) {
	dir, requests := releasedNow(t)
	const get = "Plans.Get full GET /merchant/plan/detail?planId=8"
	for was, want := range map[string]string{
		"Plans.Get full POST /merchant/plan/detail?planId=8":          "Plans.Get full: loses POST, and gains GET",
		"Plans.Get full GET /merchant/plan/get?planId=8":              "loses /merchant/plan/get, and gains /merchant/plan/detail",
		"Plans.Get full GET /merchant/plan/detail?planId[]=8":         "loses planId[]=8, and gains planId=8",
		"Plans.Get full GET /merchant/plan/detail":                    "gains planId=8",
		"Plans.Get full GET /merchant/plan/detail?deep=true&planId=8": "loses deep=true",
	} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, recordFile), []byte(strings.Replace(requests, get, was, 1)), 0o600))

		require.ErrorContains(t, run(t.Context(), "check", dir, io.Discard), want)

		var out strings.Builder
		require.NoError(t, run(t.Context(), "accept", dir, &out))
		assert.Contains(t, out.String(), want)
		assert.Equal(t, requests, read(t, dir))
	}
	require.NoError(t, run(t.Context(), "check", dir, io.Discard))
}

func TestOnlyWhatIsRecordedIsCheckedOrAccepted(t *testing.T) {
	dir, _ := releasedNow(t)
	const line = "Plans.Get full GET /merchant/plan/detail?planId=8\n"
	require.NoError(t, os.WriteFile(filepath.Join(dir, recordFile), []byte("\ufeff"+strings.Replace(line, "\n", "\r\n", 1)), 0o600))

	require.NoError(t, run(t.Context(), "check", dir, io.Discard))
	require.NoError(t, run(t.Context(), "accept", dir, io.Discard))

	assert.Equal(t, header+line, read(t, dir))
}

func TestARecordThatWouldPinNothingIsRefused(t *testing.T) {
	file := filepath.Join(t.TempDir(), recordFile)

	require.ErrorContains(t, write(file, record{{"Plans.Create", full}: nothingSent + " (invalid)"}), "Plans.Create full sends nothing (invalid)")

	require.NoError(t, os.WriteFile(file, []byte("<<<<<<< HEAD\n"), 0o600))
	_, err := readRecord(file)
	require.ErrorContains(t, err, "line 1 ")
}
