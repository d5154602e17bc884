package spec

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// valueDigestsKey holds, at the top of the vendored spec, digests of the descriptions and enums that list a field's values.
const valueDigestsKey = "x-value-digests"

// Upstream lists values mostly in words, as "1-active, 2-inactive" or "day|month|year".
var (
	numberedValue = regexp.MustCompile(`(?:^|[^\w.-])(-?\d+)\s*[-:=：]\s*\pL`)
	wordValues    = regexp.MustCompile(`[\w-]+(?:\s*[|｜]\s*[\w-]+)+`)
	word          = regexp.MustCompile(`[\w-]+`)
)

// Values are those that a field can have, by the input.
type Values struct {
	Place
	// Listed are the values of its enum, and those that could be read from its description.
	Listed      []string
	Description string
}

// noteValues returns the fields of from whose list of values is new or has changed, and keeps their digests.
func (d *Document) noteValues(from *Document) (news []Values) {
	isNewest := compareBuilds(from.Info.Version, d.Info.Version) >= 0
	from.eachField(func(id string, at Place, field *openapi3.Schema) {
		element := Element(field.NewRef()).Value
		values := Values{Place: at, Description: strings.Join(strings.Fields(from.descriptions[field]), " ")}
		for _, value := range element.Enum {
			if value != nil {
				values.Listed = append(values.Listed, fmt.Sprint(value))
			}
		}
		text := values.Description + strings.Join(values.Listed, " ")
		if values.Listed == nil {
			values.Listed = valuesIn(values.Description, element)
		}
		everListed := values.Listed != nil || d.valueDigests[id] != ""
		if text != "" && everListed && d.valueDigests.note(id, text, isNewest) {
			news = append(news, values)
		}
	})
	return news
}

func valuesIn(description string, field *openapi3.Schema) (values []string) {
	if field.Type.Is(openapi3.TypeString) {
		return word.FindAllString(wordValues.FindString(description), -1)
	}
	if field.Type.Is(openapi3.TypeInteger) {
		for _, match := range numberedValue.FindAllStringSubmatch(description, -1) {
			values = append(values, match[1])
		}
	}
	return values
}
