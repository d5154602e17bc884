// Package overflow reads replies that hold a number beyond int64.
//
// The server keeps limits and the ids of priced metrics unsigned. So a -1 from the admin portal or another client
// comes back as 2^64-1, in every reply and webhook that shows the plan, and must not make all of them unreadable.
package overflow

import (
	"errors"
	"math"
	"regexp"
	"strconv"

	"github.com/go-json-experiment/json"

	"github.com/unibeego/unibee-go/internal/transport"
)

// unsignedMember matches a member that the server keeps unsigned, if it has enough digits to pass int64.
var unsignedMember = regexp.MustCompile(`(?i)("(?:metricLimit|totalLimit|previousPeriodLimit|metricId)"\s*:\s*)(\d{19,})`)

// Unmarshal is [transport.Unmarshal], but reads such a number as the largest int64.
// Any other number that does not fit, such as an amount of money, stays an error.
func Unmarshal(data []byte, out any) error {
	err := transport.Unmarshal(data, out)
	if errors.Is(err, strconv.ErrRange) {
		return transport.Unmarshal(unsignedMember.ReplaceAllFunc(data, clamp), out)
	}
	return err
}

func clamp(member []byte) []byte {
	parts := unsignedMember.FindSubmatch(member)
	if _, err := strconv.ParseInt(string(parts[2]), 10, 64); err == nil {
		return member
	}
	return strconv.AppendInt([]byte(string(parts[1])), math.MaxInt64, 10)
}

// InUsage reports whether the total limit on a metric is beyond int64, in the body of a reply that has a user's usage.
func InUsage(body []byte, metricID int64) bool {
	var reply struct {
		Data struct {
			UserMetric struct {
				LimitStats []struct {
					MetricLimit struct {
						MetricID   int64  `json:"MetricId"`
						TotalLimit uint64 `json:"TotalLimit"`
					} `json:"metricLimit"`
				} `json:"limitStats"`
			} `json:"userMetric"`
		} `json:"data"`
	}
	if transport.Unmarshal(body, &reply, json.MatchCaseInsensitiveNames(true)) != nil {
		return false
	}
	for _, stat := range reply.Data.UserMetric.LimitStats {
		if stat.MetricLimit.MetricID == metricID {
			return stat.MetricLimit.TotalLimit > math.MaxInt64
		}
	}
	return false
}
