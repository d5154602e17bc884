package spec

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A part is a kind of object in an OpenAPI document.
type part struct {
	// understood are the keywords that the generator acts on, and that hold no further parts.
	understood string
	// ignored are those that cannot change what a client must send or read. So are all that start with x-.
	ignored string
	// holds gives the part that a keyword holds one or a list of, and holdsByName the part that it holds a map of.
	holds, holdsByName map[string]string
}

// parts lists every keyword that the generator knows. The report names any other.
var parts = map[string]part{
	"path": {
		understood: "put patch delete head options trace", // an endpoint with such a method is skipped
		ignored:    "summary description",
		holds:      map[string]string{"get": "operation", "post": "operation", "parameters": "parameter"},
	},
	"operation": {
		understood:  "deprecated",
		ignored:     "summary description tags operationId externalDocs security callbacks",
		holds:       map[string]string{"parameters": "parameter", "requestBody": "body"},
		holdsByName: map[string]string{"responses": "body"},
	},
	"parameter": {
		understood: "name in required deprecated style explode content",
		ignored:    "description example examples allowEmptyValue allowReserved",
		holds:      map[string]string{"schema": "schema"},
	},
	"body": {
		ignored:     "description required headers links",
		holdsByName: map[string]string{"content": "media"},
	},
	"media": {
		ignored: "example examples encoding", // an encoding is for forms, which are skipped
		holds:   map[string]string{"schema": "schema"},
	},
	"schema": {
		understood: "type format nullable required default enum readOnly deprecated",
		// The server checks the limits on a value.
		ignored: "title description example examples externalDocs xml $comment $schema writeOnly " +
			"minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern " +
			"minItems maxItems uniqueItems minProperties maxProperties not",
		holds:       map[string]string{"items": "schema", "additionalProperties": "schema", "allOf": "schema", "anyOf": "schema", "oneOf": "schema"},
		holdsByName: map[string]string{"properties": "schema"},
	},
	"reference": {understood: "$ref", ignored: "title summary description example examples"},
}

// keywordCheck walks the /merchant paths of a document as it was read, and all that they refer to.
type keywordCheck struct {
	root     map[string]any
	followed map[string]bool
	unknown  []string
}

// unknownKeywords names each use of a keyword that the generated code will take no account of.
func unknownKeywords(root map[string]any) []string {
	c := keywordCheck{root: root, followed: map[string]bool{}}
	paths, _ := root["paths"].(map[string]any)
	for _, path := range slices.Sorted(maps.Keys(paths)) {
		if strings.HasPrefix(path, "/merchant/") {
			c.walk(paths[path], "path", path)
		}
	}
	return c.unknown
}

func (c *keywordCheck) walk(node any, kind, where string) {
	list, _ := node.([]any)
	for i, item := range list {
		c.walk(item, kind, fmt.Sprintf("%s[%d]", where, i))
	}
	object, _ := node.(map[string]any)
	if ref, ok := object["$ref"].(string); ok {
		if !c.followed[ref] {
			c.followed[ref] = true
			c.walk(resolve(c.root, strings.TrimPrefix(ref, "#/")), kind, strings.TrimPrefix(ref, SchemaPrefix))
		}
		kind, where = "reference", where+", beside $ref"
	}
	c.checkCombinations(object, kind, where)

	p := parts[kind]
	for _, keyword := range slices.Sorted(maps.Keys(object)) {
		switch value := object[keyword]; {
		case p.holds[keyword] != "":
			c.walk(value, p.holds[keyword], where+"."+keyword)
		case p.holdsByName[keyword] != "":
			named, _ := value.(map[string]any)
			for _, name := range slices.Sorted(maps.Keys(named)) {
				c.walk(named[name], p.holdsByName[keyword], where+"."+name)
			}
		case !strings.HasPrefix(keyword, "x-") && !hasWord(p.understood, keyword) && !hasWord(p.ignored, keyword):
			c.unknown = append(c.unknown, where+": "+keyword)
		}
	}
}

// checkCombinations names the uses of known keywords that the generated code leaves out, though it works without them.
func (c *keywordCheck) checkCombinations(object map[string]any, kind, where string) {
	name, _ := object["name"].(string)
	if kind == "parameter" && object["in"] == "header" && object["required"] != true && !isStandardHeader(name) {
		c.unknown = append(c.unknown, fmt.Sprintf("%s: the optional header %s, which WithHeader can send", where, name))
	}
	named, _ := object["properties"].(map[string]any)
	others, _ := object["additionalProperties"].(map[string]any)
	if kind == "schema" && len(named) > 0 && (others != nil || object["additionalProperties"] == true) {
		c.unknown = append(c.unknown, where+": additionalProperties beside properties")
	}
}

func hasWord(words, word string) bool { return slices.Contains(strings.Fields(words), word) }
