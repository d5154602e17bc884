# Made-up endpoints with shapes that OpenAPI allows and the vendored spec does not have yet.
openapi: 3.1.0
info: {title: Test, version: "prod,buildtime:209901010000"}
paths:
  /merchant/tree/new:
    post:
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [size, code, ids, options]
              properties:
                tree: &tree {$ref: "#/components/schemas/unibee.api.bean.Tree"}
                size: {type: integer, minimum: 5, maximum: 9}
                code: {type: string, minLength: 3, maxLength: 3, pattern: "^[A-Z]+$"}
                ids: {type: array, minItems: 3, maxItems: 3, items: {type: integer}}
                options: {type: object, properties: {depth: {type: integer}}}
      responses: {200: {description: "", content: {application/json: {schema: {type: object, properties: {data: *tree}}}}}}
  /merchant/tree/all:
    get:
      parameters:
        - {in: query, name: kind, required: true, schema: {type: string, enum: [oak, ash]}}
        - {in: query, name: height, schema: {type: [number, "null"]}}
      responses: {200: {description: "", content: {application/json: {schema: {type: object, properties: {data: {type: array, items: *tree}}}}}}}
  /merchant/tree/count:
    get:
      responses: {200: {description: "", content: {application/json: {schema: {type: object, properties: {data: {type: integer}}}}}}}
  /merchant/tree/tally:
    get:
      responses:
        200: {description: "", content: {application/json: {schema: {type: object, properties: {data: {type: object, additionalProperties: {type: integer}}}}}}}
  /merchant/tree/anything:
    get:
      responses:
        200: {description: "", content: {application/json: {schema: {type: object, properties: {data: &any {$ref: "#/components/schemas/interface"}}}}}}
  /merchant/tree/fell:
    post:
      responses: {200: {description: ""}}
  /merchant/tree/plant:
    post:
      requestBody:
        content:
          application/json; charset=utf-8:
            schema: {allOf: [&seed {$ref: "#/components/schemas/Seed"}], required: [depth], properties: {depth: {type: integer}, spare: *seed}}
      responses:
        201: {description: "", content: {application/json; charset=utf-8: {schema: {type: object, properties: {data: *seed}}}}}
  /merchant/tree/photo:
    get:
      responses: {200: {description: "", content: {image/png: {}}}}
components:
  schemas:
    Seed:
      type: object
      required: [seedId]
      properties:
        seedId: {type: integer, readOnly: true}
        origin: {allOf: [*tree], readOnly: true}
        setting: {}
    interface: {type: object}
    unibee.api.bean.Tree:
      type: object
      properties:
        type: {type: integer, enum: [1, 2]}
        2fa: {type: boolean}
        planted-at: {type: string, format: date-time}
        note: {type: [string, "null"]}
        parent: {anyOf: [*tree, {type: "null"}]}
        branches: {type: array, items: *tree}
        byName: {type: object, additionalProperties: *tree}
        grid: {type: array, format: "[][]int64", items: {type: array, items: {type: integer}}}
        free: {type: object}
        things: {type: array, items: *any}
        leaves: {type: array, items: {type: object, properties: {tags: {type: object, additionalProperties: {type: array, items: {type: string}}}}}}
