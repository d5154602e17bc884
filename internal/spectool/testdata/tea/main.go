// This program compiles only once new-endpoint.yaml, shapes.yaml and moved-on.yaml are merged. It prints what goes over the wire.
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

var replies = map[string]string{
	"/merchant/tea/edit":   `{"code":51,"message":"tea not found"}`,
	"/merchant/tea/list":   `{"code":0,"data":{"teas":[{"amount":9007199254740993,"rate":0.123456789,"metadata":{"tier":"gold"}}]}}`,
	"/merchant/pot/list":   `{"code":0,"data":{"pots":[{"id":1,"colour":"red","glaze":"salt"},{"id":2,"glaze":{"matte":true}}],"lid":{"width":3,"marks":["a"]}}}`,
	"/merchant/tree/plant": `{"code":0,"data":{"seedId":5,"setting":[1]}}`,
	"/merchant/pot/find":   `{"code":0}`,
	"/merchant/pot/edit":   `{"code":0}`,
}

func main() {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		fmt.Printf("%s %v %s%s\n", r.Header.Get("Authorization"), r.URL.Query(), r.URL.Path, body)
		fmt.Fprint(w, replies[r.URL.Path])
	}))
	defer server.Close()
	client, _ := unibee.NewClient("key", unibee.WithBaseURL(server.URL))
	api, ctx := client.API, context.Background()

	fmt.Println(api.TeaList(ctx, gen.TeaListRequest{ShopIDs: []int64{2, 3}}))
	fmt.Println(api.TeaEdit(ctx, gen.TeaEditRequest{Note: new(""), Cups: []int64{1}}))
	spare := &gen.Seed{SeedID: 4, Origin: &gen.Tree{}, Setting: true}
	fmt.Println(api.TreePlant(ctx, gen.TreePlantRequest{SeedID: 3, Setting: "shade", Spare: spare}))

	fmt.Println("as released:")
	list := must(api.PotList(ctx))
	var pots []gen.PotSimplify = list.Pots
	fmt.Println(pots[0].Colour, pots[0].Glaze, map[gen.Lid]int64{*list.Lid: list.Lid.Width}[*list.Lid])
	must(api.PotFind(ctx, gen.PotFindRequest{}))
	edit := gen.PotEditRequest{Note: "", Size: new(int64(2)), Maker: "Ann"}
	must(api.PotEdit(ctx, edit))
	fmt.Println(edit == gen.PotEditRequest{})

	fmt.Println("what is new:")
	list = must(api.PotListWith(ctx, gen.PotListRequest{SearchKey: "x"}))
	fmt.Println(list.Pots[1].GlazeV2.Matte, *list.Lid.Marks)
	must(api.PotFind(ctx, gen.PotFindRequest{CupsPtr: new(int64(0)), IDs: &[]int64{4, 5}, OmitShelf: true}))
	must(api.PotEdit(ctx, gen.PotEditRequest{
		OmitPrice: true, NotePtr: new(""), Size: new(int64(2)), MakerV2: &gen.PotEditRequestMakerV2{Name: "Ann"}, Metadata: &map[string]string{},
	}))
}

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}
