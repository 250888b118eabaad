// Short notices, dialogs, and lists of problems.

import { byId, capital, el, fill, link } from './dom.js';
import { Refusal } from './server.js';

let timer = 0;

/**
 * @param {string} text
 * @param {() => void} [undo] With it, the notice stays until it is dismissed or the next edit.
 */
export function notify(text, undo) {
  clearTimeout(timer);
  fill(byId('notice'), el('div', {}, text, undo && link('Undo', undo), undo && link('Dismiss', dismiss)));
  if (!undo) timer = setTimeout(dismiss, 6000);
}

export function dismiss() {
  fill(byId('notice'));
}

/**
 * Opens a modal dialog, which leaves the page when it closes.
 * @param {string} title
 * @param {Child} content
 * @param {HTMLButtonElement[]} actions
 */
export function openDialog(title, content, actions = []) {
  const close = el('button', { click: () => dialog.close() }, actions.length ? 'Cancel' : 'Close');
  const dialog = el('dialog', { 'aria-label': title, close: () => dialog.remove() }, el('h2', {}, title), content, el('footer', {}, close, actions));
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Does something for the user, and says why if it cannot be done.
 * @param {string} failure The title of the complaint.
 * @param {() => Promise<void>} action
 */
export function attempt(failure, action) {
  action().catch((fault) => {
    dismiss();
    openDialog(failure, faultList(fault));
  });
}

/** @param {Problem} problem */
export const wordsOf = (problem) => `${capital(problem.cause)}; ${problem.mend}.`;

/**
 * The lines of the case mean nothing here, since the page wrote it.
 * @param {Problem} problem
 */
export function placeOf({ file, line, field }) {
  return [/^(case|products\[\d+\])$/.test(file) ? '' : `${file}${line ? `, line ${line}` : ''}`, field].filter(Boolean).join(', ');
}

/** @param {Problem} problem */
export const problemItem = (problem) => el('li', {}, placeOf(problem) && el('b', {}, `${placeOf(problem)}: `), wordsOf(problem));

/** @param {unknown} fault */
export function faultList(fault) {
  const problems = fault instanceof Refusal ? fault.problems : [];
  return el('ul', { class: 'problems' }, problems.length ? problems.map(problemItem) : el('li', {}, fault instanceof Error ? fault.message : String(fault)));
}
