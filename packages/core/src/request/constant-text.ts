const CONSTANT_TEXT =
  // Joi's name for the whole part.
  '^"value"|' +
  // The choices or the pattern that end a message.
  `(must (be|match \\w+)|expected|one of|pattern:) (\\(?(("[^"]*"|'[^']*')( ?\\| ?|, | or )?)+\\)?|/.*|\\[.*)$|` +
  'one of the following values: .*|' +
  // A kind of value, and a limit.
  'must be an? `?[a-z-]+\\b|' +
  '(than|equal to|least|most|[<>]=?) ?-?[\\d.]+|\\d+ (character|item|digit)|' +
  // The words that validators' own messages are made of. None is a secret, so one that stands outside quotes may stay.
  '\\b(' +
  'an|at|be|in|is|no|not|of|one|or|the|to|too|big|url|' +
  'this|than|have|must|expected|received|required|allowed|match|(in)?valid|input|option|value|type|field|format|' +
  'pattern|length|least|most|less|more|greater|fewer|equal|small|short|long|empty|item|character|string|number|' +
  'numeric|integer|boolean|object|array|null|undefined|date|email|address|uuid' +
  `)s?\\b(?!["'])`

/** The message with spaces over the text that states a requirement, and so does not come from the client. */
export const blankConstantText = (message: string): string =>
  message.replace(new RegExp(CONSTANT_TEXT, 'gi'), (text) => ' '.repeat(text.length))
