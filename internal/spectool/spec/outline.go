package spec

import (
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
)

// buildsKey holds the named builds, at the top of the vendored spec.
const buildsKey = "x-builds"

var plainBuildName = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9 ._-]{0,39}$`) // it goes into Go comments

// Build is a server that the generated comments speak of. The merged spec is a union, and forgets
// who had what, so each build keeps an outline of its own spec.
type Build struct {
	Name string `json:"name" yaml:"name"`
	// Version is that of its spec if that has a build time, as only the hosted service's does.
	Version string `json:"version,omitempty" yaml:"version,omitempty"`
	// Outline lists the fields of each object. A required one is written field!, and one that holds
	// objects field:key, with their key here.
	Outline map[string]string `json:"outline" yaml:"outline"`
}

// unlisted are the groups of endpoints that a server shows in /api.json, and leaves out of the spec that it gives to SDKs.
var unlisted = []string{"/merchant/oss/", "/merchant/task/"}

func unlistedGroup(path string) string {
	for _, group := range unlisted {
		if strings.HasPrefix(path, group) {
			return group
		}
	}
	return ""
}

// Serves reports whether the build has an endpoint, and whether its outline can tell.
func (b Build) Serves(path string) (serves, known bool) {
	_, serves = b.Outline[ResultKey(path)]
	group := unlistedGroup(path)
	if serves || group == "" {
		return serves, true
	}
	for key := range b.Outline {
		if strings.HasPrefix(key, group) {
			return false, true
		}
	}
	return false, false
}

// KeepsChanging reports whether the server keeps changing, so that it may have gained what its outline lacks.
func (b Build) KeepsChanging() bool { return b.Version != "" }

// Before reports whether other keeps changing, and b is not known to be as recent.
func (b Build) Before(other Build) bool {
	return other.KeepsChanging() && compareBuilds(b.Version, other.Version) < 0
}

// SameAs reports whether two outlines are of one server, from either of its specs.
func (b Build) SameAs(other Build) bool {
	for _, pair := range [][2]Build{{b, other}, {other, b}} {
		for key, fields := range pair[0].Outline {
			theirs, found := pair[1].Outline[key]
			inEverySpec := strings.HasPrefix(key, "/") && unlistedGroup(key) == ""
			if (found && theirs != fields) || (!found && inEverySpec) {
				return false
			}
		}
	}
	return true
}

// RequestKey is the key of an endpoint's request in an outline.
func RequestKey(path string) string { return path + "#request" }

// ResultKey is the key of the data in an endpoint's reply.
func ResultKey(path string) string { return path + "#result" }

// Field is a field in an outline.
type Field struct {
	Name     string
	Required bool
	// Holds is the key of the objects in it, if there are any.
	Holds string
}

// Fields returns the fields of the object with this key.
func (b Build) Fields(key string) (fields []Field, found bool) {
	line, found := b.Outline[key]
	for word := range strings.FieldsSeq(line) {
		var field Field
		field.Name, field.Holds, _ = strings.Cut(word, ":")
		field.Name, field.Required = strings.CutSuffix(field.Name, "!")
		if field.Name != "" {
			fields = append(fields, field)
		}
	}
	return fields, found
}

// Name declares d to be the whole spec of the named build.
func (d *Document) Name(name string) error {
	d.Builds = []Build{d.outline(name)}
	return checkBuildName(name)
}

func (d *Document) outline(name string) Build {
	build := Build{Name: name, Outline: map[string]string{}}
	if buildTime.MatchString(d.Info.Version) {
		build.Version = d.Info.Version
	}
	for path, item := range d.Paths.Map() {
		request, result := requestAndResult(item)
		build.add(RequestKey(path), request)
		build.add(ResultKey(path), result)
	}
	return build
}

func (b Build) add(key string, object *openapi3.Schema) {
	if _, done := b.Outline[key]; done {
		return
	}
	b.Outline[key] = "" // for objects that contain themselves
	names := slices.Sorted(maps.Keys(object.Properties))
	for i, name := range names {
		if slices.Contains(object.Required, name) {
			names[i] += "!"
		}
		if element := Element(object.Properties[name]); len(element.Value.Properties) > 0 {
			holds := objectKey(element, key+"."+name)
			b.add(holds, element.Value)
			names[i] += ":" + holds
		}
	}
	b.Outline[key] = strings.Join(names, " ")
}

func checkBuildName(name string) error {
	if !plainBuildName.MatchString(name) {
		return fmt.Errorf("the build name %q is not up to 40 letters, digits, spaces and . _ -", name)
	}
	return nil
}

func (d *Document) readBuilds(extensions map[string]any) error {
	for key, target := range map[string]any{buildsKey: &d.Builds, newestKey: &d.newest} {
		data, err := json.Marshal(extensions[key])
		if err == nil {
			err = json.Unmarshal(data, target)
		}
		if err != nil {
			return fmt.Errorf("%s does not hold outlines of builds: %w", key, err)
		}
	}
	for _, build := range d.Builds {
		if err := checkBuildName(build.Name); err != nil {
			return err
		}
	}
	return nil
}

// addBuilds puts a new name last, and replaces the outline of a known one.
func (d *Document) addBuilds(builds []Build) {
	for _, build := range builds {
		if i := slices.IndexFunc(d.Builds, func(b Build) bool { return b.Name == build.Name }); i >= 0 {
			d.Builds[i] = build
		} else {
			d.Builds = append(d.Builds, build)
		}
	}
}
