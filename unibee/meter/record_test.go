package meter

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// Stores hold these names, so a field can be added but never renamed. Package redisstore pins the rest of the format.
func TestVersion1OfARecordKeepsEveryField(t *testing.T) {
	const stored = `{
		"access": {"Active": true}, "active": true, "subscribed": true, "userId": 7, "sameAs": "a", "readId": "r",
		"readAt": "2026-01-01T00:00:00Z", "readAfter": "2026-01-01T00:00:30Z", "fresh": "2026-01-01T00:01:00Z",
		"expires": "2026-01-01T01:01:00Z", "recheck": true, "down": true, "notices": 2, "seen": 1,
		"holder": "h", "heldUntil": "2026-01-01T00:00:20Z", "hurry": true, "failures": 3,
		"doubtedAt": "2026-01-01T00:00:10Z", "visitedAt": "2026-01-01T00:00:05Z", "epoch": "e.0",
		"tallies": {"calls": {
			"code": "Calls", "metricId": 4, "deleted": true, "limit": 9223372036854775807, "period": "4/sub/1-2",
			"used": 10, "counted": 6, "refused": 1, "nextId": "meter-b",
			"batch": {"id": "meter-a", "amount": 5, "userId": 7, "made": "2026-01-01T00:00:05Z", "tries": 1, "refusedAt": "2026-01-01T00:00:06Z"},
			"later": [{"id": "meter-c", "amount": 2, "userId": 7, "made": "2026-01-01T00:00:05Z"}]
		}}
	}`
	var r record
	require.NoError(t, json.Unmarshal([]byte(stored), &r))
	again, err := json.Marshal(r)
	require.NoError(t, err)
	assert.JSONEq(t, stored, string(again))

	for _, part := range []any{r, *r.Counters["calls"], *r.Counters["calls"].Batch} {
		for field, value := range reflect.ValueOf(part).Fields() {
			assert.False(t, field.IsExported() && value.IsZero(), "%s is not pinned", field.Name)
		}
	}
}
