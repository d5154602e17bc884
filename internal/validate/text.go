package validate

import (
	"encoding/json"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Column is what the server's database can hold of a text. Depending on its SQL mode it refuses more,
// or cuts it without a word. JSON that is cut cannot be read, so all of it is lost.
type Column struct {
	// Chars is the width, or 0 if UniBee's published schema lacks the column.
	Chars int
	// Narrow is set if it has three bytes for a character, and stores a question mark for a longer one.
	Narrow bool
}

// The columns of UniBee's published schema.
var (
	PlanName        = Column{Chars: 500}
	PlanDescription = Column{Chars: 3000}
	PlanURL         = Column{Chars: 500}
	Metadata        = Column{Chars: 2000} // as JSON; of a plan, a discount or an order
	IDList          = Column{Chars: 200}  // see JoinIDs
	ExternalID      = Column{Chars: 200}  // of a user or a subscription
	Code            = Column{Chars: 200, Narrow: true}
	MetricText      = Column{Chars: 1000, Narrow: true}
	MetricProperty  = Column{Chars: 500, Narrow: true}
	MetricUnit      = Column{Narrow: true}
	DiscountName    = Column{Chars: 200, Narrow: true}
	Unpublished     = Column{}
)

// maxBytes is the limit for a column of unknown width: that of the type TEXT.
const maxBytes = 65535

// Text checks that a column can hold a text.
func (f *Faults) Text(field, text string, column Column) {
	if chars := utf8.RuneCountInString(text); column.Chars > 0 && chars > column.Chars {
		f.addf("%s has %d characters, and the server holds %d; shorten it", field, chars, column.Chars)
	} else if len(text) > maxBytes {
		f.addf("%s has %d bytes, and the server holds at most %d; shorten it", field, len(text), maxBytes)
	}
	if column.Narrow && strings.ContainsFunc(text, func(r rune) bool { return r > 0xFFFF }) {
		f.addf("%s has an emoji or another character beyond U+FFFF, which the server cannot hold there; take it out", field)
	}
}

func (f *Faults) metadata(metadata map[string]any) {
	// The server encodes it with this same package. If that fails, so does the request, with a better message.
	if data, err := json.Marshal(metadata); err == nil {
		f.Text("Metadata as JSON", string(data), Metadata)
	}
}

// JoinIDs returns ids as the server stores a list of them.
func JoinIDs(ids []int64) string {
	texts := make([]string, len(ids))
	for i, id := range ids {
		texts[i] = strconv.FormatInt(id, 10)
	}
	return strings.Join(texts, ",")
}

func (f *Faults) planIDs(field string, ids []int64) {
	for i, id := range ids {
		if id <= 0 {
			f.addf("%s[%d] is %d; write the ID of a plan", field, i, id)
		}
	}
	f.Text(field+", joined by commas,", JoinIDs(ids), IDList)
}
