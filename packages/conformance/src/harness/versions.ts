import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

const olderReleasesOf = (framework) => [
  { label: 'oldest 4', major: 4, oldest: true, from: `${framework}4-oldest` },
  { label: '4', major: 4, oldest: false, from: `${framework}4` },
  { label: 'oldest 5', major: 5, oldest: true, from: `${framework}5-oldest` },
]

/**
 * The installed names of a framework: the oldest and the newest release of each major that the adapter accepts.
 * `npm test` has only the last, so a test picks a release by its members and not by its place.
 */
const releasesOf = (framework) => [
  ...(process.env.NEWEST_ONLY ? [] : olderReleasesOf(framework)),
  { label: '5', major: 5, oldest: false, from: framework },
]

export const EXPRESS = releasesOf('express').map((release) => ({ ...release, express: require(release.from) }))

/** `plugin('cors')` is the release of @fastify/cors for that major. */
export const FASTIFY = releasesOf('fastify').map((release) => ({
  ...release,
  Fastify: require(release.from),
  plugin: (name) => require(release.major === 4 ? `fastify4-${name}` : `@fastify/${name}`),
}))

/** `load('/cors')` imports a module of that release. */
export const HONO = await Promise.all(
  releasesOf('hono').map(async (release) => {
    const load = (subpath) => import(/* @vite-ignore */ `${release.from}${subpath}`)
    return { ...release, load, Hono: (await load('')).Hono }
  }),
)

/** The releases, and then the newest of each major again with `http2` set. */
export const withHttp2 = (releases) => [
  ...releases,
  ...releases
    .filter(({ oldest }) => !oldest)
    .map((release) => ({ ...release, label: `${release.label} over HTTP/2`, http2: true })),
]
