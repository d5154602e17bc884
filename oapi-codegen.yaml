# Shared by gen and gen/whop; generate.go names the package, the input and the output.
generate:
  models: true
  client: true
output-options:
  skip-prune: true # the struct of a query is named by an extension, not by a $ref
  prefer-skip-optional-pointer: true # a field asks for its pointer
  user-templates:
    imports.tmpl: internal/spectool/correct/templates/imports.tmpl
    typedef.tmpl: internal/spectool/correct/templates/typedef.tmpl
    client.tmpl: internal/spectool/correct/templates/client.tmpl
    # Requests and results are ordinary schemas, and the transport decodes replies.
    client-with-responses.tmpl: &nothing |
      {{""}}{{/* a blank template would not replace the default */}}
    constants.tmpl: *nothing
    param-types.tmpl: *nothing
    request-bodies.tmpl: *nothing
