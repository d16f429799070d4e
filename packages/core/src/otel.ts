export { recordOnSpan } from './otel/record-span'
