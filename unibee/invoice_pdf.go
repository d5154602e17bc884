package unibee

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"

	"github.com/unibeego/unibee-go/internal/transport"
)

// DownloadPDF writes the PDF of the invoice with that InvoiceID to w. It gets the invoice and then downloads its
// SendPDF link, without sending the API key. Nothing is written to w until the whole PDF has arrived.
func (s *InvoiceService) DownloadPDF(ctx context.Context, id string, w io.Writer, opts ...Option) error {
	invoice, err := s.Get(ctx, id, transport.Lookup(opts)...)
	if err != nil {
		return err
	}
	if w == nil {
		return errors.New("unibee: the writer is nil")
	}
	pdf, err := s.client.transport.Download(ctx, invoice.SendPDF, checkPDF, opts)
	if err != nil {
		return err
	}
	if _, err := bytes.NewReader(pdf).WriteTo(w); err != nil {
		return fmt.Errorf("unibee: writing the PDF: %w", err)
	}
	return nil
}

// checkPDF goes by the content, since a bad link gets status 200 and a line of text.
func checkPDF(reply *transport.Reply) transport.Outcome {
	switch {
	case reply.Status != http.StatusOK:
		err := &HTTPError{Method: reply.Method, Path: reply.Path, StatusCode: reply.Status, Excerpt: reply.Excerpt()}
		return transport.Outcome{Err: err, Transient: reply.TransientStatus()}
	case !bytes.HasPrefix(reply.Body, []byte("%PDF-")):
		return transport.Outcome{Err: fmt.Errorf("unibee: GET %s: the invoice's link gave no PDF, but %q", reply.Path, reply.Excerpt())}
	}
	return transport.Outcome{}
}
