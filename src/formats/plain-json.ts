/** Room for 100 levels of events, each a list and a node, with a variable of 100 levels at the bottom. */
export const MAX_JSON_DEPTH = 400;

/** Whether a value is JSON, and shallow enough for code that walks it by recursion. */
export function isPlainJson(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object') return ['string', 'number', 'boolean', 'undefined'].includes(typeof value);
  if (value === null) return true;
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return isPlain && depth < MAX_JSON_DEPTH && Object.values(value).every((child) => isPlainJson(child, depth + 1));
}
