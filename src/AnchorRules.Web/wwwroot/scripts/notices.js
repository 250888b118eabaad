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
  const actions = undo && [link('Undo', undo), link('Dismiss', dismiss)];
  fill(byId('notice'), el('div', {}, text, actions));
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
  const footer = el('footer', {}, close, actions);
  const dialog = el('dialog', { 'aria-label': title }, el('h2', {}, title), content, footer);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Does something for the user, and says why if it cannot be done.
 * @param {string} failure The title of the error dialog.
 * @param {() => Promise<void>} action
 */
export function attempt(failure, action) {
  action().catch((error) => {
    dismiss();
    openDialog(failure, errorList(error));
  });
}

/** @param {Problem} problem */
export const problemText = (problem) => `${capital(problem.cause)}; ${problem.mend}.`;

/**
 * The lines of the case mean nothing here, since the page wrote it.
 * @param {Problem} problem
 */
export function placeOf({ file, line, field }) {
  const writtenByPage = /^(case|products\[\d+\])$/.test(file);
  if (writtenByPage) return field || '';
  const source = line ? `${file}, line ${line}` : file;
  return [source, field].filter(Boolean).join(', ');
}

/** @param {Problem} problem */
export function problemItem(problem) {
  const place = placeOf(problem);
  return el('li', {}, place && el('b', {}, `${place}: `), problemText(problem));
}

/** @param {unknown} error */
export function errorList(error) {
  if (error instanceof Refusal && error.problems.length > 0) {
    return el('ul', { class: 'problems' }, error.problems.map(problemItem));
  }
  const message = error instanceof Error ? error.message : String(error);
  return el('ul', { class: 'problems' }, el('li', {}, message));
}
