package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"reflect"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/gen"
	"github.com/unibeego/unibee-go/internal/server/apispec"
	"github.com/unibeego/unibee-go/unibee"
)

const (
	pathPrefix = "/merchant/"
	// pageSize shows enough items to see their optional parts, at little cost to the server.
	pageSize = 20
	// requestsPerSecond is a small part of what a server allows an account, whose own traffic counts too.
	requestsPerSecond = 5
)

// checker is one run.
type checker struct {
	api    *gen.Client
	pace   unibee.Option
	values map[string]any // ids from the account, by the names that reads give them
	seen   map[fieldID]bool
	report report
}

func check(ctx context.Context, api *gen.Client) (*report, error) {
	c := &checker{api: api, pace: unibee.WithRateLimit(requestsPerSecond), values: map[string]any{}, seen: map[fieldID]bool{}}
	c.report.fields = map[kind][]string{}
	for i, r := range reads {
		if err := c.try(ctx, r, i == 0); err != nil {
			return nil, err
		}
	}
	for _, path := range apispec.Paths() {
		if apispec.Lookup(path).Write {
			c.report.writes++
		} else if !slices.ContainsFunc(reads, func(r read) bool { return pathPrefix+r.path == path }) {
			c.report.leftOut = append(c.report.leftOut, path)
		}
	}
	return &c.report, nil
}

// try makes one read and notes the outcome. It fails only if the run cannot go on.
func (c *checker) try(ctx context.Context, r read, isFirst bool) error {
	path := pathPrefix + r.path
	endpoint := apispec.Lookup(path)
	if endpoint == nil || endpoint.Write {
		return nil // the spec has changed under the list
	}
	params, lacking := c.paramsOf(r, endpoint)
	if lacking != "" {
		c.report.notTried = append(c.report.notTried, fmt.Sprintf("%s: no %s was found to ask for", path, lacking))
		return nil
	}

	reply, err := c.call(ctx, endpoint, params)

	refusal, isRefusal := errors.AsType[*unibee.APIError](err)
	page, isOtherPage := errors.AsType[*unibee.HTTPError](err)
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case isFirst && errors.Is(err, unibee.ErrUnauthorized):
		return errors.New("the server refuses the API key")
	case isFirst && isOtherPage:
		return fmt.Errorf("%s answers HTTP %d, and not as UniBee does; check the base URL, which ends before /merchant", path, page.StatusCode)
	case isFirst && reply.StatusCode == 0:
		return err
	case isOtherPage && page.StatusCode == http.StatusNotFound:
		c.noteMissing(path, endpoint)
	case isOtherPage:
		c.report.notTried = append(c.report.notTried, fmt.Sprintf("%s: HTTP %d, and not a UniBee reply", path, page.StatusCode))
	case isRefusal: // its message can quote the account's data
		c.report.notTried = append(c.report.notTried, fmt.Sprintf("%s: refused with code %d", path, refusal.Code))
	case reply.StatusCode == 0:
		c.report.notTried = append(c.report.notTried, path+": no reply")
	default:
		c.noteReply(r, endpoint, reply.Body, err == nil)
	}
	return nil
}

// paramsOf returns the parameters of a read, or the name of a value that the account has not given.
func (c *checker) paramsOf(r read, endpoint *apispec.Endpoint) (params map[string]any, lacking string) {
	params = map[string]any{}
	maps.Copy(params, r.fixed)
	if endpoint.Request.Properties["count"] != nil {
		params["count"] = pageSize
	}
	for _, param := range slices.Sorted(maps.Keys(r.needs)) {
		if params[param] = c.values[r.needs[param]]; params[param] == nil {
			return nil, r.needs[param]
		}
	}
	return params, ""
}

// call goes through the generated method, so that the reply is decoded just as it is for a program.
func (c *checker) call(ctx context.Context, endpoint *apispec.Endpoint, params map[string]any) (reply unibee.Response, err error) {
	method := reflect.ValueOf(c.api).MethodByName(endpoint.GoName)
	args := []reflect.Value{reflect.ValueOf(ctx)}
	if takesRequest := method.Type().NumIn() == 3; takesRequest {
		args = append(args, reflect.Zero(method.Type().In(1)))
	}
	args = append(args, reflect.ValueOf(c.pace), reflect.ValueOf(unibee.WithResponse(&reply)))
	for name, value := range params {
		args = append(args, reflect.ValueOf(unibee.WithField(name, value)))
	}
	err, _ = reflect.TypeAssert[error](method.Call(args)[1])
	return reply, err
}

func (c *checker) noteMissing(path string, endpoint *apispec.Endpoint) {
	if endpoint.In(apispec.V180) && endpoint.In(apispec.January) && endpoint.In(apispec.Hosted) {
		c.report.broken = append(c.report.broken, path+": missing, though every known build has it")
		return
	}
	c.report.missing = append(c.report.missing, path)
}

func (c *checker) noteReply(r read, endpoint *apispec.Endpoint, body []byte, decoded bool) {
	path := pathPrefix + r.path
	c.report.answered++
	reply, _ := apispec.Decode(body) // what is not JSON has no fields, and has not been decoded either
	found := compare(endpoint.Reply, reply, "")
	if !decoded {
		c.report.broken = append(c.report.broken, path+": the client cannot decode the reply")
	}
	for _, d := range found {
		if !c.seen[d.id] {
			c.seen[d.id] = true
			c.report.fields[d.kind] = append(c.report.fields[d.kind], path+" "+d.text)
		}
	}
	for name, place := range r.gives {
		if c.values[name] == nil {
			c.values[name] = firstAt(reply, strings.Split("data."+place, "."))
		}
	}
}

// firstAt returns the first value under keys that is not zero, looking through lists, or nil.
func firstAt(value any, keys []string) any {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			if found := firstAt(item, keys); found != nil {
				return found
			}
		}
	case map[string]any:
		if len(keys) > 0 {
			return firstAt(value[keys[0]], keys[1:])
		}
	case string, json.Number:
		if len(keys) == 0 && value != "" && value != json.Number("0") {
			return value
		}
	}
	return nil
}
