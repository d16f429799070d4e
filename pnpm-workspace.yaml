packages:
  - packages/*

lockfileIncludeTarballUrl: false
shellEmulator: true

allowBuilds:
  esbuild: true
  # Install analytics, brought in by swagger-ui-dist.
  "@scarf/scarf": false
