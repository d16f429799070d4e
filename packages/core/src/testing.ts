export { resetConfig } from './responder/global'
