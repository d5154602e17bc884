package spec

import (
	"maps"
	"slices"
	"strings"
)

// newestKey holds, at the top of the vendored spec, the outline of the newest whole spec that was merged.
// The vendored spec also has what only older builds have, so it cannot tell by itself what a build has newly lost.
const newestKey = "x-newest"

// noteNewest returns what the newest whole spec so far has and the whole spec from lacks, if from is to take its place.
func (d *Document) noteNewest(from *Document) (lost []Place) {
	next := from.newest // set if from is a vendored spec
	if next.Outline == nil {
		next = from.outline("newest")
	}
	// Only the hosted service dates its builds. Of two self-hosted servers, neither is known to be the later.
	if !next.KeepsChanging() || next.Before(d.newest) {
		return nil
	}
	lost = slices.DeleteFunc(d.newest.lostIn(next), func(at Place) bool {
		return slices.ContainsFunc(from.Skipped, func(line string) bool { return strings.Contains(line, " "+at.Path+": ") })
	})
	d.newest = next
	return lost
}

// lostIn returns the endpoints and fields that b has and next lacks. A field of a shared schema comes once.
func (b Build) lostIn(next Build) (lost []Place) {
	seen := map[[2]string]bool{}
	var compare func(key, nextKey string, at Place)
	compare = func(key, nextKey string, at Place) {
		if seen[[2]string{key, nextKey}] {
			return
		}
		seen[[2]string{key, nextKey}] = true
		had, _ := b.Fields(key)
		has, _ := next.Fields(nextKey)
		for _, field := range had {
			// The server and the client read a key whatever the case of its first letter.
			i := slices.IndexFunc(has, func(f Field) bool {
				return strings.EqualFold(f.Name[:1], field.Name[:1]) && f.Name[1:] == field.Name[1:]
			})
			if i < 0 {
				lost = append(lost, at.field(field.Name))
			} else if has[i].Holds != "" {
				compare(field.Holds, has[i].Holds, at.field(field.Name))
			}
		}
	}
	for _, key := range slices.Sorted(maps.Keys(b.Outline)) {
		path, isEndpoint := strings.CutSuffix(key, ResultKey(""))
		if !isEndpoint {
			continue
		}
		if serves, known := next.Serves(path); serves {
			compare(RequestKey(path), RequestKey(path), Place{Path: path})
			compare(key, key, Place{Path: path, InResult: true})
		} else if known {
			lost = append(lost, Place{Path: path})
		}
	}
	return lost
}
