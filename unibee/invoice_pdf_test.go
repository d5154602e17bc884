package unibee_test

import (
	"bytes"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/unibee"
)

const (
	somePDF  = "%PDF-1.7\n\x00\xff\n%%EOF\n"
	pdfToken = "t0ken-of-the-link"
	pdfPath  = "/in/pdf/81?st=" + pdfToken + "&t=1"
)

// servePDF has one invoice, whose PDF is at link and is served by pdf.
func servePDF(t *testing.T, link string, pdf http.HandlerFunc, opts ...unibee.Option) *unibee.Client {
	t.Helper()
	return serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/merchant/invoice/detail" {
			pdf(w, r)
			return
		}
		memnet.Answer(http.StatusOK, fmt.Sprintf(`{"code":0,"data":{"invoice":{"invoiceId":"81","sendPdf":%q}}}`, link))(w, r)
	}, opts...)
}

func TestAPDFIsFetchedWithoutTheKey(t *testing.T) {
	for link, want := range map[string][]string{
		memnet.URL + pdfPath:           {"memory.invalid", pdfPath, "", "secret"},
		pdfPath:                        {"memory.invalid", pdfPath, "", "secret"},
		"http://cdn.invalid" + pdfPath: {"cdn.invalid", pdfPath, "", ""},
	} {
		var got []string
		var pdf bytes.Buffer
		client := servePDF(t, link, func(w http.ResponseWriter, r *http.Request) {
			got = []string{r.Host, r.RequestURI, r.Header.Get("Authorization"), r.Header.Get("X-Gateway-Key")}
			memnet.Answer(http.StatusOK, somePDF)(w, r)
		}, unibee.WithHeader("X-Gateway-Key", "secret"))

		require.NoError(t, client.Invoices.DownloadPDF(t.Context(), "81", &pdf))

		assert.Equal(t, want, got)
		assert.Equal(t, somePDF, pdf.String())
	}
}

func TestAFailedDownloadWritesNothingAndHidesTheToken(t *testing.T) {
	for want, tt := range map[string]struct {
		link string
		pdf  http.HandlerFunc
	}{
		`gave no PDF, but "Invalid link"`: {pdfPath, memnet.Answer(http.StatusOK, "Invalid link\n")},
		`gave no PDF, but ""`:             {pdfPath, memnet.Answer(http.StatusOK, "")},
		"HTTP 502":                        {pdfPath, memnet.Answer(http.StatusBadGateway, "no upstream for "+pdfPath+", token "+pdfToken)},
		"over the limit":                  {pdfPath, memnet.Answer(http.StatusOK, somePDF+strings.Repeat(" ", 1000))},
		"not followed":                    {pdfPath, http.RedirectHandler("http://other.invalid"+pdfPath, http.StatusFound).ServeHTTP},
		"GET /in/pdf/81: EOF":             {pdfPath, func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }},
		"unexpected EOF": {pdfPath, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Length", "500")
			memnet.Answer(http.StatusOK, somePDF)(w, r)
		}},
		"link to the file":     {"", nil},
		"neither an http":      {"ftp://memory.invalid" + pdfPath, nil},
		"https URL nor a path": {"http://[" + pdfPath, nil},
	} {
		inBubble(t, want, func(t *testing.T) {
			var pdf, log bytes.Buffer
			logger := slog.New(slog.NewTextHandler(&log, &slog.HandlerOptions{Level: slog.LevelDebug}))
			client := servePDF(t, tt.link, tt.pdf, unibee.WithLogger(logger), unibee.WithMaxResponseBytes(1000))

			err := client.Invoices.DownloadPDF(t.Context(), "81", &pdf)

			require.ErrorContains(t, err, want)
			assert.Zero(t, pdf.Len())
			assert.NotContains(t, fmt.Sprintf("%v %#[1]v %s", err, &log), pdfToken)
		})
	}
}

func TestAWriterThatFailsIsReported(t *testing.T) {
	client := servePDF(t, pdfPath, memnet.Answer(http.StatusOK, somePDF))
	reader, writer := io.Pipe()
	require.NoError(t, reader.Close())

	require.ErrorIs(t, client.Invoices.DownloadPDF(t.Context(), "81", writer), io.ErrClosedPipe)
	assert.ErrorContains(t, client.Invoices.DownloadPDF(t.Context(), "81", nil), "the writer is nil")
}
