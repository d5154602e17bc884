package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/unibeego/unibee-go/internal/spectool/correct"
	"github.com/unibeego/unibee-go/internal/spectool/spec"
)

// news are the lines of the report that say what a change of the spec means for the Go code.
type news struct {
	lostAndUsed, lost, deprecated []string
	withoutConstant, values       []string
}

func (p project) news(ctx context.Context, changes spec.Changes, result *correct.Result) (n news, _ error) {
	overlay, err := p.overlay()
	if err != nil {
		return n, err
	}
	var used uses
	if len(changes.Lost)+len(changes.Deprecated) > 0 {
		if used, err = p.uses(ctx); err != nil {
			return n, err
		}
	}
	for _, at := range changes.Lost {
		if symbol := result.Symbol(at); used.of(symbol) != nil {
			n.lostAndUsed = append(n.lostAndUsed, lineFor(at, symbol, used))
		} else {
			n.lost = append(n.lost, lineFor(at, symbol, nil))
		}
	}
	for _, at := range changes.Deprecated {
		n.deprecated = append(n.deprecated, lineFor(at, result.Symbol(at), used))
	}
	for _, values := range changes.Values {
		symbol := result.Symbol(values.Place)
		line := lineFor(values.Place, symbol, nil) + " can be " + strings.Join(values.Listed, ", ")
		if values.Description != "" {
			line += fmt.Sprintf(" (%q)", values.Description)
		}
		if lacks := result.WithoutConstant(symbol.Enum, values.Listed); symbol.Enum != "" && len(lacks) > 0 {
			n.withoutConstant = append(n.withoutConstant,
				fmt.Sprintf("%s in %s has no constant for %s. %s", symbol.Enum, overlay.File("enums: "+symbol.Enum), strings.Join(lacks, ", "), line))
		} else {
			n.values = append(n.values, line)
		}
	}
	slices.Sort(n.withoutConstant)
	return n, nil
}

// lineFor names a place in Go's terms and in upstream's, with the files that use it.
func lineFor(at spec.Place, symbol correct.Symbol, used uses) string {
	line := at.String()
	if symbol.Names != nil {
		if len(at.Keys) > 1 { // many endpoints lead to the object, and the first says nothing of it
			line = at.Keys[len(at.Keys)-1]
		}
		line = fmt.Sprintf("%s (%s)", strings.Join(symbol.Names, " and "), line)
	}
	if files := used.of(symbol); files != nil {
		line += ", used in " + strings.Join(files, ", ")
	}
	return line
}
