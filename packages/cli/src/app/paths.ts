import type { Route } from './route'

/** A path as OpenAPI writes it. */
export interface Template extends Pick<Route, 'path' | 'parameters'> {
  /** Whether its last parameter takes the rest of the path, slashes included. */
  readonly isOpen: boolean
}

/** Whose rules a path is written by. */
export type Syntax = 'express4' | 'express5' | 'fastify' | 'hono'

/** The path of an app that has no prefix. */
export const ROOT: Template = { path: '', parameters: [], isOpen: false }

const literal = (path: string): Template => ({ ...ROOT, path })

/** `b` after `a`. A name that comes twice gets a number, since OpenAPI could not tell the two apart. */
export function concat(a: Template, b: Template): Template {
  let { path } = b
  const parameters = [...a.parameters]
  for (const parameter of b.parameters) {
    let { name } = parameter
    for (let count = 2; parameters.some((other) => other.name === name); count++) name = `${parameter.name}${count}`
    path = path.replace(`{${parameter.name}}`, () => `{${name}}`)
    parameters.push({ ...parameter, name })
  }
  return { path: a.path + path, parameters, isOpen: b.path ? b.isOpen : a.isOpen }
}

/** Where the bracket at `from` closes, or -1. */
function closing(text: string, from: number): number {
  const close = text[from] === '(' ? ')' : '}'
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text[at] === '\\') at++
    else if (text[at] === text[from]) depth++
    else if (text[at] === close && --depth === 0) return at
  }
  return -1
}

const NAME: Record<Syntax, RegExp> = {
  express4: /^\w+/,
  express5: /^(?:"[^"]+"|[$\p{ID_Continue}]+)/u,
  fastify: /^[^-./(?]+/,
  hono: /^[^/{?]+/,
}

/** Every path that `text` stands for: two for an optional part. Undefined if OpenAPI has no way to write it. */
export function templatesOf(text: string, syntax: Syntax): Template[] | undefined {
  let all = [ROOT]
  const append = (choices: Template[]): void => {
    all = all.flatMap((head) => choices.map((tail) => concat(head, tail)))
  }
  for (let at = 0; at < text.length; ) {
    const char = text[at++] as string
    const isNamed = char === ':' ? syntax !== 'hono' || text[at - 2] === '/' : char === '*' && syntax === 'express5'
    const name = isNamed && NAME[syntax].exec(text.slice(at))?.[0]
    if (char === '\\' || (syntax === 'fastify' && char === ':' && text[at] === ':')) {
      append([literal(text[at++] ?? '')])
    } else if (name) {
      at += name.length
      let pattern: string | undefined
      if (syntax !== 'express5' && text[at] === (syntax === 'hono' ? '{' : '(')) {
        const end = closing(text, at)
        if (end < 0) return undefined
        pattern = text.slice(at + 1, end)
        at = end + 1
      }
      const takesRest = syntax === 'express4' && (text[at] === '*' || pattern === '*')
      if (takesRest && text[at] === '*') at++
      const plain = name.replaceAll('"', '')
      const parameter = pattern && pattern !== '*' ? { name: plain, pattern: anchored(pattern) } : { name: plain }
      const without = text[at] === '?' ? all.map((head) => ({ ...head, path: head.path.replace(/[/.]$/, '') })) : []
      if (text[at] === '?') at++
      append([{ path: `{${plain}}`, parameters: [parameter], isOpen: char === '*' || takesRest }])
      all = [...without, ...all]
    } else if (char === '*') {
      append([{ path: '{wildcard}', parameters: [{ name: 'wildcard' }], isOpen: true }])
    } else if (char === '{' && syntax === 'express5') {
      const end = closing(text, at - 1)
      const group = end < 0 ? undefined : templatesOf(text.slice(at, end), syntax)
      if (!group) return undefined
      append([ROOT, ...group])
      at = end + 1
    } else if (/[{}]/.test(char) || (syntax === 'express4' && /[()[\]?+|^$]/.test(char))) {
      return undefined
    } else append([literal(char)])
  }
  return all
}

/** A router matches the whole parameter, and JSON Schema any part of it. */
function anchored(pattern: string): string {
  const inner = pattern.replace(/^\^/, '').replace(/(?<!\\)\$$/, '')
  return inner.includes('|') ? `^(?:${inner})$` : `^${inner}$`
}
