// Reads and writes a case by the keys that problems name, such as a.b[2].c.

/** @param {string} path */
function stepsOf(path) {
  const steps = path.match(/\[\d+\]|[^.[\]]+/g) ?? [];
  return steps.map((step) => (step.startsWith('[') ? Number(step.slice(1, -1)) : step));
}

/**
 * @param {Json | undefined} value
 * @returns {value is JsonObject}
 */
export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * @param {Json | undefined} owner
 * @param {string | number} step
 */
function childOf(owner, step) {
  if (typeof step === 'number') {
    return Array.isArray(owner) ? owner[step] : undefined;
  }
  return isObject(owner) && Object.hasOwn(owner, step) ? owner[step] : undefined;
}

/**
 * @param {Json | undefined} root
 * @param {string} path
 */
export const valueAt = (root, path) => stepsOf(path).reduce(childOf, root);

/**
 * A copy with one value changed, or removed if it is undefined. What is left empty by that is removed too, except a row
 * of a table.
 * @param {JsonObject} root
 * @param {string} path
 * @param {Json | undefined} value
 */
export function withValue(root, path, value) {
  return /** @type {JsonObject} */ (put(root, stepsOf(path), value) ?? {});
}

/**
 * @param {Json | undefined} owner
 * @param {(string | number)[]} steps
 * @param {Json | undefined} value
 * @returns {Json | undefined}
 */
function put(owner, [step, ...rest], value) {
  if (step === undefined) return value;
  const child = put(childOf(owner, step), rest, value);
  if (typeof step === 'number') {
    const earlier = Array.isArray(owner) ? owner : [];
    const length = Math.max(earlier.length, step + 1);
    const items = Array.from({ length }, (_, position) => earlier[position] ?? null);
    const emptyItem = rest.length > 0 ? {} : null;
    items[step] = child ?? emptyItem;
    return items.every((item) => item === null) ? undefined : items;
  }
  const given = isObject(owner) ? owner : {};
  const members = { ...given, [step]: child ?? null };
  if (child === undefined) delete members[step];
  return Object.keys(members).length ? members : undefined;
}
