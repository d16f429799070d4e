import pino from 'pino'

/** A real pino logger, and the lines that it has written at level warn or above. */
export function capturePino() {
  const lines = []
  const stream = { write: (line) => lines.push(JSON.parse(line)) }
  return { lines, stream, logger: pino({ level: 'warn' }, stream) }
}
