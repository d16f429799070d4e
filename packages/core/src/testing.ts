export { resetConfig } from './config/global'
