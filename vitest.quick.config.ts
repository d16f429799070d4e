import { defaultExclude, mergeConfig } from 'vitest/config'
import all from './vitest.config'

// What `npm test` leaves to `npm run test:all`, besides the older releases of the frameworks.
const SLOW = [
  // Installs from tarballs, and checks of the built packages and of the manual.
  'packages/release/**',
  // The compiler matrix.
  'packages/conformance/src/types/compilers.test.ts',
  // These start PostgreSQL, or load Sentry's or OpenTelemetry's SDK.
  'packages/conformance/src/{other-errors,transactions/manual,transactions/postgres}.test.ts',
  'packages/conformance/src/monitoring/{otel,sentry}*.test.ts',
  // Each of these runs the command many times, at some seconds a run.
  'packages/cli/src/{main,oracle,transaction}.test.ts',
  'packages/cli/src/app/{load-app,route,table,modules/install}.test.ts',
  'packages/cli/src/{check/check-app,client-types/client-types,watch/watch}.test.ts',
  'packages/cli/src/document/{build-document,own-responses,schemas,thrown,unvalidated,validators}.test.ts',
  'packages/cli/src/publish/{bases,reach-of-tags,route-tags}.test.ts',
  'packages/cli/src/reader/{doubts,read-link}.test.ts',
  'packages/cli/src/types/type-schema.test.ts',
  'packages/example/**',
]

// A thread starts sooner than a process, which counts with files this short.
export default mergeConfig(all, {
  test: { exclude: [...defaultExclude, ...SLOW], env: { NEWEST_ONLY: '1' }, pool: 'threads' },
})
