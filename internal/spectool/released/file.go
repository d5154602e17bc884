package released

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
)

const header = `# The generated Go API as it was last released, which the generator keeps. Written by ` + "`make release`" + `.
#
#   commit HASH                        what make compat compares with
#   method NAME PATH REQUEST RESULT    a REQUEST of - is none
#   route PATH VERB [write]
#   type NAME UNDERLYING [SCHEMA]
#   field TYPE.NAME GOTYPE KEY [always|omit|never]
#   const NAME TYPE VALUE
#   alias NAME TYPE                    NAME is in package unibee

`

// Marshal writes a line for each thing in the API, in a fixed order.
func (a *API) Marshal() []byte {
	out := bytes.NewBufferString(header)
	line := func(words ...string) { out.WriteString(strings.TrimSpace(strings.Join(words, " ")) + "\n") }
	if a.Commit != "" {
		line("commit", a.Commit)
	}
	for _, name := range sortedKeys(a.Methods) {
		m := a.Methods[name]
		line("method", name, m.Path, cmp.Or(m.Request, "-"), m.Result)
	}
	for _, path := range sortedKeys(a.Routes) {
		if route := a.Routes[path]; route.Write {
			line("route", path, route.Verb, "write")
		} else {
			line("route", path, route.Verb)
		}
	}
	for _, name := range sortedKeys(a.Types) {
		line("type", name, a.Types[name].Underlying, a.Types[name].Source)
		for _, f := range a.Fields(name) {
			line("field", name+"."+f.Name, f.Type, f.Key, f.Role)
		}
	}
	for _, name := range sortedKeys(a.Constants) {
		line("const", name, a.Constants[name].Type, a.Constants[name].Value)
	}
	for _, name := range sortedKeys(a.Aliases) {
		line("alias", a.Aliases[name], name)
	}
	return out.Bytes()
}

// Parse reads what Marshal wrote.
func Parse(data []byte) (*API, error) {
	a := New()
	for i, line := range strings.Split(strings.TrimPrefix(string(data), "\ufeff"), "\n") {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' && !a.parseLine(line) {
			return nil, fmt.Errorf("line %d is not as `make release` writes it: %q", i+1, line)
		}
	}
	return a, nil
}

func (a *API) parseLine(line string) bool {
	w := strings.Fields(line)
	n := len(w)
	w = append(w, "", "") // the last word can be optional
	switch {
	case w[0] == "commit" && n == 2:
		a.Commit = w[1]
	case w[0] == "method" && n == 5:
		a.Methods[w[1]] = Method{Name: w[1], Path: w[2], Request: strings.TrimPrefix(w[3], "-"), Result: w[4]}
	case w[0] == "route" && (n == 3 || n == 4):
		a.Routes[w[1]] = Route{Verb: w[2], Write: w[3] == "write"}
		return slices.Contains([]string{"GET", "POST"}, w[2]) && slices.Contains([]string{"", "write"}, w[3])
	case w[0] == "type" && (n == 3 || n == 4):
		a.Types[w[1]] = &Type{Underlying: w[2], Source: w[3]}
	case w[0] == "field" && (n == 4 || n == 5) && slices.Contains([]string{"", Always, Omit, Never}, w[4]):
		parent, name, _ := strings.Cut(w[1], ".")
		if !a.IsStruct(parent) || name == "" {
			return false
		}
		a.Types[parent].Fields = append(a.Fields(parent), Field{Name: name, Type: w[2], Key: w[3], Role: w[4]})
	case w[0] == "const" && n >= 4:
		_, value, _ := strings.Cut(line, " "+w[1]+" "+w[2]+" ") // a string can have spaces
		a.Constants[w[1]] = Constant{Type: w[2], Value: value}
	case w[0] == "alias" && n == 3:
		a.Aliases[w[2]] = w[1]
	default:
		return false
	}
	return true
}
