package emit

import (
	"bytes"
	"cmp"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"

	"golang.org/x/tools/imports"

	"github.com/unibeego/unibee-go/internal/spectool/released"
)

// The files of package gen.
const (
	clientFile   = "gen/client.gen.go"
	requestsFile = "gen/requests.gen.go"
	resultsFile  = "gen/results.gen.go"
	typesFile    = "gen/types.gen.go" // the models and enums that requests and results share
)

// split deals the declarations in oapi-codegen's one file out to those of package gen.
func split(source string, api *released.API) (map[string][]byte, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, "gen.go", source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, fmt.Errorf("the generated code does not parse: %w", err)
	}
	text := func(from, to token.Pos) string {
		return source[positions.Position(from).Offset:positions.Position(to).Offset]
	}

	homes := map[string]string{"Client": clientFile, "NewClient": clientFile, "Option": clientFile}
	for _, m := range api.Methods {
		homes[m.Request], homes[m.Result] = requestsFile, resultsFile
	}
	delete(homes, "")

	end := file.Decls[0].End() // of the imports
	parts := map[string]*bytes.Buffer{clientFile: bytes.NewBufferString(text(file.FileStart, end))}
	for _, name := range []string{requestsFile, resultsFile, typesFile} {
		parts[name] = bytes.NewBufferString(text(file.FileStart, file.Doc.Pos()) + text(file.Package, end))
	}
	for _, decl := range file.Decls[1:] {
		parts[cmp.Or(homes[subject(decl)], typesFile)].WriteString("\n" + text(end, decl.End()))
		end = decl.End()
	}

	files := map[string][]byte{}
	for name, part := range parts {
		if files[name], err = imports.Process(name, part.Bytes(), nil); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// subject names the type or function that decl declares, or the type that it is a method of.
func subject(decl ast.Decl) string {
	for node := range ast.Preorder(decl) {
		switch node := node.(type) {
		case *ast.TypeSpec:
			return node.Name.Name
		case *ast.FuncDecl:
			if node.Recv == nil {
				return node.Name.Name
			}
			receiver := node.Recv.List[0].Type
			if pointer, ok := receiver.(*ast.StarExpr); ok {
				receiver = pointer.X
			}
			return fmt.Sprint(receiver)
		}
	}
	return ""
}
