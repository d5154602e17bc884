package spec

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// SchemaPrefix starts every $ref in a Document.
const SchemaPrefix = "#/components/schemas/"

// Paths and names end up in Go source, so they are held to plain characters.
var (
	plainPath = regexp.MustCompile(`^(/[A-Za-z0-9_][A-Za-z0-9_.-]*)+$`)
	plainName = regexp.MustCompile(`^[A-Za-z0-9_.-]*[A-Za-z0-9][A-Za-z0-9_.-]*$`)
)

// New returns a spec with no endpoints.
func New() *Document {
	return &Document{
		defaultDigests: digests{},
		valueDigests:   digests{},
		descriptions:   map[*openapi3.Schema]string{},
		summaries:      map[*openapi3.Operation]string{},
		T: &openapi3.T{
			OpenAPI: "3.0.0",
			Info: &openapi3.Info{
				Title:   "UniBee Merchant API",
				License: &openapi3.License{Name: "Apache-2.0", URL: "https://www.apache.org/licenses/LICENSE-2.0.html"},
			},
			Servers:  openapi3.Servers{{URL: "https://api.unibee.dev"}, {URL: "https://api-sandbox.unibee.top"}},
			Security: openapi3.SecurityRequirements{{"Authorization": {}}},
			Paths:    openapi3.NewPaths(),
			Components: &openapi3.Components{
				Schemas:         openapi3.Schemas{},
				SecuritySchemes: openapi3.SecuritySchemes{"Authorization": {Value: openapi3.NewJWTSecurityScheme()}},
			},
		},
	}
}

// extract copies the contract of the /merchant paths, and the schemas that they use.
// It copies what it knows instead of deleting what it does not, so no prose can slip through.
func extract(from *openapi3.T) (*Document, error) {
	doc := New()
	if err := doc.readBuilds(from.Extensions); err != nil {
		return nil, err
	}
	doc.defaultDigests, doc.valueDigests = readDigests(from.Extensions[defaultDigestsKey]), readDigests(from.Extensions[valueDigestsKey])
	doc.Info.Version = "unknown"
	if from.Info != nil {
		doc.Info.Version = cmp.Or(strings.TrimSpace(from.Info.Version), doc.Info.Version)
	}
	for _, path := range slices.Sorted(maps.Keys(from.Paths.Map())) {
		if !strings.HasPrefix(path, "/merchant/") {
			continue
		}
		item := from.Paths.Value(path)
		if item == nil || len(item.Operations()) == 0 {
			return nil, fmt.Errorf("%q has no operation: the document is incomplete or truncated", path)
		}
		for _, method := range slices.Sorted(maps.Keys(item.Operations())) {
			op := *item.GetOperation(method)
			op.Parameters = slices.Concat(item.Parameters, op.Parameters)
			if err := checkParameters(op.Parameters); err != nil {
				return nil, fmt.Errorf("%s %s %w", method, path, err)
			}
			copied, err := doc.copyOperation(method, path, &op)
			if _, skip := errors.AsType[unsupportedError](err); skip {
				doc.Skipped = append(doc.Skipped, fmt.Sprintf("%s %s: %v", method, path, err))
				doc.dropUnusedSchemas() // some are half copied
				continue
			}
			if err != nil {
				return nil, fmt.Errorf("%s %s: %w", method, path, err)
			}
			doc.AddOperation(path, method, copied)
		}
	}
	if doc.Paths.Len() == 0 {
		return nil, errors.New(strings.Join(append([]string{"the input has no /merchant endpoint that the client can call"}, doc.Skipped...), "; "))
	}
	return doc, nil
}

func checkParameters(params openapi3.Parameters) error {
	places := []string{openapi3.ParameterInQuery, openapi3.ParameterInHeader, openapi3.ParameterInPath, openapi3.ParameterInCookie}
	for _, p := range params {
		if p == nil || p.Value == nil {
			return errors.New("has an empty parameter: the document is incomplete or truncated")
		}
		if !slices.Contains(places, p.Value.In) {
			return fmt.Errorf("has the parameter %q in %q, which OpenAPI does not know", p.Value.Name, p.Value.In)
		}
	}
	return nil
}

func (d *Document) copyOperation(method, path string, from *openapi3.Operation) (*openapi3.Operation, error) {
	if err := checkSupported(method, path, from); err != nil {
		return nil, err
	}
	op := &openapi3.Operation{Deprecated: from.Deprecated, Extensions: d.buildTag(from.Extensions)}
	d.summaries[op] = strings.Trim(from.Summary+". "+from.Description, ". ")

	query, err := d.copyInline(QuerySchema(from), "query")
	if err != nil {
		return nil, err
	}
	for _, param := range from.Parameters {
		if field := query.Properties[param.Value.Name]; field != nil {
			d.descriptions[field.Value] = cmp.Or(param.Value.Description, d.descriptions[field.Value])
			field.Value.Deprecated = field.Value.Deprecated || (param.Value.Deprecated && field.Ref == "")
		}
	}
	setQuery(op, query)

	if body := RequestSchema(from); body != nil {
		if body, err = d.copySchema(body, "request"); err != nil {
			return nil, err
		}
		if !HasNamedFields(body.Value) {
			return nil, unsupportedError("its request is not an object with named fields")
		}
		SetBody(op, body)
	}
	envelope, err := d.copyEnvelope(cmp.Or(ReplySchema(from), openapi3.NewObjectSchema().NewRef()))
	if err != nil {
		return nil, err
	}
	SetReply(op, envelope.NewRef())
	return op, nil
}

// copyEnvelope puts a reply's schema inline, whatever its name.
func (d *Document) copyEnvelope(from *openapi3.SchemaRef) (*openapi3.Schema, error) {
	if from.Value == nil {
		return nil, fmt.Errorf("reply %w", errNoSchema)
	}
	envelope, err := d.copyInline(from.Value, "reply")
	if err != nil {
		return nil, err
	}
	if envelope.Type == nil { // nothing is known of it, and so nothing of its data
		return openapi3.NewObjectSchema().WithProperty("data", openapi3.NewSchema()), nil
	}
	hasOtherFields := len(envelope.Properties) > 0 && envelope.Properties["code"] == nil && envelope.Properties["data"] == nil
	if !HasNamedFields(envelope) || hasOtherFields {
		return nil, unsupportedError("its reply is not UniBee's envelope of code and data")
	}
	return envelope, nil
}
