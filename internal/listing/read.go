package listing

import (
	"net/http"

	"github.com/unibeego/unibee-go/internal/transport"
)

// maxQueryIDs keeps a query far from the length at which the server answers HTTP 431.
const maxQueryIDs = 100

// Read is the call for a list that the server also gives by POST, which can carry any number of ids.
func Read(path string, params any, ids int) transport.Call {
	if ids > maxQueryIDs {
		return transport.Call{Method: http.MethodPost, Path: path, Request: params}
	}
	return transport.Call{Method: http.MethodGet, Path: path, Request: params}
}
