package spec

import (
	"bytes"
	"context"
	"fmt"

	"github.com/getkin/kin-openapi/openapi3"
	"go.yaml.in/yaml/v3"
)

const fileHeader = "# UniBee's contract as published, faults included. Written by `make update-spec`; see README.md here.\n"

// Load reads a vendored spec.
func Load(data []byte) (*Document, error) {
	text, err := decodeText(data)
	if err != nil {
		return nil, err
	}
	return parseOne(text)
}

// Marshal writes the vendored form: YAML with sorted keys, checked to be valid OpenAPI.
func (d *Document) Marshal() ([]byte, error) {
	d.Extensions = map[string]any{}
	if len(d.Builds) > 0 {
		d.Extensions[buildsKey] = d.Builds
	}
	if d.newest.Outline != nil {
		d.Extensions[newestKey] = d.newest
	}
	for key, ds := range map[string]digests{defaultDigestsKey: d.defaultDigests, valueDigestsKey: d.valueDigests} {
		if len(ds) > 0 {
			d.Extensions[key] = ds
		}
	}
	out := bytes.NewBufferString(fileHeader)
	encoder := yaml.NewEncoder(out)
	encoder.SetIndent(2)
	if err := encoder.Encode(d.T); err != nil {
		return nil, err
	}
	if err := encoder.Close(); err != nil {
		return nil, err
	}

	// A pattern is in the syntax of JavaScript, of which Go's regexp knows only a part.
	if err := d.Validate(context.Background(), openapi3.DisableSchemaDefaultsValidation(), openapi3.DisableSchemaPatternValidation()); err != nil {
		return nil, fmt.Errorf("the merged spec is not valid OpenAPI: %w", err)
	}
	return out.Bytes(), nil
}
