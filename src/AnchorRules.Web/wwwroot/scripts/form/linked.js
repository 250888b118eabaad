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
  function put(linked) {
    const loss = present ? `${label}: the earlier inputs were taken out.` : undefined;
    reshape(withValue(design, key, linked), loss);
  }

  const open = () => attempt('The case cannot be opened', async () => {
    const opened = await pickCase();
    if (opened) put(opened.content);
  });

  // Starting with the invented readings of the starter would let them pass for measured ones.
  const blank = { formatVersion: design.formatVersion ?? null, ruleSet };
  const toggle = present
    ? el('button', { 'data-key': key, click: () => put(undefined) }, 'Remove')
    : el('button', { 'data-key': key, click: () => put(blank) }, 'Enter here');
  const openButton = el('button', { 'data-key': `open ${key}`, click: open }, 'Take from a case file…');
  const spot = new Spot(key, label, toggle);
  const groups = isObject(design[key]) ? groupsOf(layout, `${key}.`) : [];
  const lead = present ? 'Evaluated' : 'Optional; evaluated';
  const ruleSetTitle = ruleSetNamed(ruleSet)?.title ?? ruleSet;
  const element = el(
    'div', { class: 'group' },
    el('p', { class: 'soft' }, `${lead} by ${ruleSetTitle}.`),
    el('div', { class: 'tools' }, toggle, openButton),
    spot.error,
    groups.length > 0 && el('div', { class: 'linked' }, groups.map((group) => group.element)));
  return { element, spots: [spot], groups, linkKey: key };
}

/**
 * @param {FormLayout} layout
 * @param {string} prefix
 */
function groupsOf(layout, prefix) {
  /** @type {FormGroup} */
  const head = { title: 'Linked case', items: [{ fields: [{ path: 'title', label: 'Title', kind: 'text' }] }] };
  const declared = layout.sections.flatMap((section) => section.groups);
  return [head, ...declared].map((group) => new Group(group, prefix));
}
