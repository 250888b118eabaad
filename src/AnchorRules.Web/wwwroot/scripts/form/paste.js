// Takes loads from pasted cells or a file. The server's table reader does the reading, and says what it assumed.

import { pickFile } from '../case/files.js';
import { design, reshape } from '../case/store.js';
import { textOf } from '../case/values.js';
import { counted, el, fill, option } from '../dom.js';
import { keep, recall } from '../memory.js';
import { errorList, openDialog } from '../notices.js';
import { LatestRequest } from '../request.js';
import { ask, encoded, Refusal } from '../server.js';

const rowsPreviewed = 50;

/**
 * @param {Field[]} columns
 * @param {string} text
 */
export function pasteLoads(columns, text = recall('pasted') ?? '') {
  const cells = cellsInput(columns, text);
  const decimal = el(
    'select', {},
    option('unknown', 'as the numbers show', true),
    option('point', 'point', false),
    option('comma', 'comma', false));
  const map = el('input', { placeholder: 'LOAD=COLUMN; LOAD=-COLUMN; ignore=COLUMN' });
  const sheet = el('input', { size: 10 });
  const preview = el('div', { class: 'preview', role: 'status', tabindex: 0 });
  const append = el('button', { click: () => take(currentLoads()) }, 'Add to the loads');
  const replace = el('button', { class: 'primary', click: () => take([]) }, 'Replace the loads');

  /** @type {File | undefined} */
  let file;

  /** @type {JsonObject[]} */
  let loads = [];

  /** @type {LatestRequest<PastedLoads>} */
  const request = new LatestRequest([preview], readLoads, showPreview, showError);

  /**
   * @param {AbortSignal} signal
   * @returns {Promise<PastedLoads>}
   */
  async function readLoads(signal) {
    if (!file && !cells.value.trim()) return { loads: [], notes: [] };
    const content = await encoded(file ?? new Blob([cells.value]));
    const body = {
      name: file?.name ?? 'Pasted cells',
      content,
      decimal: decimal.value,
      map: map.value.split(';').map((entry) => entry.trim()).filter(Boolean),
      sheet: sheet.value || null,
    };
    return ask(`/page/loads/${encodeURIComponent(textOf(design.ruleSet))}`, { body, signal });
  }

  /** @param {PastedLoads} read */
  function showPreview(read) {
    loads = read.loads;
    enableActions(loads.length > 0);
    fill(preview, loads.length > 0 && previewOf(read, columns, file?.name));
  }

  /** @param {unknown} error */
  function showError(error) {
    const buttons = ignorable(error).map((column) =>
      el('button', { click: () => leaveOut(column) }, `Leave out the column ${column}`));
    fill(preview, errorList(error), el('div', { class: 'tools' }, buttons));
  }

  /** @param {boolean} enabled */
  function enableActions(enabled) {
    append.disabled = !enabled;
    replace.disabled = !enabled;
  }

  /** @param {string} column */
  function leaveOut(column) {
    map.value = [map.value, `ignore=${column}`].filter(Boolean).join('; ');
    map.focus();
    changed();
  }

  function changed() {
    enableActions(false);
    keep('pasted', cells.value);
    request.invalidate();
    request.refresh();
  }

  /** @param {Json[]} before */
  function take(before) {
    dialog.close();
    keep('pasted', '');
    const all = [...before, ...loads];
    reshape({ ...design, loads: all }, `The case now has ${counted(all.length, 'load')}.`);
  }

  async function pick() {
    file = await pickFile('.csv,.tsv,.txt,.xlsx');
    if (file) cells.value = '';
    changed();
  }

  cells.addEventListener('input', () => {
    file = undefined;
  });
  const pickButton = el('button', { class: 'link', click: pick }, 'read a CSV or XLSX file');
  const lead = el('p', {}, 'Paste the cells with their header row, or ', pickButton, '. Loads are design values.');
  const options = el(
    'div', { class: 'options' },
    el('label', {}, 'Decimal mark (--decimal)', decimal),
    el('label', {}, 'Columns (--map)', map),
    el('label', {}, 'Sheet (--sheet)', sheet));
  const content = el('div', { class: 'paste', input: changed }, lead, cells, options, preview);
  const dialog = openDialog('Loads from a spreadsheet', content, [append, replace]);
  changed();
}

const currentLoads = () => (Array.isArray(design.loads) ? design.loads : []);

/**
 * @param {Field[]} columns
 * @param {string} text
 */
function cellsInput(columns, text) {
  const headers = columns.map((column) => (column.unit ? `${column.member} [${column.unit}]` : column.member));
  const placeholder = headers.join('\t');
  return el('textarea', { rows: 6, 'aria-label': 'Cells', spellcheck: 'false', placeholder, autofocus: true }, text);
}

/**
 * The columns that the reader proposes to leave out.
 * @param {unknown} error
 */
function ignorable(error) {
  const problems = error instanceof Refusal ? error.problems : [];
  const proposed = problems.flatMap(({ mend }) => mend.match(/--map "ignore=([^";]+)"/)?.[1] ?? []);
  return [...new Set(proposed)];
}

/**
 * @param {PastedLoads} read
 * @param {Field[]} columns
 * @param {string | undefined} fileName
 */
function previewOf({ loads, notes }, columns, fileName) {
  /** @param {Field} column */
  const style = (column) => ({ class: column.kind === 'number' && 'n' });

  /** @param {JsonObject} load */
  function loadRow(load) {
    const cells = columns.map((column) => el('td', style(column), textOf(load[column.path.slice(1)]) || '–'));
    return el('tr', {}, cells);
  }

  const source = fileName ? ` from ${fileName}` : '';
  const limit = loads.length > rowsPreviewed ? `; the first ${rowsPreviewed} are shown` : '';
  const headers = columns.map((column) => el('th', style(column), column.member, ' ', column.unit));
  const rows = loads.slice(0, rowsPreviewed).map(loadRow);
  return [
    el('b', {}, `${counted(loads.length, 'load')} read${source}${limit}`),
    notes.length > 0 && el('ul', { class: 'caution' }, notes.map((note) => el('li', {}, note))),
    el('table', { class: 'lined' }, el('thead', {}, el('tr', {}, headers)), el('tbody', {}, rows)),
  ];
}
