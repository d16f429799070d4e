import { expect, it } from 'vitest'
import { BUNDLES, sizeOf } from './bundle-size'

it.each(BUNDLES)('$work stays within $limit bytes', (bundle) => {
  expect(sizeOf(bundle)).toBeLessThanOrEqual(bundle.limit)
})
