import '@/config'
import { createResponder, err, HttpError, ok, RawBody, respTry } from '@resp-result/core'
import { handle } from '@resp-result/fetch'
import { rows } from '@/rows'

export const revalidate = 1

async function* lines() {
  yield await rows()
}

const ROUTES: Record<string, (request: Request) => Response | Promise<Response>> = {
  plain: async () => Response.json(await rows()),
  thrown: handle(async () => ok(await rows())),
  respTry: handle(() => respTry(rows)),
  returned: handle(() => respTry(rows).orElse(() => err(HttpError.ServiceUnavailable()))),
  stream: handle(() => ok(RawBody.stream(lines()))),
  errorStatus: handle(() => respTry(rows), { responder: createResponder({ errorStatus: 200 }) }),
}

export const generateStaticParams = () => Object.keys(ROUTES).map((via) => ({ via }))

// A name with a suffix is not in the build, and is rendered when it is first asked for.
export const GET = async (request: Request, { params }: RouteContext<'/cached/[via]'>) =>
  ROUTES[(await params).via.replace('-late', '')](request)
