openapi: 3.1.0
info: { title: Exchanges, version: 1.0.0 }
paths:
  /users:
    get: &search
      parameters:
        - { name: limit, in: query, schema: { type: integer, maximum: 100 } }
        - { name: ids, in: query, explode: false, schema: &integers { type: array, items: { type: integer } } }
        - { name: id, in: query, schema: *integers }
        - { name: piped, in: query, style: pipeDelimited, explode: false, schema: *integers }
        - { name: spaced, in: query, style: spaceDelimited, explode: false, schema: *integers }
        - name: filter
          in: query
          style: deepObject
          explode: true
          schema: { type: object, properties: { age: { type: integer } } }
        - { name: X-Page, in: header, schema: { type: integer } }
      responses:
        200:
          description: The users
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/User" } }
        400: &problem
          description: What went wrong
          content:
            application/json:
              schema: { type: object, required: [title] }
    post:
      requestBody:
        required: true
        content:
          application/json: &newUser
            schema:
              type: object
              required: [name]
              properties: { name: { type: string }, age: { type: integer } }
          application/x-www-form-urlencoded: *newUser
      responses:
        201:
          description: Created
          content: &user
            application/json:
              schema: { $ref: "#/components/schemas/User" }
  /refused:
    get: *search
  /users/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get: &find
      responses:
        200:
          description: The user
          headers:
            X-Rate-Limit: { required: true, schema: { type: integer } }
          content: *user
        404: *problem
    head: *find
    delete:
      responses: &done
        204: { description: Done }
  /orders:
    post:
      requestBody:
        content:
          application/json: {}
      responses:
        303: { description: See the customer }
  /uploads:
    post:
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              required: [image, width]
              properties: { image: { type: string, format: binary }, width: { type: integer } }
      responses: *done
  /private:
    get:
      parameters:
        - { name: X-Api-Key, in: header, schema: { type: string, maxLength: 4 } }
        - { name: sid, in: cookie, schema: { type: integer } }
      responses: *done
  /versions/{number}:
    get:
      responses:
        200:
          description: Either version
          content:
            application/json:
              schema: { type: object, required: [name] }
            application/vnd.shop+json; v=2:
              schema: { type: object, required: [fullName] }
  /ndjson:
    get:
      responses:
        200:
          description: A line for each user
          content:
            application/x-ndjson:
              schema: { type: object, properties: { id: { type: integer } } }
  /image:
    get:
      responses:
        200:
          description: A picture
          content:
            image/png:
              schema: { type: string, format: binary }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: X-Api-Key }
  schemas:
    User:
      type: object
      required: [id, name]
      properties: { id: { type: integer }, name: { type: string } }
