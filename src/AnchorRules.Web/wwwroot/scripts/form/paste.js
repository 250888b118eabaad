// Takes loads from pasted cells or a file. The server's table reader does the reading, and says what it assumed.

import { pickFile } from '../case/files.js';
import { design, reshape } from '../case/store.js';
import { textOf } from '../case/values.js';
import { counted, el, fill, option } from '../dom.js';
import { Follower } from '../follower.js';
import { keep, recall } from '../memory.js';
import { faultList, openDialog } from '../notices.js';
import { ask, encoded, Refusal } from '../server.js';

const rowsPreviewed = 50;

/**
 * @param {Field[]} columns
 * @param {string} text
 */
export function pasteLoads(columns, text = recall('pasted') ?? '') {
  const sample = columns.map((column) => (column.unit ? `${column.member} [${column.unit}]` : column.member)).join('\t');
  const cells = el('textarea', { rows: 6, 'aria-label': 'Cells', spellcheck: 'false', placeholder: sample, autofocus: true }, text);
  const decimal = el('select', {}, option('unknown', 'as the numbers show', true), option('point', 'point', false), option('comma', 'comma', false));
  const map = el('input', { placeholder: 'LOAD=COLUMN; LOAD=-COLUMN; ignore=COLUMN' });
  const sheet = el('input', { size: 10 });
  const preview = el('div', { class: 'preview', role: 'status', tabindex: 0 });
  const append = el('button', { click: () => take(Array.isArray(design.loads) ? design.loads : []) }, 'Add to the loads');
  const replace = el('button', { class: 'primary', click: () => take([]) }, 'Replace the loads');

  /** @type {File | undefined} */
  let file;

  /** @type {JsonObject[]} */
  let loads = [];

  /** @type {Follower<PastedLoads>} */
  const reading = new Follower([preview], async (signal) => {
    if (!file && !cells.value.trim()) return { loads: [], notes: [] };
    const content = await encoded(file ?? new Blob([cells.value]));
    const entries = map.value.split(';').map((entry) => entry.trim()).filter(Boolean);
    const body = { name: file?.name ?? 'Pasted cells', content, decimal: decimal.value, map: entries, sheet: sheet.value || null };
    return ask(`/page/loads/${encodeURIComponent(textOf(design.ruleSet))}`, { body, signal });
  }, (read) => {
    loads = read.loads;
    append.disabled = replace.disabled = loads.length === 0;
    fill(preview, loads.length > 0 && previewOf(read, columns, file?.name));
  }, (fault) => fill(preview, faultList(fault), el('div', { class: 'tools' }, ignorable(fault).map((column) =>
    el('button', { click: () => leaveOut(column) }, `Leave out the column ${column}`)))));

  /** @param {string} column */
  function leaveOut(column) {
    map.value = [map.value, `ignore=${column}`].filter(Boolean).join('; ');
    map.focus();
    changed();
  }

  function changed() {
    append.disabled = replace.disabled = true;
    keep('pasted', cells.value);
    reading.outdate();
    reading.refresh();
  }

  /** @param {Json[]} before */
  function take(before) {
    dialog.close();
    keep('pasted', '');
    reshape({ ...design, loads: [...before, ...loads] }, `The case now has ${counted(before.length + loads.length, 'load')}.`);
  }

  async function pick() {
    file = await pickFile('.csv,.tsv,.txt,.xlsx');
    if (file) cells.value = '';
    changed();
  }

  cells.addEventListener('input', () => (file = undefined));
  const content = el(
    'div', { class: 'paste', input: changed },
    el('p', {}, 'Paste the cells with their header row, or ', el('button', { class: 'link', click: pick }, 'read a CSV or XLSX file'), '. Loads are design values.'),
    cells,
    el('div', { class: 'options' }, el('label', {}, 'Decimal mark (--decimal)', decimal), el('label', {}, 'Columns (--map)', map), el('label', {}, 'Sheet (--sheet)', sheet)),
    preview);
  const dialog = openDialog('Loads from a spreadsheet', content, [append, replace]);
  changed();
}

/**
 * The columns that the reader proposes to leave out.
 * @param {unknown} fault
 */
function ignorable(fault) {
  const problems = fault instanceof Refusal ? fault.problems : [];
  return [...new Set(problems.flatMap(({ mend }) => mend.match(/--map "ignore=([^";]+)"/)?.[1] ?? []))];
}

/**
 * @param {PastedLoads} read
 * @param {Field[]} columns
 * @param {string | undefined} fileName
 */
function previewOf({ loads, notes }, columns, fileName) {
  /** @param {Field} column */
  const style = (column) => ({ class: column.kind === 'number' && 'n' });
  return [
    el('b', {}, `${counted(loads.length, 'load')} read${fileName ? ` from ${fileName}` : ''}${loads.length > rowsPreviewed ? `; the first ${rowsPreviewed} are shown` : ''}`),
    notes.length > 0 && el('ul', { class: 'caution' }, notes.map((note) => el('li', {}, note))),
    el('table', { class: 'lined' },
      el('thead', {}, el('tr', {}, columns.map((column) => el('th', style(column), column.member, ' ', column.unit)))),
      el('tbody', {}, loads.slice(0, rowsPreviewed).map((load) =>
        el('tr', {}, columns.map((column) => el('td', style(column), textOf(load[column.path.slice(1)]) || '–')))))),
  ];
}
