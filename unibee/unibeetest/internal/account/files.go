package account

import (
	"bytes"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"net/url"
	"path"
	"strings"

	"github.com/unibeego/unibee-go/unibee"
)

// UploadPath takes a file. The spec lacks it.
const UploadPath = "/merchant/oss/file"

const (
	filePath = "/oss/file/"
	pdfPath  = "/in/pdf/"
)

// upload keeps the part named file, under a new name with the same extension.
func (a *Account) upload(req Call) (map[string]string, error) {
	_, params, _ := mime.ParseMediaType(req.ContentType) // with no boundary there are no parts
	parts := multipart.NewReader(bytes.NewReader(req.Body), params["boundary"])
	for part, err := parts.NextPart(); err == nil; part, err = parts.NextPart() {
		if content, err := io.ReadAll(part); err == nil && part.FormName() == "file" && part.FileName() != "" {
			name := a.nextName("file") + path.Ext(part.FileName())
			a.files[name] = content
			return map[string]string{"url": a.url + filePath + name}, nil
		}
	}
	return nil, masked(codeNoFile)
}

// token stands for the secret in an invoice's links.
func (i *invoice) token() string { return "iv" + i.InvoiceID }

func (a *Account) invoiceLink(prefix string, i *invoice) string {
	return a.url + prefix + i.InvoiceID + "?st=" + i.token()
}

// File is what a link gives.
type File struct {
	ContentType string
	Content     []byte
}

// IsDownload reports whether a path is that of an uploaded file, or of an invoice as PDF.
func IsDownload(path string) bool {
	return strings.HasPrefix(path, filePath) || strings.HasPrefix(path, pdfPath)
}

// Download returns nil if there is no such file.
func (a *Account) Download(path string, query url.Values) *File {
	if name, isFile := strings.CutPrefix(path, filePath); isFile {
		content, stored := a.files[name]
		return when(stored, &File{"application/octet-stream", content}, nil)
	}
	i := a.invoice(strings.TrimPrefix(path, pdfPath))
	if i == nil || query.Get("st") != i.token() {
		return &File{"text/plain; charset=utf-8", []byte("Invalid link")}
	}
	total, _ := unibee.FormatAmount(i.TotalAmount, i.Currency) // empty for an unknown currency
	return &File{"application/pdf", onePagePDF("Invoice " + i.InvoiceID + ": " + total)}
}

// onePagePDF shows one line, which must have no parentheses or backslashes.
func onePagePDF(line string) []byte {
	content := "BT /F 14 Tf 72 770 Td (" + line + ") Tj ET"
	objects := []string{
		"<</Type/Catalog/Pages 2 0 R>>",
		"<</Type/Pages/Kids[3 0 R]/Count 1>>",
		"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>",
		fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(content), content),
	}
	pdf, index := []byte("%PDF-1.4\n"), fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for n, object := range objects {
		index = fmt.Appendf(index, "%010d 00000 n \n", len(pdf))
		pdf = fmt.Appendf(pdf, "%d 0 obj\n%s\nendobj\n", n+1, object)
	}
	return fmt.Appendf(pdf, "%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", index, len(objects)+1, len(pdf))
}
