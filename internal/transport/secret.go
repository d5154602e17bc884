package transport

import (
	"errors"
	"strings"
)

// secret holds the API key inside a closure, where no fmt verb can reach it.
type secret struct{ bearer func() string }

const (
	bearerPrefix = "Bearer "
	redacted     = "[redacted]"
	// minSecretLength is the shortest text that is taken for a secret wherever it stands.
	minSecretLength = 6
)

// CleanKey trims an API key and checks that it can be a bearer token.
func CleanKey(key string) (string, error) {
	key = strings.TrimSpace(strings.TrimPrefix(key, "\ufeff"))
	if key == "" {
		return "", errors.New("the API key is empty")
	}
	if strings.ContainsFunc(key, notVisibleASCII) {
		return "", errors.New("the API key has a space, a control character or a non-ASCII character inside it")
	}
	return key, nil
}

func notVisibleASCII(r rune) bool { return r <= ' ' || r >= 0x7f }

func newSecret(key string) (secret, error) {
	key, err := CleanKey(key)
	header := bearerPrefix + key
	return secret{bearer: func() string { return header }}, err
}

// redact removes the key from text. A placeholder as short as "key" is removed only where it
// stands as a bearer token, since it would otherwise mangle the messages that errors.Is reads.
func (s secret) redact(text string) string {
	needle := s.bearer()
	if key := needle[len(bearerPrefix):]; len(key) >= minSecretLength {
		needle = key
	}
	return strings.ReplaceAll(text, needle, redacted)
}
