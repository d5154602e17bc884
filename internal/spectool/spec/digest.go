package spec

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
)

// digests stand in for upstream's descriptions, whose words are not ours to store, so that a change in one is noticed.
// Builds describe one field differently, so a field keeps every digest that it has had, the newest build's last.
type digests map[string]string

// note keeps the digest of a field's description, and reports whether the description is news.
// An older build's is news once. The newest build's is news also when it goes back to earlier words.
func (ds digests) note(field, description string, isNewest bool) (isNews bool) {
	sum := sha256.Sum256([]byte(strings.Join(strings.Fields(description), " ")))
	known, digest := strings.Fields(ds[field]), hex.EncodeToString(sum[:4])
	position := slices.Index(known, digest)
	if isCurrent := position == len(known)-1; position >= 0 && (isCurrent || !isNewest) {
		return false
	}
	others := slices.DeleteFunc(known, func(other string) bool { return other == digest })
	if isNewest {
		ds[field] = strings.Join(append(others, digest), " ")
	} else {
		ds[field] = strings.Join(slices.Insert(others, 0, digest), " ")
	}
	return true
}

func readDigests(extension any) digests {
	ds := digests{}
	stored, _ := extension.(map[string]any)
	for key, value := range stored {
		ds[key] = fmt.Sprint(value)
	}
	return ds
}
