// This program compiles only once new-endpoint.yaml is merged. It prints what goes over the wire.
package main

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/unibee"
)

func main() {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		fmt.Printf("%s %v %s%s\n", r.Header.Get("Authorization"), r.URL.Query(), r.URL.Path, body)
		if r.Method == http.MethodPost {
			fmt.Fprint(w, `{"code":51,"message":"tea not found"}`)
			return
		}
		fmt.Fprint(w, `{"code":0,"data":{"teas":[{"amount":9007199254740993,"rate":0.123456789,"metadata":{"tier":"gold"}}]}}`)
	}))
	defer server.Close()
	client, _ := unibee.NewClient("key", unibee.WithBaseURL(server.URL))

	fmt.Println(client.API.TeaList(context.Background(), gen.TeaListRequest{ShopIDs: []int64{2, 3}}))
	fmt.Println(client.API.TeaEdit(context.Background(), gen.TeaEditRequest{Note: new(""), Cups: []int64{1}}))
}
