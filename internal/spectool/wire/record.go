package main

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
)

const header = `# What each released method sends. "make compat" and "make update-spec" hold the client to it.
# Written by "make release", and after a deliberate correction by "make accept-requests".
#
#   METHOD zero REQUEST      with no field set
#   METHOD full REQUEST      with every released field set, but for those that turn a GET into a POST
#   METHOD nested REQUEST    with those too
#
# A method of the wrapper is listed with its own request, and without the reads that it makes on the way.

`

// filling is how much of a method's request is set.
type filling string

const (
	zero   filling = "zero"
	full   filling = "full"
	nested filling = "nested"
)

// call is one use of a method, such as Plans.List or API.PlanList.
type call struct {
	method  string
	filling filling
}

func (c call) String() string { return c.method + " " + string(c.filling) }

func (c call) compare(other call) int { return cmp.Compare(c.String(), other.String()) }

// nothingSent stands for the request of a call that ends without one.
const nothingSent = "nothing"

// record holds the request of each call: the HTTP method, the path with its query, and the body.
type record map[call]string

func readRecord(file string) (record, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	r := record{}
	for i, line := range strings.Split(strings.TrimPrefix(string(data), "\ufeff"), "\n") {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		words := strings.SplitN(line, " ", 3)
		if len(words) < 3 || !slices.Contains([]filling{zero, full, nested}, filling(words[1])) {
			return nil, fmt.Errorf("%s: line %d is not as `make release` writes it: %.80q", file, i+1, line)
		}
		r[call{words[0], filling(words[1])}] = words[2]
	}
	return r, nil
}

func (r record) marshal() []byte {
	out := bytes.NewBufferString(header)
	for _, c := range slices.SortedFunc(maps.Keys(r), call.compare) {
		fmt.Fprintln(out, c, r[c])
	}
	return out.Bytes()
}

// withoutRepeats leaves out the calls that send the same as the full one of their method.
func (r record) withoutRepeats() record {
	short := maps.Clone(r)
	maps.DeleteFunc(short, func(c call, request string) bool { return c.filling != full && request == r[call{c.method, full}] })
	return short
}

// changesIn describes each request of r that now has in another form, or lacks.
func (r record) changesIn(now record) (changes []string) {
	for _, c := range slices.SortedFunc(maps.Keys(r), call.compare) {
		if sent := cmp.Or(now[c], nothingSent); sent != r[c] {
			changes = append(changes, fmt.Sprintf("%s: %s", c, difference(r[c], sent)))
		}
	}
	return changes
}

var requestPart = regexp.MustCompile(`[^ ?&,{}]+`)

// difference names only the parts that differ, since a request can be long.
func difference(was, now string) string {
	onlyIn := func(one, other string) string {
		shared := requestPart.FindAllString(other, -1)
		parts := slices.DeleteFunc(requestPart.FindAllString(one, -1), func(part string) bool { return slices.Contains(shared, part) })
		return strings.Join(parts, " ")
	}
	lost, gained := onlyIn(was, now), onlyIn(now, was)
	if lost == "" && gained == "" {
		return fmt.Sprintf("was %s, and is now %s", was, now)
	}
	if lost == "" {
		return "gains " + gained
	}
	if gained == "" {
		return "loses " + lost
	}
	return fmt.Sprintf("loses %s, and gains %s", lost, gained)
}
