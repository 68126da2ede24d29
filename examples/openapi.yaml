openapi: 3.1.0
info:
  title: Authors
  version: 1.0.0
paths:
  /authors:
    get:
      parameters:
        - { name: limit, in: query, schema: { type: integer, minimum: 1, maximum: 100 } }
      responses:
        200:
          description: The first authors
          headers:
            X-Total-Count: { required: true, schema: { type: integer } }
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Author" } }
        400: { $ref: "#/components/responses/Problem" }
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Author" }
      responses:
        201:
          description: The new author
          headers:
            Location: { required: true, schema: { type: string } }
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Author" }
        422: { $ref: "#/components/responses/Problem" }
  /authors/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      responses:
        200:
          description: The author
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Author" }
        404: { $ref: "#/components/responses/Problem" }
    delete:
      responses:
        204: { description: Deleted }
        404: { $ref: "#/components/responses/Problem" }
components:
  responses:
    Problem:
      description: What went wrong
      content:
        application/problem+json:
          schema:
            type: object
            required: [title]
            properties:
              title: { type: string }
  schemas:
    Author:
      type: object
      required: [id, name]
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string, minLength: 1 }
        homepage: { type: string, format: uri }
