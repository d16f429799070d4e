import type { Draft, Forms } from '../draft'
import { setStatus } from './branches'

const GUARDS: Forms<string> = {
  'shared guard': () => 'signedIn',
  'guard from a factory': () => "hasRole('admin')",
  'inline guard': () => 'guard(() => (chance() ? err(HttpError.TooManyRequests()) : ok()))',
  'guard with a chain': () => 'guard(() => reserve().andThen(lookUp))',
  'guard that throws': () => 'guard(() => {\nassertFresh()\nreturn ok()\n})',
}

const PLAIN: Forms<string> = {
  'middleware that goes on': ({ dialect }) => dialect.middleware('note(1)'),
  'status in middleware': (draft) => draft.dialect.middleware(setStatus(draft, 202)),
  'status in a branch of middleware': (draft) => draft.dialect.middleware(`if (chance()) ${setStatus(draft, 202)}`),
  'middleware that throws': ({ dialect }) => dialect.middleware('if (chance()) throw HttpError.NotAcceptable()'),
  'middleware that answers': (draft) =>
    draft.own(draft.dialect.middleware(`if (chance()) ${draft.dialect.json(503, '{ retry: 5 }')}`)),
}

const COMBINED: Forms<string> = {
  some(draft) {
    // The first refusal is the answer only in a build that drops the names of functions.
    draft.tolerated.add(401)
    return "some(signedIn, hasRole('staff'))"
  },
  every: (draft) => `every(${draft.use(GUARDS)}, ${draft.use(GUARDS)})`,
  except: (draft) => `except(() => chance(), ${draft.use(GUARDS)})`,
}

/** A function that runs before the handler. */
export function middleware(draft: Draft): string {
  if (draft.dialect.name === 'hono' && draft.random.chance(0.3)) return draft.use(COMBINED)
  return draft.use(draft.random.chance(0.6) ? GUARDS : PLAIN)
}
