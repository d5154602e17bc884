// Package correct turns UniBee's published spec into one that is true of its server and that
// oapi-codegen turns into good Go. Every rule is general, so it also covers what upstream adds later.
// docs/upstream.md lists the rules with the fault that each one mends, and docs/regenerating.md
// those that keep the released API.
package correct

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/released"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// Result is a corrected spec.
type Result struct {
	Spec *openapi3.T
	// API is the Go API that Spec becomes.
	API *released.API
	// Kept says where the Go API departs from the spec to stay as it was released.
	Kept []string
	// Unmatched lists the overlay entries that had no effect.
	Unmatched []string
	// Undescribed lists what has no description among the methods, the request fields, and the
	// types that the overlay lists or package unibee exports. Each is in the form of an overlay entry.
	Undescribed []string
	// Questions are those that the overlay has yet to answer.
	Questions []Question

	secrets map[string][]string
}

type corrector struct {
	doc      *spec.Document
	overlay  *Overlay
	record   *released.API
	index    *sourceIndex
	sent     map[*openapi3.Schema]bool // upstream schemas that some request carries
	out      *openapi3.T
	api      *released.API
	inlining map[*openapi3.Schema]bool // named lists and maps being expanded
	owners   map[string]string         // what each new package-level Go name stands for
	methods  map[string]string
	used     map[string]bool
	notes    map[*openapi3.Schema]fieldNote // by corrected property
	kept     []string
	errs     []error
}

// Apply corrects doc, which is left unchanged. The result has all that record lists.
func Apply(doc *spec.Document, overlay *Overlay, record *released.API) (*Result, error) {
	paths, sent := doc.Paths.Map(), map[*openapi3.Schema]bool{}
	for _, item := range paths {
		for _, op := range item.Operations() {
			walk(spec.Request(op).NewRef(), sent)
		}
	}
	// A type is written when it is first reached, but a later endpoint can feed it another schema.
	// So the work is repeated until it finds nothing new.
	known := &sourceIndex{sources: map[string]map[string]source{}, sent: map[string]bool{}}
	for {
		known.grew = false
		c := &corrector{
			doc: doc, overlay: overlay, record: record, index: known, sent: sent,
			out:      spec.New().T,
			api:      released.New(),
			inlining: map[*openapi3.Schema]bool{},
			owners:   map[string]string{"Client": "the client", "NewClient": "the client", "Option": "the client"},
			methods:  map[string]string{},
			used:     map[string]bool{},
			notes:    map[*openapi3.Schema]fieldNote{},
		}
		c.out.Info.Version = doc.Info.Version
		for _, path := range sortedKeys(paths) {
			c.endpoint(path, paths[path])
		}
		for _, name := range sortedKeys(record.Types) {
			c.releasedType(name)
		}
		if !known.grew {
			return c.result()
		}
	}
}

func (c *corrector) result() (*Result, error) {
	c.aliases()
	if err := errors.Join(c.errs...); err != nil {
		return nil, err
	}
	if err := c.record.Check(c.api); err != nil {
		return nil, err
	}
	result := &Result{Spec: c.out, API: c.api, Kept: slices.Compact(slices.Sorted(slices.Values(c.kept)))}
	result.Unmatched = slices.DeleteFunc(c.overlay.entries(), func(entry string) bool { return c.used[entry] })
	result.Undescribed = c.undescribed()
	c.finishComments()
	c.tagIgnored()
	result.Questions, result.secrets = c.questions(), c.secretKeys()
	return result, nil
}

// walk adds every schema under ref to seen.
func walk(ref *openapi3.SchemaRef, seen map[*openapi3.Schema]bool) {
	if ref == nil || seen[ref.Value] {
		return
	}
	s := ref.Value
	seen[s] = true
	for _, child := range slices.Concat(s.AllOf, openapi3.SchemaRefs{s.Items, s.AdditionalProperties.Schema}) {
		walk(child, seen)
	}
	for _, field := range s.Properties {
		walk(field, seen)
	}
}

func (c *corrector) fail(err error) {
	if !slices.ContainsFunc(c.errs, func(known error) bool { return known.Error() == err.Error() }) {
		c.errs = append(c.errs, err)
	}
}

// claim gives a new Go name to owner. settle is the overlay line that would give it another.
func (c *corrector) claim(scope map[string]string, name, owner, settle string) {
	if other, taken := scope[name]; !taken {
		scope[name] = owner
	} else if other != owner {
		c.fail(fmt.Errorf("name clash: %s and %s would both be %s in Go; %s", other, owner, name, settle))
	}
}

// declare returns the schema of a named Go type, and whether it still has to be filled in.
func (c *corrector) declare(name string) (_ *openapi3.Schema, fresh bool) {
	if fresh = c.out.Components.Schemas[name] == nil; fresh {
		c.out.Components.Schemas[name] = new(openapi3.Schema).NewRef()
		c.api.Types[name] = new(released.Type)
	}
	return c.out.Components.Schemas[name].Value, fresh
}

func (c *corrector) ref(name string) *openapi3.SchemaRef {
	return openapi3.NewSchemaRef(spec.SchemaPrefix+name, c.out.Components.Schemas[name].Value)
}

// JSON writes the corrected spec with a line for each path and schema: small, yet fit for a diff.
func (r *Result) JSON() ([]byte, error) {
	var out bytes.Buffer
	var errs []error
	write := func(before string, value any) {
		data, err := json.Marshal(value)
		errs = append(errs, err)
		out.WriteString(before)
		out.Write(data)
	}
	separator := func(i int, key string) string { return fmt.Sprintf("%s\n%q:", ","[:min(i, 1)], key) }

	write(`{"x-generated":"Code generated by go generate from api/. DO NOT EDIT.","openapi":`, r.Spec.OpenAPI)
	write(`,"info":`, r.Spec.Info)
	out.WriteString(",\n\"paths\":{")
	for i, path := range sortedKeys(r.Spec.Paths.Map()) {
		write(separator(i, path), r.Spec.Paths.Value(path))
	}
	out.WriteString("},\n\"components\":{\"schemas\":{")
	for i, name := range sortedKeys(r.Spec.Components.Schemas) {
		write(separator(i, name), r.Spec.Components.Schemas[name])
	}
	out.WriteString("}}}\n")
	return out.Bytes(), errors.Join(errs...)
}
