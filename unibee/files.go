package unibee

import (
	"context"
	"io"
)

// FileService stores files on the UniBee server.
type FileService struct{ client *Client }

// Upload stores content and returns its URL, which suits a plan's ImageURL. Anyone who has the URL can
// read the file, and it cannot be deleted. Of name, the server keeps only the extension. By default it
// takes up to 8 MiB.
//
// Content is read into memory before anything is sent. After [ErrOutcomeUnknown] a repeat at worst
// leaves a copy that nobody has the URL of.
func (s *FileService) Upload(ctx context.Context, name string, content io.Reader, opts ...Option) (url string, err error) {
	var res struct {
		URL string `json:"url"`
	}
	if _, err := nonEmpty(&res, s.client.transport.Upload(ctx, "/merchant/oss/file", name, content, &res, opts)); err != nil {
		return "", err
	}
	return res.URL, nil
}
