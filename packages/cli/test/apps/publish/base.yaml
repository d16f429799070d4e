openapi: 3.0.3
info:
  title: The library
  x-audience: public
servers:
  - url: "{host}/api/v1"
    variables:
      host: { default: "https://library.test" }
security:
  - key: []
tags:
  - { name: Books, description: All that can be lent }
paths:
  /books:
    get:
      parameters:
        - { name: limit, in: query, description: Books on a page }
        - { name: x-trace, in: header, schema: { type: string } }
      responses:
        200:
          content:
            application/json:
              schema:
                properties:
                  books: { type: array, items: { $ref: "#/components/schemas/Book" } }
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Book" }
      responses:
        429: { $ref: "#/components/responses/Slow" }
  /books/{bookId}:
    parameters:
      - { name: bookId, in: path, schema: { type: integer, minimum: 0, exclusiveMinimum: true } }
    get:
      operationId: readBook
      responses:
        200:
          description: The book
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Book" }
              example: { id: 1, title: Emma, subtitle: null }
        404: { description: No such book }
        503: {}
  /stats:
    get:
      responses:
        200:
          content:
            application/json:
              schema:
                type: object
                properties:
                  loans: { type: integer, nullable: true }
  /secret:
    get: { summary: Stays hidden }
  /files/{name}:
    get:
      responses:
        200: { description: A file }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: x-key }
  responses:
    Slow:
      description: Slow down
      content:
        text/html:
          schema: { type: string }
  schemas:
    Book:
      type: object
      required: [id, title]
      properties:
        id: { type: integer, readOnly: true }
        subtitle: { type: string }
        title: { type: string, description: As on the cover }
