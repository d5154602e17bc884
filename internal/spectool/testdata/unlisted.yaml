# An endpoint that a server shows in /api.json, and not in the spec from which the named builds were outlined.
openapi: 3.0.0
info: {version: 1.2.0}
paths:
  /merchant/task/list:
    get:
      responses:
        200:
          description: ""
          content:
            application/json:
              schema:
                type: object
                properties:
                  code: {type: integer}
                  data: {type: object, properties: {total: {type: integer}}}
