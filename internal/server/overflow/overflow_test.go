package overflow_test

import (
	"bytes"
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/overflow"
)

func TestALimitBeyondInt64ReadsAsTheLargest(t *testing.T) {
	const data = `{"description":"\"metricLimit\":18446744073709551615",
		"metricLimits":[{"metricLimit": 18446744073709551615},{"metricLimit":9223372036854775808},{"metricLimit":1000000000000000000},{"metricLimit":5}],
		"metricMeteredCharge":[{"metricId":18446744073709551615}],"amount":2900}`
	body := []byte(data)
	var plan gen.Plan

	require.NoError(t, overflow.Unmarshal(body, &plan))

	assert.Equal(t, gen.Plan{
		Description:         `"metricLimit":18446744073709551615`,
		MetricLimits:        []gen.PlanLimit{{MetricLimit: math.MaxInt64}, {MetricLimit: math.MaxInt64}, {MetricLimit: 1e18}, {MetricLimit: 5}},
		MetricMeteredCharge: []gen.PlanCharge{{MetricID: math.MaxInt64}},
		Amount:              2900,
	}, plan)
	assert.True(t, bytes.Equal([]byte(data), body), "the caller's bytes are left alone")
}

func TestAnAmountBeyondInt64StaysAnError(t *testing.T) {
	err := overflow.Unmarshal([]byte(`{"metricLimits":[{"metricLimit":18446744073709551615}],"amount":18446744073709551615}`), new(gen.Plan))

	require.ErrorIs(t, err, strconv.ErrRange)
	assert.ErrorContains(t, err, "amount")
}
