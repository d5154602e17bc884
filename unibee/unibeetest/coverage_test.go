package unibeetest_test

import (
	"cmp"
	"context"
	"errors"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
	"github.com/unibeego/unibee-go/unibee"
	"github.com/unibeego/unibee-go/unibee/unibeetest"
)

// argument makes a value that gets past the checks for what is required.
func argument(kind reflect.Type) reflect.Value {
	value := reflect.New(kind).Elem()
	switch kind.Kind() {
	case reflect.String:
		value.SetString("x")
	case reflect.Int64:
		value.SetInt(1)
	case reflect.Struct:
		for field := range kind.Fields() {
			if field.IsExported() && (required(kind, field) || strings.HasSuffix(field.Name, "UserID")) {
				value.FieldByIndex(field.Index).Set(argument(field.Type))
			}
		}
		if req, ok := reflect.TypeAssert[*unibee.ImportSubscriptionRequest](value.Addr()); ok { // it checks its period first
			req.PeriodStart, req.PeriodEnd = 1<<29, 1<<32
		}
	case reflect.Slice:
		value = reflect.Append(value, argument(kind.Elem()))
	case reflect.Interface:
		for _, candidate := range []any{context.Background(), strings.NewReader("x"), new(strings.Builder)} {
			if reflect.TypeOf(candidate).Implements(kind) {
				return reflect.ValueOf(candidate)
			}
		}
	default:
	}
	return value
}

// required goes by what the fake demands, which a later spec may have made optional.
func required(parent reflect.Type, field reflect.StructField) bool {
	schema := contract.Schema(parent.Name())
	if parent == reflect.TypeFor[unibee.EditSubscriptionRequest]() {
		return field.Name == "SubscriptionID"
	}
	if schema == nil {
		return !strings.Contains(field.Tag.Get("json"), "omit")
	}
	key, _, _ := strings.Cut(cmp.Or(field.Tag.Get("twin"), field.Tag.Get("json")), ",")
	return slices.Contains(schema.Required, key)
}

// failure calls a method, and takes the first step of an iterator.
func failure(method reflect.Value) (err error) {
	var args []reflect.Value
	for i := range method.Type().NumIn() - 1 { // the last is the options
		args = append(args, argument(method.Type().In(i)))
	}
	results := method.Call(args)
	last := results[len(results)-1]
	if last.Kind() == reflect.Func {
		for _, each := range last.Seq2() {
			last = each
			break
		}
	}
	err, _ = reflect.TypeAssert[error](last)
	return err
}

func TestTheManualListsEveryMethodThatIsNotImitated(t *testing.T) {
	manual := string(must(os.ReadFile("../../docs/testing.md")))
	_, list, _ := strings.Cut(manual, "Every wrapper method is imitated except ")
	list, _, _ = strings.Cut(list, "\n\n")
	var listed []string
	for _, match := range regexp.MustCompile("`(\\w+\\.\\w+)`").FindAllStringSubmatch(list, -1) {
		listed = append(listed, match[1])
	}

	onBothBuilds(t, func(t *testing.T, server *unibeetest.Server, _ bool) {
		var lacking []string
		for field, service := range reflect.ValueOf(server.Client(unibee.WithMaxRetries(0))).Elem().Fields() {
			if !field.IsExported() || field.Name == "API" {
				continue
			}
			for method, bound := range service.Methods() {
				before := len(server.Requests())
				err := failure(bound)
				assert.Greater(t, len(server.Requests()), before, "%s.%s sent nothing: %v", field.Name, method.Name, err)
				if refusal, refused := errors.AsType[*unibee.APIError](err); refused {
					assert.NotContains(t, refusal.Message, "field is required", "%s.%s did not reach its handler", field.Name, method.Name)
					if strings.Contains(refusal.Message, "does not imitate /") {
						lacking = append(lacking, field.Name+"."+method.Name)
					}
				}
			}
		}
		assert.Equal(t, slices.Sorted(slices.Values(lacking)), slices.Sorted(slices.Values(listed)))
	})
}
