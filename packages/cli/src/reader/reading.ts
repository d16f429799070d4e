import type { Responder } from '@resp-result/core'
import type ts from 'typescript'
import type { Merged } from '../types/distinct'
import type { FunctionNode } from '../types/functions'
import type { Claim } from './claims'
import type { Refusal } from './error-facts'
import type { Settled } from './faults'
import type { Sketch } from './sketch'
import type { Value } from './values'
import type { Way } from './ways'

/** A type, and the place that a report about it points to. */
export interface Typed {
  readonly node: ts.Node
  readonly type: ts.Type
}

/** The responses whose body cannot be known: those of one status, of any error, or all. */
export type Opening = number | 'errors' | 'all'

export type InputPart = 'params' | 'query' | 'headers' | 'cookies' | 'body'

/** A validator that a part of the request must pass. */
export interface Check {
  readonly part: InputPart
  readonly node: ts.Node
  readonly by: 'extract' | 'framework'
  /** The validator itself, if it can be had without a request. */
  readonly validator?: unknown
  /** Else its type. */
  readonly type?: () => ts.Type | undefined
  readonly mediaType?: string | undefined
  /** Or the fields in which files are taken. */
  readonly files?: readonly { readonly name: string; readonly maxCount?: number }[]
}

/** A place where input is read without a validator. */
export interface Read {
  /** `request` is any part, as when the request is given to a package. `files` and `form` are kinds of body. */
  readonly part: InputPart | 'files' | 'form' | 'request'
  readonly node: ts.Node
  /** Undefined if the part is read as a whole. */
  readonly name?: string
  /** Whether the read itself parses the body, and so needs one. */
  readonly isParsed?: boolean
  /** Whether the author has accepted that it is left open. */
  readonly isVouched?: boolean
  /** The package that checks it, if that is what the package is for. */
  readonly checker?: string
}

/** An Ok or an Err that is returned or sent. */
export interface Given {
  readonly side: 'ok' | 'err'
  readonly node: ts.Node
  /** What it holds. */
  readonly types: readonly Typed[]
  /** Where those types may be untrue. */
  readonly claims: readonly Claim[]
  /** What they hide. */
  readonly merged: readonly Merged[]
  readonly ways: readonly Way[]
  /** For an Err whose type does not tell its status, the errors that it may hold, if the code shows them all. */
  readonly errors?: readonly Settled[] | undefined
}

/** The body of an answer in the framework's own way. */
export interface Content {
  /** As JSON whatever it is, as text, bytes or JSON by what it is, or as bytes of which nothing is known. */
  readonly as: 'json' | 'data' | 'bytes'
  readonly body: readonly Sketch[]
  /** The media types that the call itself gives. They count for more than the one on the response. */
  readonly mediaTypes?: readonly string[] | undefined
  /** Those of text and of bytes, if there is no other. */
  readonly textType?: string
  readonly bytesType?: string
  /** What the text is the JSON of. */
  readonly parsed?: readonly Sketch[] | undefined
  /** Whether it is a Response of its own, which has nothing of what was set before. */
  readonly isApart?: boolean
  readonly hasLocation?: boolean
  readonly claims?: readonly Claim[]
  readonly merged?: readonly Merged[]
}

/** An answer in the framework's own way, such as `res.json(body)`. */
export interface OwnAnswer {
  readonly node: ts.Node
  /** Undefined where it is the one on the response, which `ways` tell. */
  readonly statuses: readonly (number | undefined)[] | undefined
  readonly ways: readonly Way[]
  readonly body: readonly Typed[]
  /** Undefined if it is not known what is sent. */
  readonly content: Content | undefined
}

/** What is thrown or passed to the error handler. */
export interface Thrown {
  readonly error: Settled
  readonly ways: readonly Way[]
  /** Set if it is given to the library's error handler. The responder is undefined where it is the link's. */
  readonly to: { readonly responder: Responder | undefined } | undefined
}

/** Something that the reader does not understand. */
export interface Doubt {
  readonly node: ts.Node
  readonly opens: readonly Opening[]
  /** The cause and the fix. Undefined if the author has said what it answers. */
  readonly text: string | undefined
  /** Whether a Result may be hidden behind it, so that `check` cannot vouch for the route. */
  readonly hidesResults?: boolean
}

/** All that one function of a route does, with whatever it calls. */
export interface Reading {
  /** Where a report about the function as a whole points. */
  readonly node: ts.Node
  /** The project's functions that are given the request or the response, the outermost first. */
  readonly functions: Set<FunctionNode>
  /** The Results that are turned into a response. The responder is undefined where it is the link's. */
  readonly sent: (Given & { readonly responder: Responder | undefined })[]
  /** The Results that the function itself returns, sent or not. */
  readonly returned: Given[]
  /** What else it returns, once that is awaited. */
  readonly others: Typed[]
  /** The statements that drop a Result which their type does not show. */
  readonly swallowed: ts.Node[]
  readonly ownAnswers: OwnAnswer[]
  readonly thrown: Thrown[]
  readonly checks: Check[]
  readonly reads: Read[]
  /** The ways on which the request goes on to the next function. */
  readonly onward: Way[]
  /** Where it may leave the request to a later route. */
  readonly passes: { readonly node: ts.Node; readonly ways: readonly Way[] }[]
  /** The ways on which it gives the error handler an error that the code does not show. */
  readonly failing: Way[]
  /** What it puts on the request or the response, by holder and key. */
  readonly attached: Map<string, Value>
  /** The calls that it makes. */
  readonly calls: Set<ts.Node>
  readonly doubts: Doubt[]
  /** Whether it may give any error to the error handler, also one that it has got from elsewhere. */
  passesErrors: boolean
  /** The content-types that it sets on an answer which has been made. */
  readonly retyped: string[]
  /** How often a wrapper of a method of the response has called that method with what it was given. */
  relayed: number
  /** Whether it may end without having answered or passed anything on. */
  mayHang: boolean
  /** Whether it has the framework parse the body, which may fail. */
  parsesBody: boolean
  /** The errors that a package's middleware is known to give. */
  readonly refusals: Refusal[]
  /** For an error handler, whether it takes a status from an error of a package, which has none that is known. */
  dropsError?: boolean
  /** Where it calls `next` without an error. */
  resumes?: ts.Node
}

export const emptyReading = (node: ts.Node): Reading => ({
  node,
  functions: new Set(),
  sent: [],
  returned: [],
  others: [],
  swallowed: [],
  ownAnswers: [],
  thrown: [],
  checks: [],
  reads: [],
  onward: [],
  passes: [],
  refusals: [],
  failing: [],
  attached: new Map(),
  calls: new Set(),
  doubts: [],
  passesErrors: false,
  retyped: [],
  relayed: 0,
  mayHang: false,
  parsesBody: false,
})

/** When a framework calls a function: for a request, for an error, or, on Fastify, to parse a body, to make an error of a schema's issues, or for a payload on its way out. */
export type Occasion = 'request' | 'error' | 'body' | 'issues' | 'payload'

/** What an error handler is given. */
export interface Caught {
  readonly error: Settled
  /** The status that is on the response. Undefined if it is not known. */
  readonly status: number | undefined
}
