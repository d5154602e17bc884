package transport

import (
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAListBehindAPointerIsSentUnlessEmpty(t *testing.T) {
	type params struct {
		IDs *[]int64 `query:"ids[]"`
	}
	for _, tt := range []struct {
		ids  *[]int64
		want string
	}{{nil, ""}, {new([]int64), ""}, {&[]int64{}, ""}, {&[]int64{0, 2}, "ids[]=0&ids[]=2"}} {
		query, err := encodeQuery(&params{tt.ids})
		require.NoError(t, err)
		query, err = url.QueryUnescape(query)
		require.NoError(t, err)
		assert.Equal(t, tt.want, query)
	}
}
