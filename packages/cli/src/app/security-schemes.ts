type Schemes = Record<string, object>

/** The options of @fastify/swagger. */
interface Swagger {
  readonly openapi?: { readonly components?: { readonly securitySchemes?: Schemes } }
  readonly swagger?: { readonly securityDefinitions?: Record<string, Record<string, unknown>> }
  readonly specification?: { readonly document?: Swagger['openapi'] & Swagger['swagger'] }
}

/** An entry in the registry of @hono/zod-openapi. */
interface Definition {
  readonly componentType?: string
  readonly name: string
  readonly component: object
}

const FLOWS: Record<string, string> = { application: 'clientCredentials', accessCode: 'authorizationCode' }

/** A security scheme of Swagger 2, as OpenAPI 3 writes it. */
export function fromSwagger2(scheme: Record<string, unknown>): object {
  if (scheme.type === 'basic') return { ...scheme, type: 'http', scheme: 'basic' }
  if (scheme.type !== 'oauth2') return scheme
  const { flow, authorizationUrl, tokenUrl, scopes = {}, ...rest } = scheme
  return { ...rest, flows: { [FLOWS[`${flow}`] ?? `${flow}`]: { authorizationUrl, tokenUrl, scopes } } }
}

/** The security schemes among a plugin's options, if they are those of @fastify/swagger. */
export function swaggerSchemes(options: unknown): Schemes {
  const { openapi, swagger, specification }: Swagger = Object(options)
  const old = Object.entries((swagger ?? specification?.document)?.securityDefinitions ?? {})
  return {
    ...Object.fromEntries(old.map(([name, scheme]) => [name, fromSwagger2(scheme)])),
    ...(openapi ?? specification?.document)?.components?.securitySchemes,
  }
}

/** The security schemes of an `OpenAPIHono`, and none for another app. */
export function registeredSchemes(app: object): Schemes {
  const definitions: Definition[] = Reflect.get(app, 'openAPIRegistry')?.definitions ?? []
  const schemes = definitions.filter(({ componentType }) => componentType === 'securitySchemes')
  return Object.fromEntries(schemes.map(({ name, component }) => [name, component]))
}
