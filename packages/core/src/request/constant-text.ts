// The words that validators' own messages are made of. None is a secret, so one that stands outside quotes may stay.
const WORDS =
  'an|at|be|in|is|no|not|of|one|or|the|to|too|big|url|' +
  'this|than|have|must|expected|received|required|allowed|match|(in)?valid|input|option|value|type|field|format|' +
  'pattern|length|least|most|less|more|greater|fewer|equal|small|short|long|empty|item|character|string|number|' +
  'numeric|integer|boolean|object|array|null|undefined|date|email|address|uuid'

// Made on first use, so that a bundle without `extract` can drop it.
let constantText: RegExp | undefined

const patternOfConstantText = (): RegExp =>
  new RegExp(
    [
      // Joi's name for the whole part.
      '^"value"',
      // The choices or the pattern that end a message.
      String.raw`(must (be|match \w+)|expected|one of|pattern:) (\(?(("[^"]*"|'[^']*')( ?\| ?|, | or )?)+\)?|/.*|\[.*)$`,
      'one of the following values: .*',
      // A kind of value, and a limit.
      'must be an? `?[a-z-]+\\b',
      String.raw`(than|equal to|least|most|[<>]=?) ?-?[\d.]+|\d+ (character|item|digit)`,
      String.raw`\b(${WORDS})s?\b(?!["'])`,
    ].join('|'),
    'gi',
  )

/** The message with spaces over the text that states a requirement, and so does not come from the client. */
export function blankConstantText(message: string): string {
  constantText ??= patternOfConstantText()
  return message.replace(constantText, (text) => ' '.repeat(text.length))
}
