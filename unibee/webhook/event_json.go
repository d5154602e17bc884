package webhook

import (
	"encoding/json"
	"errors"
)

// plainEvent has the fields of Event and none of its methods.
type plainEvent Event

// storedEvent replaces the one field that encoding/json cannot read back.
type storedEvent struct {
	*plainEvent
	PayloadErr json.RawMessage
}

// MarshalJSON writes the fields under their own names, with PayloadErr as its text.
func (e Event) MarshalJSON() ([]byte, error) {
	stored := storedEvent{plainEvent: (*plainEvent)(&e)}
	if e.PayloadErr != nil {
		stored.PayloadErr, _ = json.Marshal(e.PayloadErr.Error()) // a string always encodes
	}
	return json.Marshal(stored)
}

// UnmarshalJSON reads what MarshalJSON wrote. It verifies nothing: for a delivery, use [Parse].
func (e *Event) UnmarshalJSON(data []byte) error {
	stored := storedEvent{plainEvent: (*plainEvent)(e)}
	if err := json.Unmarshal(data, &stored); err != nil {
		return err
	}
	e.PayloadErr = nil
	if len(stored.PayloadErr) > 0 && string(stored.PayloadErr) != "null" {
		text := "webhook: the payload does not decode"
		_ = json.Unmarshal(stored.PayloadErr, &text) // an error that was stored as an object has lost its text
		e.PayloadErr = errors.New(text)
	}
	return nil
}
