# released.yaml, a build later.
openapi: 3.0.0
info: {title: Test, version: "prod,buildtime:209902010000"}
paths:
  /merchant/pot/list:
    get:
      parameters: [{in: query, name: searchKey, schema: {type: string}}] # its first
      responses:
        200:
          description: ""
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: object
                    properties:
                      pots: {type: array, items: {$ref: "#/components/schemas/unibee.api.bean.Pot"}} # renamed
                      lid: {$ref: "#/components/schemas/unibee.api.bean.detail.Lid"} # moved, and richer
  /merchant/pot/find:
    get:
      parameters:
        - {in: query, name: cups, schema: {type: integer, format: "*int"}} # now a pointer
        - {in: query, name: shelf, schema: {type: integer, format: "*int"}} # was required
        - {in: query, name: shop, schema: {type: integer}} # was required
        - {in: query, name: ids, schema: {type: array, items: {type: integer}}} # a list in a comparable struct
      responses: &nothing {200: {description: ""}}
  /merchant/pot/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [size]
              properties:
                price: {type: integer, format: "*int64"} # was required
                note: {type: string, format: "*string", description: Clears it if empty} # now a pointer
                size: {type: integer} # was a pointer
                maker: {type: object, properties: {name: {type: string}}} # was a string
                metadata: {type: object, additionalProperties: {type: string}}
      responses: *nothing
components:
  schemas:
    unibee.api.bean.Pot: {type: object, properties: {id: {type: integer}, glaze: {type: object, properties: {matte: {type: boolean}}}}}
    unibee.api.bean.detail.Lid: {type: object, properties: {width: {type: integer}, marks: {type: array, items: {type: string}}}}
