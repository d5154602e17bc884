# Shared by gen and gen/whop; internal/spectool/emit and generate.go name the package, the input and the output.
generate:
  models: true
  client: true
output-options:
  skip-prune: true # the struct of a query is named by an extension, not by a $ref
  prefer-skip-optional-pointer: true # a field asks for its pointer
  user-templates:
    imports.tmpl: internal/spectool/emit/templates/imports.tmpl
    typedef.tmpl: internal/spectool/emit/templates/typedef.tmpl
    client.tmpl: internal/spectool/emit/templates/client.tmpl
    # Requests and results are ordinary schemas, and the transport decodes replies.
    client-with-responses.tmpl: &nothing |
      {{""}}{{/* a blank template would not replace the default */}}
    constants.tmpl: *nothing
    param-types.tmpl: *nothing
    request-bodies.tmpl: *nothing
