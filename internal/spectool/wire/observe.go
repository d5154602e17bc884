package main

import (
	"context"
	"fmt"
	"net/http"
	"reflect"
	"time"

	"github.com/unibeego/unibee-go/internal/spectool/released"
	"github.com/unibeego/unibee-go/unibee"
)

// patience ends a call that waits for something that the stub will never do.
const patience = 10 * time.Second

// observe calls every method of every service, the generated ones too, and returns what each sends.
func observe(ctx context.Context, api *released.API) record {
	r := record{}
	for field, service := range newClient().Fields() {
		if !field.IsExported() {
			continue
		}
		for method, function := range service.Methods() {
			if !function.Type().IsVariadic() { // it takes no options, and so sends nothing
				continue
			}
			name := field.Name + "." + method.Name
			for _, f := range []filling{zero, full, nested} {
				fresh := newClient().FieldByName(field.Name).Method(method.Index) // a client remembers what it has seen of its server
				r[call{name, f}] = requestOf(ctx, fresh, sampler{api: api, method: name, filling: f})
			}
		}
	}
	return r
}

func newClient() reflect.Value {
	client, err := unibee.NewClient("key", unibee.WithBaseURL("http://unibee.invalid"), unibee.WithMaxRetries(0))
	if err != nil {
		panic(err) // the arguments are constants
	}
	return reflect.ValueOf(client).Elem()
}

// requestOf makes one call, and describes its own request.
func requestOf(ctx context.Context, method reflect.Value, values sampler) string {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	server := &stub{method: values.method}
	args := []reflect.Value{reflect.ValueOf(ctx)}
	for i := 1; i < method.Type().NumIn()-1; i++ {
		args = append(args, values.argument(method.Type().In(i), i))
	}
	for _, opt := range []unibee.Option{unibee.WithHTTPClient(&http.Client{Transport: server}), unibee.WithField(ownField, true)} {
		args = append(args, reflect.ValueOf(opt))
	}

	err := errorIn(method.Call(args))

	if own := server.ownRequest(); own != "" {
		return own
	}
	if values.filling == zero { // why it is refused is no part of the record
		return nothingSent
	}
	return fmt.Sprintf("%s (%v)", nothingSent, err)
}

// errorIn returns the error among a method's results. An iterator is run as far as its first item.
func errorIn(results []reflect.Value) error {
	last := results[len(results)-1]
	if last.Kind() == reflect.Func {
		for _, second := range last.Seq2() {
			last = second
			break
		}
	}
	err, _ := reflect.TypeAssert[error](last)
	return err
}
