import type { Draft, Forms } from '../draft'
import { loader, narrowAndWide } from './payloads'
import { THROWS } from './throws'

const ERRORS = ['ShopError.Missing()', 'ShopError.SoldOut(1)', 'ShopError.Unpaid()', 'HttpError.PreconditionFailed()']

const anError = (draft: Draft): string => draft.random.pick(ERRORS)

export const setStatus = (draft: Draft, status: number | string): string =>
  draft.random.pick(draft.dialect.setStatus(status))

/** Each ends the handler with a Result or a throw. */
const EXITS: Forms<string> = {
  'returned error': (draft) => `return err(${anError(draft)})`,
  'thrown error': (draft) => `throw ${anError(draft)}`,
  'thrown plain Error': () => "throw new Error('broken')",
  'other payload': (draft) => `return ok(${loader(draft)}())`,
}

const OWN_EXITS: Forms<string> = {
  'own JSON': (draft) => draft.own(draft.dialect.json(418, '{ teapot: true, cups: 2 }')),
  'own JSON as a success': (draft) => draft.own(draft.dialect.json(200, '{ cached: true }')),
  'own text': (draft) => draft.own(draft.dialect.text(451)),
  'own empty answer': (draft) => draft.own(draft.dialect.empty(204)),
}

const EXITS_WITH_STATUS: Forms<string> = {
  'other status and payload': (draft) => `${setStatus(draft, 203)}\nreturn ok(${loader(draft)}())`,
  noContent: () => 'return noContent()',
  redirect: () => "return redirect('/elsewhere', 303)",
  '204 on the response': (draft) => `${setStatus(draft, 204)}\nreturn ok()`,
}

function exit(draft: Draft): string {
  if (draft.dataOnly || draft.random.chance(0.55)) return draft.use(EXITS)
  return draft.use(draft.random.chance(0.7) ? EXITS_WITH_STATUS : OWN_EXITS)
}

/** Statements that may end the handler, and may go on. */
export const BRANCHES: Forms<string> = {
  if: (draft) => `if (chance()) {\n${exit(draft)}\n}`,
  'else if': (draft) => `if (chance()) {\n${exit(draft)}\n} else if (chance()) {\n${exit(draft)}\n}`,
  ternary: (draft) => `if (chance()) return chance() ? err(${anError(draft)}) : ok(${loader(draft)}())`,
  switch: (draft) => `switch (choice(4)) {\ncase 1:\ncase 2:\n${exit(draft)}\ncase 3:\n${exit(draft)}\n}`,
  loop: (draft) => `for (const line of [1]) {\nif (line > 0 && chance()) {\n${exit(draft)}\n}\n}`,
  'error in a variable': (draft) =>
    `{\nlet fault\nif (chance()) fault = ${anError(draft)}\nif (fault) return err(fault)\n}`,
  'error from a table': () => "if (chance()) return err(ShopError[oneOf<'Missing' | 'Unpaid'>('Missing', 'Unpaid')]())",
  uncaught: (draft) => draft.use(THROWS),
  'uncaught in a branch': (draft) => `if (chance()) {\n${draft.use(THROWS)}\n}`,
  caught: (draft) => `try {\n${draft.use(THROWS)}\n} catch {\n${exit(draft)}\n}`,
  'caught and thrown again': (draft) => `try {\n${draft.use(THROWS)}\n} catch (fault) {\nnote(fault)\nthrow fault\n}`,
  'caught by a promise': () => 'await ledger.post().catch(() => 0)',
  'replaced by a promise': (draft) => `await ledger.post().catch(() => {\nthrow ${anError(draft)}\n})`,
  finally: (draft) => `try {\nif (chance()) {\n${exit(draft)}\n}\n} finally {\nnote(1)\n}`,
  'narrow and wide returns'(draft) {
    const [narrow, wide] = narrowAndWide(draft)
    return `if (chance()) return ok(${narrow})\nif (chance()) return ok(${wide})`
  },
  'narrow or wide Ok'(draft) {
    const [narrow, wide] = narrowAndWide(draft)
    return `if (chance()) return chance() ? ok(${wide}) : ok(${narrow})`
  },
}

/** Statements that set the status of the successes after them. */
export const STATUSES: Forms<string> = {
  status: (draft) => setStatus(draft, 201),
  'status in a branch': (draft) => `if (chance()) ${setStatus(draft, 202)}`,
  'status by a ternary': (draft) => setStatus(draft, 'chance() ? 201 : 202'),
  'status set twice': (draft) => `${setStatus(draft, 202)}\n${setStatus(draft, 201)}`,
  'status by a constant': (draft) =>
    setStatus(
      draft,
      draft.declare('STATUS', (name) => `const ${name} = 202`),
    ),
  'status in a variable': (draft) =>
    `let status: 201 | 202 = 201\nif (chance()) status = 202\n${setStatus(draft, 'status')}`,
  'status after &&': (draft) => `chance() && (${setStatus(draft, 202)})`,
  'status in a callback': (draft) => `void lookUp().map(() => {\n${setStatus(draft, 202)}\n})`,
  'status through another name': ({ dialect }) => `const out = ${dialect.res}\nout.status(202)`,
  'status in a helper'(draft) {
    const { res } = draft.dialect
    return `${draft.declare('accept', (name) => `function ${name}(${res}: Res) {\n${setStatus(draft, 202)}\n}`)}(${res})`
  },
  'status given to a helper'(draft) {
    const { res } = draft.dialect
    const write = (name: string) =>
      `function ${name}(${res}: Res, status: 201 | 202) {\n${setStatus(draft, 'status')}\n}`
    return `${draft.declare('mark', write)}(${res}, 201)`
  },
}
