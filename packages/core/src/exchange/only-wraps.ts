function withoutSpaces(text: string): string {
  try {
    return JSON.stringify(JSON.parse(text))
  } catch {
    return text
  }
}

/**
 * True if an encoder of the app's turned `json` into an `output` that still holds all of it. Such an encoder hides
 * nothing. At most it adds the app's old envelope, and a Result has that from its shape.
 */
export const onlyWraps = (output: unknown, json: string): boolean =>
  typeof output === 'string' && (output === json || withoutSpaces(output).includes(withoutSpaces(json)))
