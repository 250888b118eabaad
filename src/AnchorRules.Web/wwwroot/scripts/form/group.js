import { valueAt } from '../case/paths.js';
import { design } from '../case/store.js';
import { el } from '../dom.js';
import { itemOf } from './items.js';

/** @import { Item } from './items.js' */

/** What has been shown stays shown until another case is opened, so that no field vanishes under the user's hands. */
const shown = new Set();
const unfolded = new Set();

export function foldAll() {
  shown.clear();
  unfolded.clear();
}

/** A declared group of inputs. It shows those that the case gives or needs, and folds the rest. */
export class Group {
  /**
   * @param {FormGroup} group
   * @param {string} prefix
   */
  constructor({ title, items }, prefix = '') {
    this.key = prefix + title;
    this.title = title;
    this.items = items.map((item) => itemOf(item, prefix));
    this.spots = this.items.flatMap((item) => item.spots);

    /** @type {Map<string, FieldState>} */
    this.states = new Map();
    const toggle = () => this.unfold(!unfolded.has(this.key));
    this.more = el('button', { class: 'link', 'data-key': `more ${this.key}`, click: toggle });
    const head = el('div', { class: 'group-head' }, el('h3', {}, title), this.more);
    const content = this.items.map((item) => item.element);
    this.element = el('div', { class: 'group', role: 'group', 'aria-label': title }, head, content);
  }

  /** @param {boolean} open */
  unfold(open) {
    if (open) {
      unfolded.add(this.key);
    } else {
      unfolded.delete(this.key);
    }
    this.arrange(this.states);
  }

  /** @param {Map<string, FieldState>} states */
  arrange(states) {
    this.states = states;
    const open = unfolded.has(this.key);
    for (const item of this.items) {
      if (isInUse(item, states)) shown.add(keyOf(item));
    }

    const folded = this.items.filter((item) => isFolded(item, states));
    for (const item of this.items) {
      item.element.hidden = !open && folded.includes(item);
    }

    const label = open ? 'Show fewer' : summaryOf(folded, states);
    this.more.hidden = folded.length === 0;
    this.more.textContent = label;
    this.more.ariaExpanded = String(open);
    this.more.ariaLabel = `${this.title}: ${label}`;
    this.element.classList.toggle('folded', !open && folded.length === this.items.length);
  }
}

/** @param {Item} item */
const keyOf = (item) => item.spots[0]?.path ?? '';

/**
 * @param {Item} item
 * @param {Map<string, FieldState>} states
 */
function isInUse(item, states) {
  return item.spots.some(({ path, target }) =>
    states.get(path)?.needed || target.ariaInvalid || valueAt(design, path) !== undefined);
}

/**
 * @param {Item} item
 * @param {Map<string, FieldState>} states
 */
function isFolded(item, states) {
  if (shown.has(keyOf(item))) return false;
  const presumedNeeded = item.required && states.size === 0 && design.product === undefined;
  return !presumedNeeded;
}

/**
 * @param {Item[]} folded
 * @param {Map<string, FieldState>} states
 */
function summaryOf(folded, states) {
  const supplied = folded.filter(({ spots }) => spots.some(({ path }) => states.get(path)?.origin === 'product'));
  const others = folded.length - supplied.length;
  const counts = [];
  if (supplied.length > 0) counts.push(`${supplied.length} from the product`);
  if (others > 0) counts.push(`${others} more`);
  return counts.join(', ');
}
