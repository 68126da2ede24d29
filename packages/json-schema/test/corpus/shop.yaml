openapi: 3.0.3
info: { title: Shop, version: "1" }
servers: [{ url: /v1 }]
paths:
  /users:
    get:
      tags: [users]
      summary: List users
      parameters:
        - { name: limit, in: query, required: true, schema: { type: integer, maximum: 100 } }
        - { name: ids, in: query, explode: false, schema: { type: array, items: { type: integer } } }
        - {
            name: filter,
            in: query,
            style: deepObject,
            schema: { type: object, properties: { age: { type: integer } } },
          }
        - { name: where, in: query, content: { application/json: { schema: { type: object } } } }
        - { name: x-beta, in: header, schema: { type: boolean } }
        - { name: theme, in: cookie, schema: { type: string, enum: [dark, light] } }
      responses:
        "200":
          description: The users
          headers:
            X-Total: { required: true, schema: { type: integer } }
          content:
            application/json: { schema: { type: array, items: { $ref: "#/components/schemas/User" } } }
            text/csv: { schema: { type: string, pattern: "^id," } }
            application/x-ndjson: { schema: { $ref: "#/components/schemas/User" } }
    post:
      tags: [users]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: "#/components/schemas/User" } }
          application/x-www-form-urlencoded:
            schema: { type: object, required: [name], properties: { name: { type: string }, age: { type: integer } } }
      responses:
        "201": { description: Made }
        4XX: { $ref: "#/components/responses/Problem" }
  /users/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      tags: [users]
      responses:
        "200":
          description: The user
          content:
            application/json: { schema: { $ref: "#/components/schemas/User" } }
        "404": { $ref: "#/components/responses/Problem" }
    delete:
      responses:
        "204": { description: Gone }
        default: { $ref: "#/components/responses/Problem" }
  /files/{name}:
    get:
      parameters:
        - { name: name, in: path, required: true, schema: { type: string } }
      responses:
        "200": { description: The file, content: { "*/*": {} } }
components:
  securitySchemes:
    key: { type: apiKey, in: query, name: apikey }
  responses:
    Problem:
      description: A refusal
      content:
        application/problem+json:
          schema: { type: object, required: [title], properties: { title: { type: string } } }
  schemas:
    User:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, format: int32, readOnly: true }
        name: { type: string }
        bio: { type: string, nullable: true }
        avatar: { type: string, format: byte }
        password: { type: string, writeOnly: true }
    Pet: { type: object, required: [kind], discriminator: { propertyName: kind } }
    Cat: { allOf: [{ $ref: "#/components/schemas/Pet" }, { properties: { lives: { type: integer } } }] }
    Dog: { allOf: [{ $ref: "#/components/schemas/Pet" }, { properties: { bark: { type: string } } }] }
    AnyPet: { oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }] }
