// Builds elements. A string always becomes a text node, never markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | null | undefined | ((event: Event) => void)>} attributes A function listens to the event of that name.
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (name.startsWith('aria-') && typeof value === 'boolean') element.setAttribute(name, String(value));
    else if (value !== false && value !== null && value !== undefined) element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...flatten(children));
  return element;
}

/**
 * Replaces the content of an element. The focus stays on whatever has the same `data-key` afterwards.
 * @param {HTMLElement} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  const focused = document.activeElement;
  const key = focused instanceof HTMLElement && element.contains(focused) ? focused.dataset.key : undefined;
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
const flatten = (children) => children.flatMap((child) => (Array.isArray(child) ? flatten(child) : child || []));
