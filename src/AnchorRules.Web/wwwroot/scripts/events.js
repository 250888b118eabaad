// How the parts of the page tell each other what happened, without knowing each other.

/**
 * @typedef {object} Events
 * @property {void} change The case or the rules have changed, so every result is outdated.
 * @property {{ fresh: boolean }} reshape The form must be built again; fresh if it is for another case or rule set.
 * @property {void} begin The user has opened or started a case.
 * @property {void} rules The rule sets at hand have changed.
 * @property {void} lost A request did not reach the server.
 * @property {void} products The products at hand have changed.
 * @property {string} tab A tab has been opened.
 * @property {string} goToField
 * @property {{ rule: string, clause: string }} goToRule
 */

const bus = new EventTarget();

/**
 * @template {keyof Events} Name
 * @param {Name} name
 * @param {(detail: Events[Name]) => void} listener
 */
export function on(name, listener) {
  bus.addEventListener(name, (event) => listener(/** @type {CustomEvent} */ (event).detail));
}

/**
 * @template {keyof Events} Name
 * @param {Name} name
 * @param {Events[Name]} [detail]
 */
export function emit(name, detail) {
  bus.dispatchEvent(new CustomEvent(name, { detail }));
}
