import { extendZodWithOpenApi, getOpenApiMetadata, getRefId } from '@asteasolutions/zod-to-openapi'
import { createResponder, problemDetails } from '@resp-result/core'
import { toJsonSchema } from '@valibot/to-json-schema'
import Ajv from 'ajv/dist/2020'
import { scope } from 'arktype'
import * as v from 'valibot'
import { expect, it } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'
import { z as z40 } from 'zod-4.0'
import { z as z42 } from 'zod-4.2'
import { describeApi } from './index'

const apiWith = (options) => describeApi({ responder: createResponder({ shape: problemDetails() }), ...options })
const payloadOf = (api, payload) => api.responses({ payload })[200].content['application/json'].schema
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const fits = ({ components }, schema, value) =>
  new Ajv({ validateFormats: false, keywords: ['components'] }).validate({ ...schema, components }, value)

function zodTree(zod) {
  const Tree = zod.object({
    at: zod.date(),
    get kids() {
      return zod.array(Tree)
    },
  })
  return Tree
}
const ValibotTree = v.object({ at: v.date(), kids: v.array(v.lazy(() => ValibotTree)) })

it.each([
  ['Zod', zodTree(z)],
  ['Zod 4.2', zodTree(z42)],
  ['Zod 4.0', zodTree(z40), { zod: z40.toJSONSchema }],
  ['zod/mini', zodTree(mini), { zod: mini.toJSONSchema }],
  ['Valibot', ValibotTree, { valibot: toJsonSchema }],
  ['ArkType', scope({ tree: { at: 'Date', kids: 'tree[]' } }).export().tree],
])('keeps the recursion of %s only where the components go with it', (_, Tree, converters) => {
  const api = apiWith({ converters, components: true })
  const schema = payloadOf(api, Tree)
  const tree = (at) => ({ at: '', kids: [{ at: '', kids: [{ at, kids: [] }] }] })
  expect([fits(api, schema, tree('')), fits(api, schema, tree(1))]).toEqual([true, false])
  expect([api.schema(Tree), Object.keys(api.components.schemas).length]).toEqual([schema, 1])

  const plain = apiWith({ converters })
  expect(JSON.stringify(payloadOf(plain, Tree))).not.toContain('$ref')
  expect(plain.components).toEqual({ schemas: {} })
})

it('keeps names and examples, and never gives two schemas one name', () => {
  const api = apiWith()
  const Tag = z.object({ text: z.string().default('') }).meta({ id: 'Tag', examples: [{ text: 'a' }] })
  const Post = z.strictObject({ tag: Tag }).meta({ id: 'A post' })
  expect([api.schema(Post), api.schema(Post, 'input'), api.schema(Post)]).toEqual(
    ['A_post', 'A_postInput', 'A_post'].map(ref),
  )
  const { schemas } = api.components
  expect([schemas.A_postInput.properties.tag, schemas.Tag.examples]).toEqual([ref('TagInput'), [{ text: 'a' }]])
  const tagged = (Tag) => api.schema({ $ref: '#/$defs/Tag', $defs: { Tag } })
  expect([tagged(true), tagged(false), tagged(true)]).toEqual(['TagOutput', 'Tag2', 'TagOutput'].map(ref))
  expect(api.schema({ title: 'List', items: { $ref: '#' } })).toEqual(ref('List'))
  expect(payloadOf(api, { items: ref('Tag') })).toEqual({ items: ref('Tag') })
})

it('writes out a reference to another place in the same schema', () => {
  const schema = { properties: { 'a b': { type: 'string' }, c: { $ref: '#/properties/a%20b' } } }
  expect(apiWith().schema(schema).properties.c).toEqual({ type: 'string' })
})

it("takes Zod's own JSON Schema, also as a part", () => {
  const items = z.toJSONSchema(z.string())
  expect([payloadOf(apiWith(), items), payloadOf(apiWith(), { items })]).toEqual([
    { type: 'string' },
    { items: { type: 'string' } },
  ])
})

it("reads the names and examples of zod-to-openapi's .openapi() with the manual's converter", () => {
  extendZodWithOpenApi(z)
  const metadata = z.registry()
  const owners = new Map()
  metadata.get = (schema) => {
    // A schema made from a named one inherits its name, but Zod wants each name once.
    const id = getRefId(schema)
    if (id && !owners.has(id) && !('innerType' in schema._zod.def)) owners.set(id, schema)
    return { ...getOpenApiMetadata(schema), ...(id && owners.get(id) === schema && { id }) }
  }
  const api = apiWith({ converters: { zod: (schema, options) => z.toJSONSchema(schema, { ...options, metadata }) } })
  const Pet = z.object({ name: z.string().openapi({ example: 'Rex' }) }).openapi('Pet')
  const schema = api.schema(
    z.object({
      other: Pet.optional(),
      one: Pet,
      told: Pet.openapi({ description: 'Mine' }),
      none: Pet.nullable(),
      all: z.array(Pet),
    }),
  )
  expect(schema.properties).toMatchObject({ one: ref('Pet'), other: ref('Pet'), all: { items: ref('Pet') } })
  expect(Object.keys(api.components.schemas)).toEqual(['Pet'])
  expect(api.components.schemas.Pet.properties.name).toEqual({ type: 'string', example: 'Rex' })
})

const circular = { type: 'array' }
circular.items = circular

it.each([
  [mini.object({}), 'converters: { zod: z.toJSONSchema }'],
  [z40.object({}), 'Zod before 4.2'],
  [z3.object({}), 'is a Zod 3 validator'],
  [v.string(), 'converters: { valibot: toJsonSchema }'],
  [{ id: z.string() }, 'payload is a plain object with a validator at id'],
  [{ type: 'object', properties: { id: v.string() } }, 'validator at properties.id'],
  [{ anyOf: [mini.string()] }, 'validator at anyOf.0'],
  [{ id: { type: 'string' } }, 'without a schema around them'],
  [{ validate() {} }, 'convert it to JSON Schema first'],
  [circular, 'holds itself at items'],
])('refuses what it cannot describe (%#)', (payload, message) => {
  expect(() => apiWith().responses({ payload })).toThrow(message)
})

it('names the cause when a conversion fails, and refuses a wrong side', () => {
  const api = apiWith({ converters: { valibot: toJsonSchema } })
  expect(() => api.schema(v.symbol())).toThrow(/cannot be written as JSON Schema: .*symbol/)
  expect(() => api.schema({}, 'in')).toThrow("side must be 'input' or 'output'")
})
