package released_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

const record = `commit abc
method Brew /merchant/brew - Cup
type Cup struct bean.Cup
field Cup.Kind Kind kind always
field Cup.Marks *[]string marks
type Kind string
const EarlGrey Kind "earl  grey"
alias Mug Cup
`

func parse(t *testing.T, text string) *released.API {
	t.Helper()
	api, err := released.Parse([]byte(text))
	require.NoError(t, err)
	return api
}

func TestARecordIsWrittenAsItWasRead(t *testing.T) {
	for _, saved := range []string{record, "\ufeff" + strings.ReplaceAll(record, "\n", "\r\n")} {
		_, lines, _ := strings.Cut(string(parse(t, saved).Marshal()), "\n\n")
		assert.Equal(t, record, lines)
	}
}

func TestADamagedLineIsNamed(t *testing.T) {
	for _, line := range []string{"<<<<<<< HEAD", "method Brew", "field Pot.Size int64 size", "field Cup.Size int64 size often"} {
		_, err := released.Parse([]byte(record + line))
		assert.ErrorContains(t, err, "line 9 ", line)
	}
}

func TestCheckNamesEachKindOfBreak(t *testing.T) {
	was := parse(t, record)
	for _, tt := range []struct{ from, to, want string }{
		{"brew -", "brew Cup", "method Brew"},
		{"Kind string", "Kind int64", "type Kind"},
		{"Cup.Kind Kind", "Cup.Kind *Kind", "field Cup.Kind"},
		{"type Kind", "field Cup.Tags []string tags\ntype Kind", "Cup would no longer be comparable"},
		{"earl  grey", "earl", "constant EarlGrey"},
		{"Mug", "Beaker", "alias unibee.Mug"},
	} {
		require.ErrorContains(t, was.Check(parse(t, strings.Replace(record, tt.from, tt.to, 1))), tt.want)
	}
	assert.NoError(t, was.Check(parse(t, record+"field Cup.Size int64 size\ntype Pot struct\n")))
}
