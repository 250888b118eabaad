// The keys of the case that have no field under this rule set. They stay in the case, for the edition that uses them.

import { isObject, valueAt } from '../case/paths.js';
import { design, reshape } from '../case/store.js';
import { el, link } from '../dom.js';
import { Control } from './control.js';
import { Spot } from './spot.js';

/** @typedef {{ owner: string, key: string, path: string, value: Json }} UnusedKey */

/** The keys of any case that are no inputs. */
const envelope = ['$schema', 'formatVersion', 'ruleSet', 'project'];
const mostRowsShown = 200;

/**
 * @param {Spot[]} known
 * @param {string[]} linkKeys Where the case may hold other cases.
 */
export function unusedPart(known, linkKeys) {
  const linkedEnvelopes = linkKeys.flatMap((linkKey) => envelope.map((key) => `${linkKey}.${key}`));
  const controlPaths = known.filter((spot) => spot instanceof Control).map((spot) => anyRow(spot.path));
  const fields = new Set(['product', ...envelope, ...linkedEnvelopes, ...controlPaths]);
  const owners = new Set(known.flatMap((spot) => prefixesOf(anyRow(spot.path))));

  /**
   * @param {Json | undefined} owner
   * @param {string} path
   * @returns {UnusedKey[]}
   */
  function unusedIn(owner, path) {
    if (Array.isArray(owner)) return owner.flatMap((item, position) => unusedIn(item, `${path}[${position}]`));
    if (!isObject(owner)) return [];
    return Object.entries(owner).flatMap(([key, value]) => {
      const own = path ? `${path}.${key}` : key;
      const isPlainKey = !key.includes('.');
      if (isPlainKey && fields.has(anyRow(own))) return [];
      if (isPlainKey && owners.has(anyRow(own))) return unusedIn(value, own);
      return [{ owner: path, key, path: own, value }];
    });
  }

  const rows = unusedIn(design, '').slice(0, mostRowsShown).map(unusedRow);
  const lead = el('p', { class: 'soft' }, 'This rule set has no such inputs. They are kept, and saved with the case.');
  const element = el('div', { class: 'group' }, lead, rows.map((row) => row.element));
  return { element, spots: rows.map((row) => row.spot) };
}

/** @param {UnusedKey} unused */
function unusedRow({ owner, key, path, value }) {
  const remove = link('Remove', () => {
    const next = structuredClone(design);
    const members = /** @type {JsonObject} */ (valueAt(next, owner));
    delete members[key];
    reshape(next, `${path} was removed.`);
  });
  remove.ariaLabel = `Remove ${path}`;
  const spot = new Spot(path, path, remove);
  const content = el('span', { class: 'soft' }, JSON.stringify(value));
  const element = el('div', { class: 'stray' }, el('code', {}, path), content, remove, spot.error);
  return { spot, element };
}

/**
 * For a.b[].c, these are a, a.b, a.b[] and a.b[].c.
 * @param {string} path
 */
function prefixesOf(path) {
  const separators = [...`${path}.`.matchAll(/[.[]/g)];
  return separators.map((separator) => path.slice(0, separator.index));
}

/** @param {string} path */
const anyRow = (path) => path.replace(/\[\d+\]/g, '[]');
