// Package spec reads UniBee's OpenAPI documents in the forms that people have them,
// and merges them into the vendored one. It keeps upstream's contract, faults included,
// and drops its prose. Package correct deals with the faults.
package spec

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/go-json-experiment/json"
	"go.yaml.in/yaml/v3"
)

// Document is the Merchant API part of one upstream document.
type Document struct {
	*openapi3.T
	// Skipped names the endpoints that the client cannot call, each with the reason.
	Skipped []string
	// Unknown names the uses of keywords that the generator does not understand, and passes over.
	Unknown []string
	// Builds are the named builds, in the order in which they were first merged.
	Builds []Build

	newest                       Build // see newestKey
	defaultDigests, valueDigests digests

	copies, depth int // the schemas copied so far, and how deep the present one is in its component
	descriptions  map[*openapi3.Schema]string
	summaries     map[*openapi3.Operation]string
}

// Parse reads JSON, YAML, or a Markdown page with one or more fenced OpenAPI blocks.
func Parse(data []byte) ([]*Document, error) {
	text, err := decodeText(data)
	if err != nil {
		return nil, err
	}
	blocks, err := fencedSpecs(text)
	if err != nil {
		return nil, err
	}
	if blocks == nil {
		blocks = []string{text}
	}
	var docs []*Document
	for _, block := range blocks {
		doc, err := parseOne(block)
		if err != nil {
			return nil, err
		}
		docs = append(docs, doc)
	}
	return docs, nil
}

func parseOne(text string) (*Document, error) {
	root, err := parseTree(text)
	if err != nil {
		return nil, err
	}
	if err := checkHeader(root); err != nil {
		return nil, err
	}
	dropExamples(root)
	if err := checkRefs(root, root, ""); err != nil {
		return nil, err
	}
	data, err := json.Marshal(root)
	if err != nil {
		return nil, fmt.Errorf("the input has a value that JSON cannot hold: %w", err)
	}
	loaded, err := LoadJSON(data)
	if err != nil {
		return nil, fmt.Errorf("the input is not valid OpenAPI: %w", err)
	}
	doc, err := extract(loaded)
	if err != nil {
		return nil, err
	}
	doc.Unknown = unknownKeywords(root)
	return doc, nil
}

// LoadJSON loads any OpenAPI document as it is, and reads no other file or URL.
func LoadJSON(data []byte) (*openapi3.T, error) {
	// The loader reads JSON as YAML. Without the marker its scanner holds the whole text as a possible key, at three times the cost.
	return openapi3.NewLoader().LoadFromData(append([]byte("--- "), data...))
}

var errNotOpenAPI = errors.New(`the input is not an OpenAPI document or a Markdown page with one: it has no "openapi" key`)

func parseTree(text string) (map[string]any, error) {
	var tree any
	switch trimmed := strings.TrimSpace(text); {
	case trimmed == "":
		return nil, errors.New("the input is empty")
	case trimmed[0] == '<':
		return nil, errors.New("the input is an HTML page, perhaps a login or error page, not an OpenAPI document")
	case strings.HasPrefix(trimmed, "//") || strings.HasPrefix(trimmed, "/*"):
		return nil, errors.New("the input starts with a comment, which JSON does not allow")
	case trimmed[0] == '{' || trimmed[0] == '[':
		err := json.Unmarshal([]byte(trimmed), &tree)
		if errors.Is(err, io.ErrUnexpectedEOF) {
			return nil, errors.New("the JSON ends too early: the file is truncated")
		}
		if err != nil {
			return nil, syntaxError("JSON", err)
		}
	case !versionKey.MatchString(text):
		return nil, errNotOpenAPI
	default:
		if err := yaml.Unmarshal([]byte(text), &tree); err != nil {
			return nil, syntaxError("YAML", err)
		}
	}
	tree, err := tidy(tree, 0)
	if err != nil {
		return nil, err
	}
	root, ok := tree.(map[string]any)
	if !ok {
		return nil, errNotOpenAPI
	}
	return root, nil
}

var errTooDeep = fmt.Errorf("the input is nested deeper than the limit of %d levels", MaxDepth)

func syntaxError(language string, err error) error {
	if strings.Contains(err.Error(), "exceeded max depth") {
		return errTooDeep
	}
	return fmt.Errorf("the input is truncated or is not valid %s: %.300s", language, err.Error())
}

// tidy enforces the depth limit, and gives string keys to YAML such as `200:`.
func tidy(node any, depth int) (_ any, err error) {
	if depth > MaxDepth {
		return nil, errTooDeep
	}
	switch node := node.(type) {
	case map[any]any:
		object := make(map[string]any, len(node))
		for key, value := range node {
			object[fmt.Sprint(key)] = value
		}
		return tidy(object, depth)
	case map[string]any:
		for key, value := range node {
			if node[key], err = tidy(value, depth+1); err != nil {
				return nil, err
			}
		}
	case []any:
		for i, value := range node {
			if node[i], err = tidy(value, depth+1); err != nil {
				return nil, err
			}
		}
	}
	return node, nil
}

// dropExamples spares the loader most of the official client's spec.
func dropExamples(root map[string]any) {
	components, _ := root["components"].(map[string]any)
	schemas, _ := components["schemas"].(map[string]any)
	for _, schema := range schemas {
		if schema, ok := schema.(map[string]any); ok {
			delete(schema, "example")
		}
	}
}

func checkHeader(root map[string]any) error {
	if root["swagger"] != nil {
		return errors.New("the input is Swagger 2; convert it to OpenAPI 3 first")
	}
	if root["openapi"] == nil {
		return errNotOpenAPI
	}
	version := fmt.Sprint(root["openapi"])
	if !strings.HasPrefix(version, "3") {
		return fmt.Errorf("the input is OpenAPI %q; only version 3 can be read", version)
	}
	root["openapi"] = "3.0.0"
	if info, ok := root["info"].(map[string]any); ok && info["version"] != nil {
		info["version"] = fmt.Sprint(info["version"]) // YAML reads 1.8 as a number
	}
	return nil
}

// checkRefs makes sure that every $ref under node points into the same document, at something.
func checkRefs(root map[string]any, node any, where string) error {
	switch node := node.(type) {
	case []any:
		for i, value := range node {
			if err := checkRefs(root, value, fmt.Sprintf("%s[%d]", where, i)); err != nil {
				return err
			}
		}
	case map[string]any:
		if ref, ok := node["$ref"].(string); ok {
			ref = strings.TrimSpace(ref) // a docs page folds long ones, and YAML keeps spaces after those
			node["$ref"] = ref
			pointer, local := strings.CutPrefix(ref, "#/")
			if !local {
				return fmt.Errorf("remote $ref %q at %s: only references within the document are followed", ref, strings.TrimPrefix(where, "."))
			}
			if resolve(root, pointer) == nil {
				return fmt.Errorf("dangling $ref %q at %s: the document is incomplete or truncated", ref, strings.TrimPrefix(where, "."))
			}
		}
		for _, key := range slices.Sorted(maps.Keys(node)) {
			if err := checkRefs(root, node[key], where+"."+key); err != nil {
				return err
			}
		}
	}
	return nil
}

// resolve returns what a JSON pointer points at, or nil.
func resolve(node any, pointer string) any {
	for key := range strings.SplitSeq(pointer, "/") {
		object, _ := node.(map[string]any)
		node = object[strings.ReplaceAll(strings.ReplaceAll(key, "~1", "/"), "~0", "~")]
	}
	return node
}
