# Made-up endpoints as they were released. moved-on.yaml changes them in each way that upstream has.
openapi: 3.0.0
info: {title: Test, version: "prod,buildtime:209901010000"}
paths:
  /merchant/pot/list:
    get:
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
                      pots: {type: array, items: {$ref: "#/components/schemas/unibee.api.bean.PotSimplify"}}
                      lid: {$ref: "#/components/schemas/unibee.api.bean.Lid"}
  /merchant/pot/find:
    get:
      parameters:
        - {in: query, name: cups, schema: {type: integer}}
        - {in: query, name: shelf, required: true, schema: {type: integer}}
        - {in: query, name: shop, required: true, schema: {type: integer}}
      responses: &nothing {200: {description: ""}}
  /merchant/pot/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [price]
              properties:
                price: {type: integer}
                note: {type: string}
                size: {type: integer, format: "*int"}
                maker: {type: string}
      responses: *nothing
components:
  schemas:
    unibee.api.bean.PotSimplify: {type: object, properties: {id: {type: integer}, colour: {type: string}, glaze: {type: string}}}
    unibee.api.bean.Lid: {type: object, properties: {width: {type: integer}}}
