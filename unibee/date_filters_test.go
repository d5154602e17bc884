package unibee_test

import (
	"reflect"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unibeego/unibee-go/unibee"
)

func TestEveryListRefusesADateInMilliseconds(t *testing.T) {
	server := fake(t)
	isList, isDate := regexp.MustCompile(`^(List|All)`), regexp.MustCompile(`(Time|Date)([A-Z]|$)`)
	checked := 0
	for service, value := range reflect.ValueOf(server.Client()).Elem().Fields() {
		if !service.IsExported() || service.Name == "API" {
			continue
		}
		for method, call := range value.Methods() {
			if !isList.MatchString(method.Name) || call.Type().In(1).Kind() != reflect.Struct {
				continue
			}
			for field := range call.Type().In(1).Fields() {
				if !isDate.MatchString(field.Name) {
					continue
				}
				params := reflect.New(call.Type().In(1)).Elem()
				params.FieldByIndex(field.Index).SetInt(1_790_000_000_000)

				results := call.Call([]reflect.Value{reflect.ValueOf(t.Context()), params})

				failure := results[len(results)-1]
				if failure.Kind() == reflect.Func { // an iterator
					for _, failure = range results[0].Seq2() {
						break
					}
				}
				err, _ := reflect.TypeAssert[error](failure)
				require.ErrorIs(t, err, unibee.ErrInvalid, "%s.%s", service.Name, method.Name)
				require.ErrorContains(t, err, field.Name+" is 1790000000000")
				checked++
			}
		}
	}
	assert.GreaterOrEqual(t, checked, 44)
}
