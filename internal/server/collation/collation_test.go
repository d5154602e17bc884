package collation_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/internal/server/collation"
)

func TestWhichTextsTheDatabaseTakesForOne(t *testing.T) {
	for _, tt := range []struct {
		a, b           string
		same, distinct bool
	}{
		{"Pro", "pro  ", true, false},
		{"pro", " pro", false, true},
		{"pro", "pro2", false, true},
		{"café", "CAFE", true, false},
		{"cafe\u0301", "cafe", true, false},
		{"straße", "strasse", true, false},
		{"Œuvre", "oeuvre", true, false},
		{"ﬁn", "fin", true, false},
		{"a\u200bb", "ab", true, false},
		{"a\tb", "ab", false, false},
		{"søn", "son", false, false},
		{"мой", "мои", false, false},
		{"สิ", "สี", false, false},
	} {
		assert.Equal(t, tt.same, collation.Same(tt.a, tt.b), "%q and %q", tt.a, tt.b)
		assert.Equal(t, tt.distinct, collation.Distinct(tt.a, tt.b), "%q and %q", tt.a, tt.b)
	}
}

func TestPlainTextFoldsToLowerCase(t *testing.T) {
	assert.Equal(t, " api_calls-1", collation.Fold(" API_Calls-1 "))
}
