package spec

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/http"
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
		prose: map[*openapi3.Schema]string{},
		about: map[*openapi3.Operation]string{},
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
	var err error
	if doc.Builds, err = readBuilds(from.Extensions); err != nil {
		return nil, err
	}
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
			if reason := unsupported(method, path, &op); reason != "" {
				doc.Skipped = append(doc.Skipped, fmt.Sprintf("%s %s: %s", method, path, reason))
				continue
			}
			copied, err := doc.copyOperation(&op, method+" "+path)
			if err != nil {
				return nil, err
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

func unsupported(method, path string, op *openapi3.Operation) string {
	notInQuery := func(p *openapi3.ParameterRef) bool {
		return p.Value.In != openapi3.ParameterInHeader && (p.Value.In != openapi3.ParameterInQuery || method != http.MethodGet)
	}
	switch {
	case method != http.MethodGet && method != http.MethodPost:
		return "only GET and POST are supported"
	case !plainPath.MatchString(path):
		return "the path has a parameter or an unusual character"
	case slices.ContainsFunc(op.Parameters, notInQuery):
		return "it has parameters outside a GET query"
	case op.RequestBody != nil && method == http.MethodGet:
		return "it is a GET with a body"
	case op.RequestBody != nil && RequestSchema(op) == nil:
		return "its request is not JSON"
	}
	return ""
}

func (d *Document) copyOperation(from *openapi3.Operation, where string) (*openapi3.Operation, error) {
	if from.Responses.Len() == 0 {
		return nil, fmt.Errorf("%s has no responses: the document is incomplete or truncated", where)
	}
	op := &openapi3.Operation{Deprecated: from.Deprecated, Extensions: d.stamp(from.Extensions)}
	d.about[op] = strings.Trim(from.Summary+". "+from.Description, ". ")

	query, err := d.copyInline(QuerySchema(from), where+" query")
	if err != nil {
		return nil, err
	}
	for _, param := range from.Parameters {
		if field := query.Properties[param.Value.Name]; field != nil && param.Value.Description != "" {
			d.prose[field.Value] = param.Value.Description
		}
	}
	setQuery(op, query)

	if body := RequestSchema(from); body != nil {
		if body, err = d.copySchema(body, where+" request"); err != nil {
			return nil, err
		}
		SetBody(op, body)
	}
	envelope := cmp.Or(ReplySchema(from), openapi3.NewObjectSchema().NewRef())
	reply, err := d.copySchema(&openapi3.SchemaRef{Value: envelope.Value}, where+" reply") // inline, whatever its name
	if err != nil {
		return nil, err
	}
	SetReply(op, reply)
	return op, nil
}
