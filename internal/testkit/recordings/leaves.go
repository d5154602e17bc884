package recordings

import (
	"encoding/json"
	"fmt"

	"github.com/unibeego/unibee-go/internal/testkit/contract"
)

// Leaves flattens JSON to its non-zero values by path, such as .data.plans[0].plan.id, so that
// null, empty and absent compare as equal. Numbers stay exact. It panics if data is not JSON.
func Leaves(data []byte) map[string]string {
	root, err := contract.Decode(data)
	if err != nil {
		panic(fmt.Sprintf("recordings: %v in %.200q", err, data))
	}
	leaves := map[string]string{}
	var walk func(value any, path string)
	walk = func(value any, path string) {
		switch value := value.(type) {
		case map[string]any:
			for key, item := range value {
				walk(item, path+"."+key)
			}
		case []any:
			for i, item := range value {
				walk(item, fmt.Sprintf("%s[%d]", path, i))
			}
		case nil:
		default:
			if value != "" && value != json.Number("0") && value != false {
				leaves[path] = fmt.Sprint(value)
			}
		}
	}
	walk(root, "")
	return leaves
}
