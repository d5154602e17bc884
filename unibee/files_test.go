package unibee_test

import (
	"errors"
	"io"
	"net/http"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

func TestUploadSendsTheWholeFileAgainAfterTheRateLimit(t *testing.T) {
	const name, content = `lo"gö.png`, "\x89PNG\r\n--\x00"
	synctest.Test(t, func(t *testing.T) {
		replies := []string{`{"code":51,"message":"Reached max api qps limitation"}`, anySuccess}
		client := serve(t, func(w http.ResponseWriter, r *http.Request) {
			if file, header, err := r.FormFile("file"); assert.NoError(t, err) {
				got, _ := io.ReadAll(file)
				assert.Equal(t, []string{"/merchant/oss/file", "Bearer " + testKey, name, content, "logos"},
					[]string{r.URL.Path, r.Header.Get("Authorization"), header.Filename, string(got), r.FormValue("folder")})
			}
			memnet.Answer(http.StatusOK, replies[0])(w, r)
			replies = replies[1:]
		})

		url, err := client.Files.Upload(t.Context(), name, iotest.OneByteReader(strings.NewReader(content)), unibee.WithField("folder", "logos"))

		require.NoError(t, err)
		assert.Equal(t, "https://files.invalid/a.png", url)
	})
}

func TestABadUploadIsNotSent(t *testing.T) {
	client, got := recording(t, anySuccess)
	for _, tt := range []struct {
		name    string
		content io.Reader
		want    string
	}{
		{"", strings.NewReader("x"), "not a file name"},
		{"a\r\nb.png", strings.NewReader("x"), "not a file name"},
		{"a.png", nil, "the reader is nil"},
		{"a.png", strings.NewReader(""), "the file is empty"},
		{"a.png", io.MultiReader(strings.NewReader("x"), iotest.ErrReader(errors.New("disk"))), "reading the file: disk"},
	} {
		_, err := client.Files.Upload(t.Context(), tt.name, tt.content)
		require.ErrorContains(t, err, tt.want)
		require.NotErrorIs(t, err, unibee.ErrOutcomeUnknown)
	}
	assert.Empty(t, *got)
}

func TestAnUploadWithNoURLIsNoSuccess(t *testing.T) {
	client, _ := recording(t, `{"code":0,"data":{}}`)
	assert.ErrorIs(t, errOf(client.Files.Upload(t.Context(), "a.png", strings.NewReader("x"))), unibee.ErrOutcomeUnknown)
}
