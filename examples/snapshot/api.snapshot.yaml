# The shapes of the responses of an API. "ratify-schema drift --accept" updates it, and keeps your edits.
openapi: "3.1.0"
x-ratify-snapshot: 1
info:
  title: API snapshot
  version: "1"
paths:
  /users:
    get:
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  additionalProperties: false
                  required: [id, name]
                  properties:
                    id: { type: number }
                    name: { type: string }
  /users/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string } }
    get:
      responses:
        "200":
          description: ""
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [email, id, joined, name]
                properties:
                  email: { type: string }
                  id: { type: number }
                  joined: { type: string, format: date-time }
                  name: { type: string }
        "404":
          description: ""
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                required: [message]
                properties:
                  message: { type: string }
