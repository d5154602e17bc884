package samekey_test

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/internal/server/overflow"
	"github.com/unibeego/unibee-go/internal/transport"
	"github.com/unibeego/unibee-go/internal/transport/samekey"
)

type pot struct {
	ID        int64     `json:"id,omitzero"`
	Note      string    `json:"-" samekey:"note,former"`
	NotePtr   *string   `json:"-" samekey:"note,send"`
	Price     int64     `json:"-" samekey:"price,always"`
	OmitPrice bool      `json:"-" samekey:"price,omit"`
	Size      int64     `json:"-" samekey:"size,former"`
	SizeV2    float64   `json:"-" samekey:"size"`
	Tag       string    `json:"-" samekey:"tag,former"`
	TagV2     *[]string `json:"-" samekey:"tag"`
}

func (v pot) MarshalJSON() ([]byte, error) { return json.Marshal(samekey.OneFieldPerKey(v)) }

// releasedShelf is shelf before upstream turned its size into text.
type releasedShelf struct {
	Tags  []string       `json:"tags"`
	Size  int64          `json:"size"`
	Notes map[string]any `json:"notes"`
	Label string         `json:"label,omitzero"`
}

type shelf struct {
	Tags   []string       `json:"tags"`
	Size   int64          `json:"-" samekey:"size,always,former"`
	SizeV2 string         `json:"-" samekey:"size"`
	Notes  map[string]any `json:"notes"`
	Label  string         `json:"label,omitzero"`
}

func (v shelf) MarshalJSON() ([]byte, error) { return json.Marshal(samekey.OneFieldPerKey(v)) }

func TestAStructThatGainsASecondFieldIsWrittenAsBefore(t *testing.T) {
	for name, marshal := range map[string]func(any) ([]byte, error){
		"by encoding/json": json.Marshal,
		"in a request":     func(value any) ([]byte, error) { return transport.Marshal(value) },
	} {
		for _, was := range []releasedShelf{{}, {Tags: []string{}, Size: 3, Notes: map[string]any{"a": []int(nil)}, Label: "<b>"}} {
			want, err := marshal([]*releasedShelf{&was, nil})
			require.NoError(t, err)

			got, err := marshal([]*shelf{{Tags: was.Tags, Size: was.Size, Notes: was.Notes, Label: was.Label}, nil})

			require.NoError(t, err)
			assert.Equal(t, string(want), string(got), name)
		}
	}
}

func TestTheFieldThatIsSetIsSent(t *testing.T) {
	for want, value := range map[string]pot{
		`{"price":0}`:                       {},
		`{}`:                                {OmitPrice: true},
		`{"id":9007199254740993,"price":5}`: {ID: 1<<53 + 1, Price: 5},
		`{"note":"","price":0}`:             {NotePtr: new("")},
		`{"note":"old","price":0}`:          {Note: "old", NotePtr: new("new")},
		`{"price":0,"size":1.5,"tag":[]}`:   {SizeV2: 1.5, TagV2: &[]string{}},
	} {
		data, err := transport.Marshal(&value)

		require.NoError(t, err)
		assert.Equal(t, want, string(data))
	}
}

func TestAValueFillsEveryFieldThatCanHoldIt(t *testing.T) {
	for data, want := range map[string]pot{
		`null`:                          {},
		`{"id":1,"note":"a","price":2}`: {ID: 1, Note: "a", Price: 2},
		`{"Size":2,"tag":"a"}`:          {Size: 2, SizeV2: 2, Tag: "a"},
		`{"size":2.5,"tag":["a"]}`:      {SizeV2: 2.5, TagV2: &[]string{"a"}},
	} {
		var got pot
		require.NoError(t, samekey.Unmarshal([]byte(data), &got, overflow.Unmarshal))
		assert.Equal(t, want, got, data)
	}
}

func TestAValueThatFitsNoFieldIsAnError(t *testing.T) {
	for data, want := range map[string]string{`{"size":"big"}`: "size: ", `{"note":1}`: "note: ", `{"id":"x"}`: "id", `[]`: "array"} {
		assert.ErrorContains(t, samekey.Unmarshal([]byte(data), new(pot), overflow.Unmarshal), want)
	}
}

func TestTextThatIsNotUTF8IsRefusedInARequestAndMendedInAReply(t *testing.T) {
	_, err := transport.Marshal(&pot{Note: "caf\xe9"})
	require.ErrorContains(t, err, "note")

	var got pot
	require.NoError(t, samekey.Unmarshal([]byte("{\"note\":\"caf\xe9\"}"), &got, overflow.Unmarshal))
	assert.Equal(t, "caf\ufffd", got.Note)
}
