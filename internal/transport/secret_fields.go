package transport

import (
	stdjson "encoding/json"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

// minSecretPart is the shortest part of a secret that is removed. A database cuts a value short when it quotes one.
const minSecretPart = 8

// redact removes from text the API key, and the values of the request's secret fields.
func (x *exchange) redact(text string) string {
	text = x.client.key.redact(text)
	keys := x.client.service.Secrets[x.call.Path]
	if len(keys) == 0 || text == "" {
		return text
	}

	hidden := make([]bool, len(text))
	for _, value := range x.valuesOf(keys) {
		quoted, _ := stdjson.Marshal(value) // a string always encodes
		for _, form := range []string{value, strings.TrimSpace(value), string(quoted[1 : len(quoted)-1]), url.QueryEscape(value)} {
			hide(hidden, text, form)
		}
	}
	var out strings.Builder
	for i := range len(text) {
		if !hidden[i] {
			out.WriteByte(text[i])
		} else if i == 0 || !hidden[i-1] {
			out.WriteString(redacted)
		}
	}
	return out.String()
}

var nextWord = regexp.MustCompile(`^\w\w`)

// hide marks the bytes of text that are the secret, or a part of it of at least minSecretPart bytes.
// A very short secret counts only as a word of its own, or it would mangle the messages that errors.Is reads.
func hide(hidden []bool, text, secret string) {
	size := min(len(secret), minSecretPart)
	isInsideWord := func(at int) bool { return at > 0 && nextWord.MatchString(text[at-1:]) }
	for start := 0; size > 0 && start+size <= len(text); start++ {
		end := start + size
		if !strings.Contains(secret, text[start:end]) || (size < minSecretLength && (isInsideWord(start) || isInsideWord(end))) {
			continue
		}
		for i := start; i < end; i++ {
			hidden[i] = true
		}
	}
}

// valuesOf returns the text that the request has under these keys. It reads what was encoded, which includes WithField.
func (x *exchange) valuesOf(keys []string) (values []string) {
	isSecret := func(key string) bool {
		return slices.ContainsFunc(keys, func(secret string) bool { return strings.EqualFold(secret, key) })
	}
	var collect func(value any, secret bool)
	collect = func(value any, secret bool) {
		switch value := value.(type) {
		case string:
			if secret {
				values = append(values, value)
			}
		case []any:
			for _, item := range value {
				collect(item, secret)
			}
		case map[string]any:
			for key, item := range value {
				collect(item, secret || isSecret(key))
			}
		}
	}
	var body any
	_ = Unmarshal(x.body, &body) // a GET has no body
	collect(body, false)

	_, rawQuery, _ := strings.Cut(x.url, "?")
	query, _ := url.ParseQuery(rawQuery) // the client has encoded or checked it
	for key, items := range query {
		if isSecret(strings.TrimSuffix(key, "[]")) {
			values = append(values, items...)
		}
	}
	return values
}
