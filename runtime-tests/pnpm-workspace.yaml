# A workspace of its own, so that the default install leaves out a gigabyte of runtimes.
packages: []

lockfileIncludeTarballUrl: false

allowBuilds:
  bun: true
  deno: true
  esbuild: true
  node: true
  sharp: false
  workerd: true
