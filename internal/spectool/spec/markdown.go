package spec

import (
	"errors"
	"regexp"
	"strings"
)

var (
	openingFence = regexp.MustCompile("^( {0,3})(`{3,}|~{3,})")
	versionKey   = regexp.MustCompile(`(?m)(^(openapi|swagger)|"(openapi|swagger)")\s*:`)
)

// fencedSpecs returns the OpenAPI documents in a Markdown page's code blocks.
// Text that has none is not a docs page, and gives nil.
func fencedSpecs(text string) ([]string, error) {
	var specs []string
	var block strings.Builder
	var fence, indent string
	for line := range strings.Lines(text) {
		trimmed := strings.TrimSpace(line)
		switch {
		case fence == "":
			if m := openingFence.FindStringSubmatch(line); m != nil {
				indent, fence = m[1], m[2]
			}
		case strings.HasPrefix(trimmed, fence) && strings.Trim(trimmed, fence[:1]) == "" && openingFence.MatchString(line):
			if versionKey.MatchString(block.String()) {
				specs = append(specs, block.String())
			}
			fence = ""
			block.Reset()
		default:
			block.WriteString(strings.TrimPrefix(line, indent))
		}
	}
	if versionKey.MatchString(block.String()) {
		return nil, errors.New("the page's OpenAPI block is never closed: the file is truncated")
	}
	return specs, nil
}
