import { isFunction, isObject, isString, type Loose } from '../util/values'

/**
 * The names of an object schema's members, also through unions, pipes and other wrappers. Empty if it shows none.
 * Standard Schema has no way to ask, and trying a second spelling would run the app's checks twice.
 */
export function memberNames(schema: object): Set<string> {
  const names = new Set<string>()
  // An ArkType schema is a function, which describes itself in `json`.
  const nodes = new Set([schema, (schema as Loose).json])
  for (const node of nodes) {
    // A validator may refer to anything, so the search is bounded.
    if (!isObject(node) || nodes.size > 1000) continue
    // Zod, Valibot and Yup have an object of members. ArkType and Joi have a list, each with its `key`.
    const members = [node.shape, node.entries, node.fields].find(isObject)
    if (members) for (const name of Object.keys(members)) names.add(name)
    else if (isString(node.key)) names.add(node.key)
    // A lazy schema of Zod or Valibot, unless it depends on the input.
    else if (isFunction(node.getter) && !node.getter.length && !node.async) nodes.add(node.getter())
    else for (const child of Object.values(node)) nodes.add(child)
  }
  return names
}
