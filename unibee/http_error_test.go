package unibee_test

import (
	"errors"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

func TestA404ShowsTheRealPathAndItsLikelyCause(t *testing.T) {
	const leaveOut = "; leave /merchant and what follows it out of the base URL"
	for _, tt := range []struct {
		base, body, cause string
		unsupported       bool
	}{
		{"", "Not Found", "; this server has no such endpoint", true},
		{"/billing/", "Not Found", "; this server has no such endpoint, or the base URL's path is wrong", true},
		{"/merchant/eu", "Not Found", "; this server has no such endpoint, or the base URL's path is wrong", true},
		{"", "<h1>404 Not Found</h1>", "", false},
		{"/merchant", "Not Found", leaveOut, false},
		{"/api/merchant/", "<h1>404 Not Found</h1>", leaveOut, false},
		{"/merchant/plan/activate", "Not Found", leaveOut, false},
	} {
		var requested string
		client := serve(t, func(w http.ResponseWriter, r *http.Request) {
			requested = r.URL.Path
			memnet.Answer(http.StatusNotFound, tt.body)(w, r)
		}, unibee.WithBaseURL(memnet.URL+tt.base))

		err := client.Plans.Activate(t.Context(), 1)

		require.EqualError(t, err, "unibee: POST "+requested+`: HTTP 404 is not a UniBee reply: "`+tt.body+`"`+tt.cause)
		assert.Equal(t, tt.unsupported, errors.Is(err, errors.ErrUnsupported), err)
		assert.Empty(t, matching(err), "it is neither a missing object nor an unknown outcome")
	}
	assert.NotErrorIs(t, &unibee.HTTPError{StatusCode: http.StatusBadGateway, Excerpt: "Not Found"}, errors.ErrUnsupported)
}
