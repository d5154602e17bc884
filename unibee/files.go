package unibee

import (
	"context"
	"io"
)

// FileService stores files on the UniBee server.
type FileService struct{ client *Client }

// Upload stores content and returns its URL, which you can use as a plan's ImageURL. Anyone who has the URL can read
// the file, and it cannot be deleted. The server keeps only the extension of name, and by default accepts files of up
// to 8 MiB.
//
// The content is read into memory before anything is sent. It is safe to repeat the call after [ErrOutcomeUnknown]: at
// worst, the server keeps an extra copy whose URL nobody has.
func (s *FileService) Upload(ctx context.Context, name string, content io.Reader, opts ...Option) (url string, err error) {
	var res struct {
		URL string `json:"url"`
	}
	if _, err := nonEmpty(&res, s.client.transport.Upload(ctx, "/merchant/oss/file", name, content, &res, opts)); err != nil {
		return "", err
	}
	return res.URL, nil
}
