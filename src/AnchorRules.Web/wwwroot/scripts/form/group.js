import { valueAt } from '../case/paths.js';
import { design } from '../case/store.js';
import { el } from '../dom.js';
import { itemOf } from './items.js';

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
    this.more = el('button', { class: 'link', 'data-key': `more ${this.key}`, click: () => this.unfold(!unfolded.has(this.key)) });
    this.element = el('div', { class: 'group', role: 'group', 'aria-label': title },
      el('div', { class: 'group-head' }, el('h3', {}, title), this.more), this.items.map((item) => item.element));
  }

  /** @param {boolean} open */
  unfold(open) {
    if (open) unfolded.add(this.key);
    else unfolded.delete(this.key);
    this.arrange(this.states);
  }

  /** @param {Map<string, FieldState>} states */
  arrange(states) {
    this.states = states;
    const open = unfolded.has(this.key);
    const folded = this.items.filter(({ spots, required }) => {
      const key = spots[0]?.path ?? '';
      if (spots.some(({ path, target }) => states.get(path)?.needed || target.ariaInvalid || valueAt(design, path) !== undefined)) shown.add(key);
      return !shown.has(key) && !(required && states.size === 0 && design.product === undefined);
    });
    for (const item of this.items) item.element.hidden = !open && folded.includes(item);

    const supplied = folded.filter(({ spots }) => spots.some(({ path }) => states.get(path)?.origin === 'product')).length;
    const counts = [supplied && `${supplied} from the product`, folded.length > supplied && `${folded.length - supplied} more`];
    const words = open ? 'Show fewer' : counts.filter(Boolean).join(', ');
    Object.assign(this.more, { hidden: folded.length === 0, textContent: words, ariaExpanded: String(open), ariaLabel: `${this.title}: ${words}` });
    this.element.classList.toggle('folded', !open && folded.length === this.items.length);
  }
}
