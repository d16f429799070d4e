import base from '../../hosts/next/next.config.js'

// Without an early exit, a build names every route that fails.
export default { ...base, cacheComponents: true, experimental: { ...base.experimental, prerenderEarlyExit: false } }
