import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Options } from 'tsup'

// openapi-typescript is built in, and is no dependency. Its peer is TypeScript 5, for which npm would take the project's
// own compiler, or refuse to install beside another. Built in, it uses ours.

/** Leaves out Redocly, with which openapi-typescript lints a document and fetches what it refers to. */
const withoutRedocly: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'without-redocly',
  setup(build) {
    build.onResolve({ filter: /^(@redocly\/|parse-json$)/ }, ({ path }) =>
      path.endsWith('/ref-utils.js')
        ? { path: resolve('src/client-types/json-pointer.ts') }
        : { path, external: true, sideEffects: false },
    )
  },
}

/** To import CommonJS, Node first scans its text for exports. For the compiler that costs half a second in each thread. */
const requiringTypeScript: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'requiring-typescript',
  setup(build) {
    build.onResolve({ filter: /^typescript$/ }, ({ path }) => ({ path, namespace: 'required' }))
    build.onLoad({ filter: /./, namespace: 'required' }, () => ({
      contents:
        "import { createRequire } from 'node:module'\nexport default createRequire(import.meta.url)('typescript')",
    }))
  },
}

/** Ends a file with the licence of each package that has code in it. esbuild names their files in comments. */
const withLicences: NonNullable<Options['plugins']>[number] = {
  name: 'with-licences',
  renderChunk(code) {
    const folders = new Set(code.match(/(?<=^\/\/ )\S*node_modules\/(@[^/]+\/)?[^/]+/gm))
    const notices = [...folders].map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
      const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
      const text = file ? readFileSync(join(folder, file), 'utf8') : `${license}, by ${author.name ?? author}\n`
      return `\n/*! ${name} ${version}\n\n${text}*/\n`
    })
    return { code: code + notices.join('') }
  },
}

export default {
  entry: {
    main: 'src/main.ts',
    child: 'src/child.ts',
    loader: 'src/app/modules/loader.ts',
    'loader-ahead': 'src/app/modules/loader-ahead.ts',
  },
  format: 'esm',
  target: 'es2022',
  clean: true,
  // Only so that the plugin gets it. It stays a dependency.
  noExternal: [/^typescript$/],
  esbuildPlugins: [withoutRedocly, requiringTypeScript],
  plugins: [withLicences],
} satisfies Options
