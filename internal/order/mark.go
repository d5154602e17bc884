package order

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"strconv"
	"strings"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/validate"
)

// markKey is the key of the Metadata under which the server keeps a call's mark.
const markKey = "unibee-go/call"

// mark is a stored format. Its text is random, or for a call with a key:
//
//	key1.<digest of the key>.<digest of the request>.<Unix time of sending>.<random>
type mark struct {
	text         string
	key, request string
	sent         time.Time
}

func newMark(kind string, request any, config *transport.Config) (mark, error) {
	if config.IdempotencyKey == "" {
		return mark{}, nil
	}
	fields := config.Fields()
	if fields["metadata"] != nil {
		return mark{}, validate.Errorf("the idempotency key is kept in the metadata, which WithField would replace; use the request's Metadata")
	}
	text, err := canonical(request, fields)
	if err != nil {
		return mark{}, fmt.Errorf("unibee: encoding the request: %w", err)
	}
	return mark{key: digest(config.IdempotencyKey), request: digest(kind + " " + text)}, nil
}

// needsMark is false if the call has no key and cannot charge, so that nobody will look for it.
func (c *Call) needsMark(mayCharge bool) bool { return c.HasKey() || (mayCharge && c.userID != 0) }

// stamp gives the mark its text and its time of sending, and returns a copy of the metadata with the mark in it.
func (m *mark) stamp(metadata map[string]any) map[string]any {
	m.text, m.sent = rand.Text(), time.Now()
	if m.key != "" {
		m.text = fmt.Sprintf("key1.%s.%s.%d.%s", m.key, m.request, m.sent.Unix(), m.text[:10])
	}
	marked := map[string]any{}
	maps.Copy(marked, metadata)
	marked[markKey] = m.text
	return marked
}

// markIn returns the mark that a record bears. Its text is empty if there is none.
func markIn(metadata map[string]any) mark {
	text, _ := metadata[markKey].(string)
	parts := strings.Split(text, ".")
	if len(parts) != 5 || parts[0] != "key1" {
		return mark{text: text}
	}
	sent, _ := strconv.ParseInt(parts[3], 10, 64) // one that is unreadable counts as old
	return mark{text: text, key: parts[1], request: parts[2], sent: time.Unix(sent, 0)}
}

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:16])
}

// notInDigest are the fields that may differ in a repeat: the names of the user, among whose records the key is
// sought, and the quote, which a retried job takes anew.
var notInDigest = []string{"userId", "user", "email", "externalUserId", "confirmTotalAmount", "confirmCurrency", "prorationDate", "Confirm"}

// canonical writes a request in a way that later releases can repeat: with sorted names, and without
// zero fields, so that a new field changes nothing.
func canonical(request any, extra map[string]jsontext.Value) (string, error) {
	encoded, err := transport.Marshal(request, json.OmitZeroStructFields(true))
	if err != nil {
		return "", err
	}
	var fields map[string]jsontext.Value
	if err := json.Unmarshal(encoded, &fields); err != nil {
		return "", err
	}
	maps.Copy(fields, extra)
	for _, name := range notInDigest {
		delete(fields, name)
	}
	encoded, err = json.Marshal(fields, json.Deterministic(true), jsontext.ReorderRawObjects(true))
	return string(encoded), err
}
