// Opening, saving and downloading. Files are read by the browser and sent as bytes; the server is never given a path to
// read.

import { el } from '../dom.js';
import { emit } from '../events.js';
import { attempt, dismiss, notify, openDialog } from '../notices.js';
import { ask, encoded, Refusal, send } from '../server.js';
import { design, replace } from './store.js';
import { textOf } from './values.js';

/**
 * @param {string} accept
 * @returns {Promise<File | undefined>}
 */
export function pickFile(accept) {
  return new Promise((resolve) => {
    const input = el('input', { type: 'file', accept });
    input.addEventListener('change', () => resolve(input.files?.[0]));
    input.addEventListener('cancel', () => resolve(undefined));
    input.click();
  });
}

/**
 * Has the user pick a case file, and then every file that it names.
 * @returns {Promise<{ name: string, content: JsonObject } | undefined>} The case with those files put inline.
 */
export async function pickCase() {
  const file = await pickFile('.json,.jsonc');
  if (!file) return undefined;
  const content = await encoded(file);
  const body = { name: file.name, content, others: /** @type {Record<string, string>} */ ({}) };
  for (;;) {
    /** @type {{ case: JsonObject, lacking: string[] }} */
    const opened = await ask('/page/open', { body });
    if (opened.lacking.length === 0) return { name: file.name, content: opened.case };
    const others = await pickOthers(file.name, opened.lacking);
    if (!others) return undefined;
    for (const [path, other] of others) {
      body.others = { ...body.others, [path]: await encoded(other) };
    }
  }
}

export function openCase() {
  attempt('The case cannot be opened', async () => {
    const opened = await pickCase();
    if (!opened) return;
    replace(opened.content, `${opened.name} was opened.`);
    emit('begin');
  });
}

export function saveCase() {
  const name = textOf(design.title)
    .toLowerCase()
    .replace(/[^\p{L}\p{Nd}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  const content = new Blob([`${JSON.stringify(design, null, 2)}\n`], { type: 'application/json' });
  saveAs(content, `${name || 'case'}.json`);
}

/**
 * Downloads what a route of the API makes of the inputs as they are now.
 * @param {string} route
 * @param {Record<string, string>} query
 */
export function download(route, query) {
  attempt('Nothing was downloaded', async () => {
    const body = design;
    notify('Preparing the download…');
    const response = await send(`/api/v1/${route}`, { body, query });
    const content = await response.blob();
    if (design !== body) throw new Refusal('The inputs changed while it was being made. Download it again.');
    dismiss();
    const disposition = response.headers.get('Content-Disposition');
    const name = disposition?.match(/filename\*=UTF-8''([^;]+)/)?.[1] ?? route;
    saveAs(content, decodeURIComponent(name));
  });
}

/**
 * @param {Blob} content
 * @param {string} name
 */
function saveAs(content, name) {
  const href = URL.createObjectURL(content);
  el('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string} name
 * @param {string[]} paths
 * @returns {Promise<Map<string, File> | undefined>}
 */
function pickOthers(name, paths) {
  return new Promise((resolve) => {
    /** @type {Map<string, File>} */
    const files = new Map();
    const proceed = el('button', { class: 'primary', disabled: true, click: () => dialog.close('open') }, 'Open');
    const pickers = paths.map((path) => {
      const input = el('input', { type: 'file' });
      input.addEventListener('change', () => {
        const file = input.files?.[0];
        if (file) {
          files.set(path, file);
        } else {
          files.delete(path);
        }
        proceed.disabled = files.size < paths.length;
      });
      return el('label', { class: 'lacking' }, el('b', {}, path), input);
    });
    const lead = el('p', {}, `Pick the files that ${name} names. Their content is put into the case.`);
    const dialog = openDialog('The case names other files', [lead, pickers], [proceed]);
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'open' ? files : undefined));
  });
}
