export { extract } from './extract'
export { handle } from './handle'
