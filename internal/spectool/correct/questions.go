package correct

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// Question is something that a spec cannot tell, and that a person must answer in the overlay.
type Question struct {
	// Ask is the question, and Answer says how to answer it.
	Ask, Answer string
	// Entries are the endpoints or fields for which it is still open, each in the form of an overlay entry.
	Entries []string
}

// The values of a field's ifIgnored, which says what the wrapper does if the field is set and the server lacks it.
const (
	refuse   = "refuse"   // it fails with errors.ErrUnsupported, as it does for a field that nobody has judged yet
	harmless = "harmless" // it sends the request all the same
	handled  = "handled"  // hand-written code has a rule for the field
)

// notInTag lists, on a field that the wrapper must not let a server ignore, the builds that lack it.
const notInTag = "notin"

var soundsSecret = regexp.MustCompile(`(?i)secret|passw|passphrase|token|credential|private|signature|certificate|otp|verificationcode|cvc|cvv|cardnumber|keys?$`)

// questions needs the marks of finishComments.
func (c *corrector) questions() []Question {
	gets := Question{
		Ask: "Does this GET change anything?",
		Answer: "Until you say, it is taken for a read, and is sent again after a failure. " +
			"Give it `write: true` or `read: true` in api/overlay, as in `endpoints: {PATH: {write: true}}`.",
	}
	secrets := Question{
		Ask: "Does this field hold a secret?",
		Answer: "A secret is removed from errors and logs. " +
			"Give the field `secret: true` or `secret: false` in api/overlay, as in `types: {TYPE: {fields: {KEY: {secret: true}}}}`.",
	}
	ignored := Question{
		Ask: "Does the bill change if a server ignores this field?",
		Answer: "It is in a call that charges, and older servers lack it. If so, give it `ifIgnored: refuse` in api/overlay, " +
			"and if not, `ifIgnored: harmless`, as in `types: {TYPE: {fields: {KEY: {ifIgnored: refuse}}}}`.",
	}
	for _, path := range sortedKeys(c.doc.Paths.Map()) {
		if note := c.overlay.Endpoints[path]; c.doc.Paths.Value(path).Get != nil && !note.Read && !note.Write {
			gets.Entries = append(gets.Entries, "endpoints: "+path)
		}
	}
	inOrders := c.inOrders()
	for _, name := range sortedKeys(c.out.Components.Schemas) {
		object := c.out.Components.Schemas[name].Value
		for _, key := range sortedKeys(object.Properties) {
			field, entry := object.Properties[key], "types: "+name+"."+key
			note := c.notes[field.Value]
			if c.index.sent[name] && note.Secret == nil && soundsSecret.MatchString(key) && holdsText(field) {
				secrets.Entries = append(secrets.Entries, entry)
			}
			if inOrders[object] && note.IfIgnored == "" && field.Value.Extensions[notInKey] != nil {
				ignored.Entries = append(ignored.Entries, entry)
			}
		}
	}
	return slices.DeleteFunc([]Question{gets, secrets, ignored}, func(q Question) bool { return q.Entries == nil })
}

func holdsText(field *openapi3.SchemaRef) bool {
	element := spec.Element(field).Value
	return element.Type == nil || element.Type.Is(openapi3.TypeString)
}

// requestsOf returns the request types of an endpoint's methods.
func (c *corrector) requestsOf(path string) (requests []*openapi3.SchemaRef) {
	for _, m := range c.api.Methods {
		if m.Path == path && m.Request != "" {
			requests = append(requests, c.out.Components.Schemas[m.Request])
		}
	}
	return requests
}

// inOrders returns every schema in the requests of the calls that charge, and of their previews.
func (c *corrector) inOrders() map[*openapi3.Schema]bool {
	schemas := map[*openapi3.Schema]bool{}
	for path, note := range c.overlay.Endpoints {
		if note.Order {
			for _, request := range c.requestsOf(path) {
				walk(request, schemas)
			}
		}
	}
	return schemas
}

// tagIgnored tags the filters of lists and the fields of orders that some build would ignore, for the wrapper to refuse there.
// It needs the marks of finishComments.
func (c *corrector) tagIgnored() {
	objects := c.inOrders()
	for _, m := range c.api.Methods {
		if request := c.out.Components.Schemas[m.Request]; request != nil && (isPaged(request.Value) || strings.HasSuffix(m.Path, "list")) {
			objects[request.Value] = true
		}
	}
	for object := range objects {
		for _, field := range object.Properties {
			lacks, _ := field.Value.Extensions[notInKey].([]string)
			if rule := c.notes[field.Value].IfIgnored; lacks != nil && rule != harmless && rule != handled {
				for _, f := range goFieldsOf(field.Value) {
					f.Tags[notInTag] = strings.Join(lacks, ",")
				}
			}
		}
	}
}

func isPaged(request *openapi3.Schema) bool {
	return request.Properties["page"] != nil && request.Properties["count"] != nil
}

func checkIfIgnored(entry, rule string) error {
	if slices.Contains([]string{"", refuse, harmless, handled}, rule) {
		return nil
	}
	return fmt.Errorf("the overlay has ifIgnored: %s for %s, which is none of %s, %s and %s", rule, entry, refuse, harmless, handled)
}
