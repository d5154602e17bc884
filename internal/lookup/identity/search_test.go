package identity

import (
	"encoding/json"
	"fmt"
	"math/bits"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/testkit/memnet"
	"github.com/unibeego/unibee-go/internal/transport"
)

const shortAddress = "m@example.com"

// directory lists users as the server does: by a LIKE pattern, sorted by address only on request.
type directory struct {
	users    []gen.UserDetail
	requests int
}

func (d *directory) add(email string) {
	d.users = append(d.users, gen.UserDetail{ID: int64(len(d.users) + 1), Email: email})
}

func (d *directory) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	d.requests++
	query := r.URL.Query()
	like := regexp.MustCompile(strings.ReplaceAll(regexp.QuoteMeta(query.Get("email")), "_", "."))
	rows := slices.DeleteFunc(slices.Clone(d.users), func(u gen.UserDetail) bool { return !like.MatchString(u.Email) })
	if query.Get("sortField") == "email" {
		slices.SortFunc(rows, func(a, b gen.UserDetail) int { return strings.Compare(a.Email, b.Email) })
	}
	page, _ := strconv.Atoi(query.Get("page"))
	count, _ := strconv.Atoi(query.Get("count"))
	result := gen.UserListResult{Total: int64(len(rows)), UserAccounts: rows[min(page*count, len(rows)):min((page+1)*count, len(rows))]}
	if err := json.NewEncoder(w).Encode(result); err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
	}
}

func (d *directory) search(t *testing.T) *gen.UserDetail {
	t.Helper()
	server := memnet.Serve(d)
	defer server.Close()
	service := transport.Service{Name: "test", BaseURL: memnet.URL, Decode: func(reply *transport.Reply, out any) transport.Outcome {
		return transport.Outcome{Err: transport.Unmarshal(reply.Body, out)}
	}}
	client, err := transport.New(service, "example-api-key", []transport.Option{transport.HTTPClient(server.Client)})
	require.NoError(t, err)
	holder, err := addressSearch{api: gen.NewClient(client), email: shortAddress}.find(t.Context())
	require.NoError(t, err)
	return holder
}

func TestTheHolderIsFoundWhereverTheSortPutsThem(t *testing.T) {
	for _, longer := range []int{100, 300, 350} {
		for _, before := range []int{0, 1, 99, 100, 101, 199, 200, longer - 1, longer} {
			var d directory
			for i := range longer {
				first := 'z'
				if i < before {
					first = 'a'
				}
				d.add(fmt.Sprintf("%c%d%s", first, i, shortAddress))
			}
			require.Nil(t, d.search(t), "nobody has the address yet")
			d.add(shortAddress)
			d.requests = 0

			holder := d.search(t)

			require.NotNil(t, holder, "%d of %d come first", before, longer)
			assert.Equal(t, shortAddress, holder.Email)
			assert.LessOrEqual(t, d.requests, 3+2*bits.Len(uint(longer/pageSize)))
		}
	}
}
