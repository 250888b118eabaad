// Builds elements. A string always becomes a text node, never markup.

/** @typedef {string | number | boolean | null | undefined | ((event: Event) => void)} AttributeValue */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, AttributeValue>} attributes A function listens to the event of that name.
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    applyAttribute(element, name, value);
  }
  element.append(...flatten(children));
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {string} name
 * @param {AttributeValue} value
 */
function applyAttribute(element, name, value) {
  if (typeof value === 'function') {
    element.addEventListener(name, value);
  } else if (name.startsWith('aria-') && typeof value === 'boolean') {
    element.setAttribute(name, String(value));
  } else if (value === true) {
    element.setAttribute(name, '');
  } else if (value !== false && value !== null && value !== undefined) {
    element.setAttribute(name, String(value));
  }
}

/**
 * Replaces the content of an element. The focus stays on whatever has the same `data-key` afterwards.
 * @param {HTMLElement} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  const focused = document.activeElement;
  const hasFocus = focused instanceof HTMLElement && element.contains(focused);
  const key = hasFocus ? focused.dataset.key : undefined;
  element.replaceChildren(...flatten(children));
  if (key !== undefined) keyed(element, key)?.focus({ preventScroll: true });
}

/**
 * @param {HTMLElement} element
 * @param {string} key
 * @returns {HTMLElement | null}
 */
export const keyed = (element, key) => element.querySelector(`[data-key="${CSS.escape(key)}"]`);

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

/**
 * A button that looks like a link.
 * @param {Child} label
 * @param {() => void} click
 * @param {string} [key]
 */
export const link = (label, click, key) => el('button', { class: 'link', 'data-key': key, click }, label);

/**
 * @param {string} value
 * @param {string} text
 * @param {boolean} selected
 */
export const option = (value, text, selected) => el('option', { value, selected }, text);

/** @param {(string | false | null | undefined)[]} parts */
export const dotted = (...parts) => parts.filter(Boolean).join(' · ');

/** @param {string} words */
export const capital = (words) => words.charAt(0).toUpperCase() + words.slice(1);

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/**
 * @param {Child[]} children
 * @returns {(Node | string)[]}
 */
function flatten(children) {
  return children.flatMap((child) => {
    if (Array.isArray(child)) return flatten(child);
    return child || [];
  });
}
