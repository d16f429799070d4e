// The words that validators' own messages are made of. None is a secret, so one that stands outside quotes may stay.
const WORDS =
  'a|an|at|be|in|is|no|not|of|one|or|the|this|to|too|than|have|must|expected|received|required|allowed|match|(in)?valid|' +
  'input|option|value|type|field|format|pattern|following|length|least|most|less|more|greater|fewer|equal|exactly|' +
  'small|big|short|long|many|empty|contain|only|additional|properties|item|character|digit|string|number|numeric|' +
  'integer|boolean|object|array|null|undefined|date|email|address|url|uuid|positive|negative'

const CONSTANT = new RegExp(
  [
    // Joi's name for the whole part.
    '^"value"',
    // The choices or the pattern that end a message.
    String.raw`(must (be|include|\w+ with|match \w+|have required property)|expected|one of|following:|pattern:) ` +
      String.raw`(\(?(("[^"]*"|'[^']*')( ?\| ?|, | or )?)+\)?|/.*/\w*)$`,
    String.raw`must be (one of )?\[[^\]]*\]$|must be one of the following values: .*`,
    // A kind of value, and a limit.
    'must be an? (valid )?`?[a-z-]+\\b',
    String.raw`(than|equal to|least|most|exactly|[<>]=?) ?-?[\d.]+|\b\d+ (character|item|digit)`,
    String.raw`\b(?!(?<=["'])\w+["'])(${WORDS})s?\b`,
  ].join('|'),
  'gi',
)

/** The message with spaces over the text that states a requirement, and so does not come from the client. */
export const blankConstantText = (message: string): string =>
  message.replace(CONSTANT, (text) => ' '.repeat(text.length))
