// A case within the case, such as tests whose results become inputs. It gets the form of its own rule set.

import { pickCase } from '../case/files.js';
import { isObject, withValue } from '../case/paths.js';
import { design, reshape } from '../case/store.js';
import { el } from '../dom.js';
import { ruleSetNamed } from '../library.js';
import { attempt } from '../notices.js';
import { Group } from './group.js';
import { Spot } from './spot.js';

/**
 * @param {Link} link
 * @param {FormLayout} layout That of the linked rule set.
 */
export function linkedPart({ key, label, ruleSet }, layout) {
  const present = design[key] !== undefined;

  /** @param {JsonObject | undefined} linked */
  const put = (linked) => reshape(withValue(design, key, linked), present ? `${label}: the earlier inputs were taken out.` : undefined);
  const open = () => attempt('The case cannot be opened', async () => {
    const opened = await pickCase();
    if (opened) put(opened.content);
  });

  // Starting with the invented readings of the starter would let them pass for measured ones.
  const blank = { formatVersion: design.formatVersion ?? null, ruleSet };
  const first = el('button', { 'data-key': key, click: () => put(present ? undefined : blank) }, present ? 'Remove' : 'Enter here');
  const spot = new Spot(key, label, first);
  const title = { title: 'Linked case', items: [{ fields: [/** @type {Field} */ ({ path: 'title', label: 'Title', kind: 'text' })] }] };
  const groups = isObject(design[key]) ? [title, ...layout.sections.flatMap((section) => section.groups)].map((group) => new Group(group, `${key}.`)) : [];
  const element = el(
    'div', { class: 'group' },
    el('p', { class: 'soft' }, `${present ? 'Evaluated' : 'Optional; evaluated'} by ${ruleSetNamed(ruleSet)?.title ?? ruleSet}.`),
    el('div', { class: 'tools' }, first, el('button', { 'data-key': `open ${key}`, click: open }, 'Take from a case file…')),
    spot.error, groups.length > 0 && el('div', { class: 'linked' }, groups.map((group) => group.element)));
  return { element, spots: [spot], groups, linkKey: key };
}
