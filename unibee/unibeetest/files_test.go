package unibeetest_test

import (
	"bytes"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

func TestAnUploadedFileIsServedAtItsURL(t *testing.T) {
	server := start(t)
	url, err := server.Client().Files.Upload(t.Context(), "logo.txt", strings.NewReader("hello"))
	require.NoError(t, err)

	assert.Regexp(t, `/oss/file/\w+\.txt$`, url)
	assert.Equal(t, "hello", raw(t, server, http.MethodGet, strings.TrimPrefix(url, server.URL), ""))
	assert.Equal(t, "Not Found", raw(t, server, http.MethodGet, "/oss/file/other.txt", ""))
	assert.Contains(t, raw(t, server, http.MethodPost, "/merchant/oss/file", `{"file":"x"}`), `"code":54`)
}

func TestAnInvoicesPDFNeedsTheTokenInItsLink(t *testing.T) {
	server := start(t)
	client := server.Client()
	user := must(client.Users.Create(t.Context(), unibee.CreateUserRequest{Email: "a@example.com"}))
	invoice := must(client.API.InvoiceNew(t.Context(), unibee.CreateInvoiceRequest{
		UserID: user.ID, GatewayID: unibeetest.GatewayID, Currency: "USD", Finish: true,
		Lines: []unibee.NewInvoiceLine{{Quantity: 2, UnitAmountExcludingTax: 150}},
	})).Invoice

	var pdf bytes.Buffer
	require.NoError(t, client.Invoices.DownloadPDF(t.Context(), invoice.InvoiceID, &pdf))
	assert.Regexp(t, `(?s)^%PDF-.*`+invoice.InvoiceID+`: 3\.00.*%%EOF\n$`, pdf.String())
	for _, path := range []string{invoice.InvoiceID, invoice.InvoiceID + "?st=wrong", "unknown?st="} {
		assert.Equal(t, "Invalid link", raw(t, server, http.MethodGet, "/in/pdf/"+path, ""), path)
	}
}
