# A made-up endpoint with each of upstream's habits.
openapi: 3.0.0
info: {title: Test, version: "prod,buildtime:209901010000"}
paths:
  /merchant/tea/list:
    get:
      summary: Lists the teas
      parameters:
        - {in: query, name: shopIds, schema: {type: array, format: "[]uint64", items: {type: integer, format: uint64}}}
      responses: &replies
        200:
          description: ""
          content:
            application/json:
              schema:
                type: object
                properties:
                  code: {type: integer, format: int}
                  data:
                    type: object
                    properties:
                      teas: {type: array, items: {$ref: "#/components/schemas/unibee.api.bean.Tea"}}
  /merchant/tea/edit:
    post:
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [teaId]
              properties:
                teaId: {type: integer, format: int}
                note: {type: string, format: "*string", description: What it tastes of}
                cups: {type: array, format: "*[]int", items: {type: array, format: "[]int", items: {type: integer, format: int}}}
      responses: *replies
components:
  schemas:
    interface: {type: object}
    unibee.api.bean.Tea:
      type: object
      properties:
        amount: {type: integer, format: int}
        rate: {type: number, format: float64}
        metadata: {type: object, additionalProperties: {$ref: "#/components/schemas/interface"}}
