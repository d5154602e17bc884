package transport

import (
	"reflect"
	"runtime/debug"
	"strings"
	"sync"
)

var userAgent = sync.OnceValue(func() string {
	info, _ := debug.ReadBuildInfo()
	return "unibee-go/" + moduleVersion(info)
})

// moduleVersion finds this module in a program's build info. A build from a directory has no version.
func moduleVersion(info *debug.BuildInfo) string {
	if info == nil {
		return "devel"
	}
	path := strings.TrimSuffix(reflect.TypeFor[Client]().PkgPath(), "/internal/transport")
	for _, module := range append([]*debug.Module{&info.Main}, info.Deps...) {
		if module.Path != path {
			continue
		}
		if module.Replace != nil {
			module = module.Replace
		}
		if strings.HasPrefix(module.Version, "v") {
			return module.Version
		}
	}
	return "devel"
}
