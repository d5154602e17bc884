package transport

import (
	stdjson "encoding/json"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// field is a parameter that no generated type has.
type field struct {
	name  string
	value jsontext.Value
}

// Field adds a parameter to a call, or replaces the one of that name. The value is encoded at once, by encoding/json.
func Field(name string, value any) Option {
	encoded, err := stdjson.Marshal(value)
	if name == "" || !utf8.ValidString(name) {
		err = errors.New("that is not a name")
	}
	return func(c *Config) error {
		if err != nil {
			return fmt.Errorf("WithField: %q: %w", name, err)
		}
		c.fields = slices.DeleteFunc(slices.Clone(c.fields), func(f field) bool { return f.name == name })
		c.fields = append(c.fields, field{name, encoded})
		return nil
	}
}

// Fields returns what Field has set, by name.
func (c *Config) Fields() map[string]jsontext.Value {
	fields := map[string]jsontext.Value{}
	for _, f := range c.fields {
		fields[f.name] = f.value
	}
	return fields
}

// form gives the field as a query or a form has it. Both services want [] after the name of a list.
func (f field) form() (name string, values []string, err error) {
	name, items := f.name, []jsontext.Value{f.value}
	if f.value.Kind() == '[' {
		name, items = strings.TrimSuffix(name, "[]")+"[]", nil
		if err := json.Unmarshal(f.value, &items); err != nil {
			return "", nil, err
		}
	}
	for _, item := range items {
		text, kind := string(item), item.Kind()
		if kind == 'n' {
			continue
		}
		if kind == '{' || kind == '[' {
			return "", nil, fmt.Errorf("%q is nested, which only a JSON body can be", f.name)
		}
		if kind == '"' {
			if err := json.Unmarshal(item, &text); err != nil {
				return "", nil, err
			}
		}
		values = append(values, text)
	}
	return name, values, nil
}

// intoQuery returns query with f in place of any parameter of its name.
func (f field) intoQuery(query string) (string, error) {
	name, values, err := f.form()
	pairs := slices.DeleteFunc(strings.Split(query, "&"), func(pair string) bool {
		key, _, _ := strings.Cut(pair, "=")
		key, _ = url.QueryUnescape(key) // one that is malformed is not f's
		return pair == "" || strings.TrimSuffix(key, "[]") == strings.TrimSuffix(name, "[]")
	})
	for _, value := range values {
		pairs = append(pairs, url.QueryEscape(name)+"="+url.QueryEscape(value))
	}
	return strings.Join(pairs, "&"), err
}
