// What a result says in words, and the forces on the anchors.

import { el, link } from '../dom.js';

/** @type {Set<string>} */
const opened = new Set(['duty', 'note']);

/**
 * @param {Result} result
 * @param {(subject: Subject) => void} openTrace
 */
export function messagesOf({ messages, forces }, openTrace) {
  /** @param {Message[]} some */
  const list = (some) => el('ul', {}, some.map((message) => messageItem(message, openTrace)));

  /**
   * @param {Message['kind']} kind
   * @param {string} title
   */
  function folded(kind, title) {
    const some = messages.filter((message) => message.kind === kind);
    const summary = el('summary', { 'data-key': kind }, `${title} (${some.length})`);
    const details = el('details', { open: opened.has(kind) }, summary, list(some));
    details.addEventListener('toggle', () => {
      if (details.open) {
        opened.add(kind);
      } else {
        opened.delete(kind);
      }
    });
    return some.length > 0 && details;
  }

  return [
    list(messages.filter(({ kind }) => kind !== 'note' && kind !== 'duty')),
    forces && forceTable(forces, openTrace),
    folded('note', 'Notes'),
    folded('duty', 'Left to the engineer'),
  ];
}

/**
 * @param {Message} message
 * @param {(subject: Subject) => void} openTrace
 */
function messageItem({ kind, title, clause, text, step, under }, openTrace) {
  const label = el('b', {}, title ?? 'Note');
  const head = step ? link(label, () => openTrace({ step, under }), step) : label;
  return el('li', { class: kind }, head, ' ', el('span', { class: 'clause' }, clause), el('p', {}, text));
}

/**
 * @param {Forces} forces
 * @param {(subject: Subject) => void} openTrace
 */
function forceTable({ load, under, columns, rows }, openTrace) {
  const headers = columns.map(({ name, unit }) => el('th', { class: 'n' }, `${name} ${unit}`));
  const head = el('thead', {}, el('tr', {}, el('th', {}, 'Anchor'), headers));
  const anchorRows = rows.map((forces, position) => {
    const links = forces.map(({ step, value }) => link(value, () => openTrace({ step, under }), step));
    const cells = links.map((force) => el('td', { class: 'n' }, force));
    return el('tr', {}, el('th', { scope: 'row' }, String(position + 1)), cells);
  });
  return [
    el('h2', {}, 'Anchor forces ', el('small', {}, `under ${load}`)),
    el('table', { class: 'lined', 'aria-label': 'Anchor forces' }, head, el('tbody', {}, anchorRows)),
  ];
}
