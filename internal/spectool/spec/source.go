package spec

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"os"
	"strings"
	"time"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Limits on an input. A server's spec is about 1 MiB and 12 levels deep. That of the official client
// is ten times larger, for its examples, and growing.
const (
	MaxBytes = 128 << 20
	MaxDepth = 64

	fetchTimeout = 5 * time.Minute
)

// Fetch reads a file, or an http or https URL.
func Fetch(ctx context.Context, source string) ([]byte, error) {
	if !strings.HasPrefix(source, "http://") && !strings.HasPrefix(source, "https://") {
		file, err := os.Open(source)
		if err != nil {
			return nil, err
		}
		defer file.Close() //nolint:errcheck // read-only
		return readLimited(file)
	}

	ctx, cancel := context.WithTimeout(ctx, fetchTimeout)
	defer cancel()
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, source, nil)
	if err != nil {
		return nil, errors.New("the URL is malformed")
	}
	resp, err := http.DefaultClient.Do(req)
	if urlErr, ok := errors.AsType[*url.Error](err); ok {
		return nil, fmt.Errorf("downloading: %w", urlErr.Err) // the URL may hold a token
	}
	defer resp.Body.Close() //nolint:errcheck // read-only
	if resp.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("downloading: the server answered HTTP %d", resp.StatusCode)
	}
	return readLimited(resp.Body)
}

func readLimited(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, MaxBytes+1))
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the input is over the limit of %d MiB", MaxBytes>>20)
	}
	return data, err
}

// decodeText turns a file, as an editor or a shell saved it, into UTF-8 with LF line ends.
// Bytes of a legacy code page become U+FFFD. That loses nothing: names must be ASCII, and prose is dropped.
func decodeText(data []byte) (string, error) {
	// Without a byte order mark, UTF-16 shows in the zero half of its first character.
	looksLittleEndian := len(data) > 1 && data[0] != 0 && data[1] == 0
	looksBigEndian := len(data) > 1 && data[0] == 0 && data[1] != 0
	enc := unicode.UTF8BOM
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe, 0, 0}), bytes.HasPrefix(data, []byte{0, 0, 0xfe, 0xff}):
		enc = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), looksLittleEndian:
		enc = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), looksBigEndian:
		enc = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	data, err := enc.NewDecoder().Bytes(data)
	if err != nil || bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("the input is not text; if it is compressed, unpack it first")
	}
	text := strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x1a")
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), nil
}
