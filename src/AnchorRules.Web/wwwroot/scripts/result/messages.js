// What a result says in words, and the forces on the anchors.

import { el, link } from '../dom.js';

/** @type {Set<string>} */
const opened = new Set(['duty', 'note']);

/**
 * @param {Result} result
 * @param {(subject: Subject) => void} follow
 */
export function messagesOf({ messages, forces }, follow) {
  /** @param {Message[]} some */
  const list = (some) => el('ul', {}, some.map(({ kind, title, clause, text, step, under }) => {
    const head = el('b', {}, title ?? 'Note');
    return el('li', { class: kind }, step ? link(head, () => follow({ step, under }), step) : head, ' ', el('span', { class: 'clause' }, clause), el('p', {}, text));
  }));

  /**
   * @param {Message['kind']} kind
   * @param {string} title
   */
  function folded(kind, title) {
    const some = messages.filter((message) => message.kind === kind);
    const details = el('details', { open: opened.has(kind) }, el('summary', { 'data-key': kind }, `${title} (${some.length})`), list(some));
    details.addEventListener('toggle', () => (details.open ? opened.add(kind) : opened.delete(kind)));
    return some.length > 0 && details;
  }

  return [
    list(messages.filter(({ kind }) => kind !== 'note' && kind !== 'duty')),
    forces && forceTable(forces, follow),
    folded('note', 'Notes'),
    folded('duty', 'Left to the engineer'),
  ];
}

/**
 * @param {Forces} forces
 * @param {(subject: Subject) => void} follow
 */
function forceTable({ load, under, columns, rows }, follow) {
  return [
    el('h2', {}, 'Anchor forces ', el('small', {}, `under ${load}`)),
    el('table', { class: 'lined', 'aria-label': 'Anchor forces' },
      el('thead', {}, el('tr', {}, el('th', {}, 'Anchor'), columns.map(({ name, unit }) => el('th', { class: 'n' }, `${name} ${unit}`)))),
      el('tbody', {}, rows.map((cells, position) => el(
        'tr', {}, el('th', { scope: 'row' }, String(position + 1)),
        cells.map(({ step, value }) => el('td', { class: 'n' }, link(value, () => follow({ step, under }), step))))))),
  ];
}
