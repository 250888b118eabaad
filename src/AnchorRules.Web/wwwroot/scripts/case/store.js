// The case that is being designed, as its file would hold it. It is replaced on every edit and never changed in place,
// so two states are the same inputs exactly if they are the same object.

import { emit } from '../events.js';
import { keep, recall } from '../memory.js';
import { dismiss, notify } from '../notices.js';
import { isObject, withValue } from './paths.js';

/** @type {JsonObject} */
export let design = {};

let kept = true;

/**
 * Takes up the work from before a reload.
 * @param {JsonObject} otherwise
 */
export function restore(otherwise) {
  /** @type {Json} */
  const earlier = recall('case');
  commit(isObject(earlier) ? earlier : otherwise, { fresh: true });
  addEventListener('beforeunload', (event) => {
    if (!kept) event.preventDefault();
  });
}

/**
 * A value was typed or chosen. The form stays as it is.
 * @param {string} path
 * @param {Json | undefined} value
 */
export function edit(path, value) {
  commit(withValue(design, path, value));
}

/**
 * Rows or whole parts of the case were added or removed.
 * @param {JsonObject} next
 * @param {string} [loss] What was lost by it, in words. The user may then undo it.
 */
export function reshape(next, loss) {
  commit(next, { fresh: false }, loss);
}

/**
 * Another case, or another anchor, takes the place of this one.
 * @param {JsonObject} next
 * @param {string} [loss]
 */
export function replace(next, loss) {
  commit(next, { fresh: true }, loss);
}

/**
 * Every other key stays, whether the new rule set uses it or not.
 * @param {string} name
 */
export function switchRules(name) {
  replace({ ...design, ruleSet: name });
}

/**
 * @param {JsonObject} next
 * @param {{ fresh: boolean }} [shape]
 * @param {string} [loss]
 */
function commit(next, shape, loss) {
  const before = design;
  design = next;
  kept = keep('case', design);
  dismiss();
  if (loss) {
    notify(loss, () => commit(before, shape));
  } else if (!kept) {
    notify('The browser cannot keep this case over a reload. Save it.');
  }
  if (shape) emit('reshape', shape);
  emit('change');
}
