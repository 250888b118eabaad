// The keys of the case that have no field under this rule set. They stay in the case, for the edition that uses them.

import { isObject, valueAt } from '../case/paths.js';
import { design, reshape } from '../case/store.js';
import { el, link } from '../dom.js';
import { Control } from './control.js';
import { Spot } from './spot.js';

/** The keys of any case that are no inputs. */
const envelope = ['$schema', 'formatVersion', 'ruleSet', 'project'];

/**
 * @param {Spot[]} known
 * @param {string[]} linkKeys Where the case may hold other cases.
 */
export function strayPart(known, linkKeys) {
  const fields = new Set([
    'product', ...envelope, ...linkKeys.flatMap((linkKey) => envelope.map((key) => `${linkKey}.${key}`)),
    ...known.filter((spot) => spot instanceof Control).map((spot) => anyRow(spot.path)),
  ]);
  const owners = new Set(known.flatMap(({ path }) => [...`${anyRow(path)}.`.matchAll(/[.[]/g)].map((mark) => anyRow(path).slice(0, mark.index))));

  /**
   * @param {Json | undefined} owner
   * @param {string} path
   * @returns {{ owner: string, key: string, path: string, value: Json }[]}
   */
  function straysIn(owner, path) {
    if (Array.isArray(owner)) return owner.flatMap((item, position) => straysIn(item, `${path}[${position}]`));
    return Object.entries(isObject(owner) ? owner : {}).flatMap(([key, value]) => {
      const own = path ? `${path}.${key}` : key;
      if (!key.includes('.') && fields.has(anyRow(own))) return [];
      return !key.includes('.') && owners.has(anyRow(own)) ? straysIn(value, own) : [{ owner: path, key, path: own, value }];
    });
  }

  const rows = straysIn(design, '').slice(0, 200).map(({ owner, key, path, value }) => {
    const remove = link('Remove', () => {
      const next = structuredClone(design);
      delete /** @type {JsonObject} */ (valueAt(next, owner))[key];
      reshape(next, `${path} was removed.`);
    });
    remove.ariaLabel = `Remove ${path}`;
    const spot = new Spot(path, path, remove);
    return { spot, element: el('div', { class: 'stray' }, el('code', {}, path), el('span', { class: 'soft' }, JSON.stringify(value)), remove, spot.error) };
  });
  const lead = el('p', { class: 'soft' }, 'This rule set has no such inputs. They are kept, and saved with the case.');
  return { element: el('div', { class: 'group' }, lead, rows.map((row) => row.element)), spots: rows.map((row) => row.spot) };
}

/** @param {string} path */
const anyRow = (path) => path.replace(/\[\d+\]/g, '[]');
