// The three shapes of an input in the form: a row, a family with a field for each name, and a table.

import { valueAt, withValue } from '../case/paths.js';
import { design, reshape } from '../case/store.js';
import { capital, el } from '../dom.js';
import { emit } from '../events.js';
import { typeset } from '../typeset.js';
import { Control } from './control.js';
import { pasteLoads } from './paste.js';
import { Spot } from './spot.js';

/** @typedef {{ element: HTMLElement, spots: Spot[], required: boolean }} Item */

/** A table shows its rows in portions of this many, since a thousand rows of fields would slow every keystroke. */
const pageSize = 50;

/** @type {Record<string, string>} */
const columnStyles = { number: 'n', text: 'name', choice: 'choice', boolean: 'truth' };

/** @type {Map<string, number>} */
const rowsShown = new Map();

/**
 * @param {FormItem} item
 * @param {string} prefix What goes before the keys of a linked case.
 * @returns {Item}
 */
export function itemOf({ fields, table, noun }, prefix) {
  const required = fields.some((field) => field.required);
  if (table) return { ...tableOf(fields, prefix + table, noun ?? 'row'), required };
  const controls = fields.map((field) => {
    const name = field.member ? `${field.label}, ${field.member}` : field.label;
    return new Control(field, prefix + field.path, name);
  });
  const first = controls[0];
  const element = first && !first.field.member ? row(first) : family(controls);
  return { element, spots: controls, required };
}

/** @param {Control} control */
function row({ field, input, element, error }) {
  const wide = field.kind === 'text' || field.kind === 'list';
  return el(
    'div', { class: wide ? 'row wide' : 'row' },
    el('label', { for: input.id }, field.label),
    el('span', { class: 'symbol', 'aria-hidden': true }, wide ? field.unit : typeset(field.symbol)),
    element,
    !wide && el('span', { class: 'unit', 'aria-hidden': true }, field.unit),
    error);
}

/** @param {Control[]} controls */
function family(controls) {
  const field = controls[0]?.field;
  for (const control of controls) {
    control.errorPrefix = `${control.field.member}: `;
    control.input.ariaLabel = control.name;
  }

  const unit = el('span', { class: 'unit' }, field?.unit && `in ${field.unit}`);
  const members = controls.map((control) => {
    const label = el('label', { for: control.input.id }, control.field.member);
    return el('div', {}, label, control.element);
  });
  return el(
    'div', { class: 'family' },
    el('p', {}, field?.label, ' ', unit),
    el('div', { class: field?.kind === 'list' ? 'members lists' : 'members' }, members),
    controls.map((control) => control.error));
}

/**
 * @param {Field[]} columns
 * @param {string} path
 * @param {string} noun
 */
function tableOf(columns, path, noun) {
  const isLoads = path === 'loads';
  const count = rowsAt(path).length;
  const shown = Math.min(count, rowsShown.get(path) ?? pageSize);
  const rows = Array.from({ length: shown }, (_, position) =>
    columns.map((column) => cellControl(column, `${path}[${position}]`, `${capital(noun)} ${position + 1}`)));

  function addRow() {
    rowsShown.set(path, Math.max(count + 1, pageSize));
    const emptyRow = columns[0]?.path ? {} : null;
    reshape(withValue(design, path, [...rowsAt(path), emptyRow]));
    emit('goToField', `${path}[${count}]${columns[0]?.path}`);
  }

  /** @param {number} position */
  function removeRow(position) {
    const left = rowsAt(path).filter((_, other) => other !== position);
    const next = withValue(design, path, left.length > 0 ? left : undefined);
    reshape(next, `${capital(noun)} ${position + 1} was removed.`);
    if (position >= left.length) emit('goToField', path);
  }

  function showMore() {
    rowsShown.set(path, shown + 4 * pageSize);
    emit('reshape', { fresh: false });
  }

  /**
   * @param {Control[]} controls
   * @param {number} position
   */
  function tableRow(controls, position) {
    const remove = el('button', {
      'aria-label': `Remove ${noun} ${position + 1}`,
      'data-key': `remove ${path}[${position}]`,
      click: () => removeRow(position),
    }, '×');
    return el(
      'tr', {},
      el('th', { scope: 'row', class: 'position' }, String(position + 1)),
      controls.map((control) => el('td', {}, control.element)),
      el('td', {}, remove));
  }

  const add = el('button', { 'data-key': path, click: addRow }, `Add ${noun}`);
  const paste = el('button', { 'data-key': 'paste', click: () => pasteLoads(columns) }, 'Paste from a spreadsheet…');
  const more = el('button', { 'data-key': `more ${path}`, click: showMore }, `Show more (${shown} of ${count})`);
  const tools = el('div', { class: 'tools' }, add, isLoads && paste, shown < count && more);

  const whole = new Spot(path, `${capital(noun)}s`, add);
  const caption = !isLoads && el('caption', {}, whole.name);
  const body = el('tbody', {}, rows.map(tableRow));
  const table = el('table', { 'aria-label': whole.name }, caption, tableHead(columns), body);
  const errors = rows.flat().map((control) => control.error);
  const element = el('div', { class: 'list' }, count > 0 && table, errors, whole.error, tools);
  if (isLoads) element.addEventListener('paste', (event) => pasteCells(event, columns));
  return { element, spots: [whole, ...rows.flat()] };
}

/** @param {string} path */
function rowsAt(path) {
  const value = valueAt(design, path);
  return Array.isArray(value) ? value : [];
}

/**
 * @param {Field} column
 * @param {string} rowPath
 * @param {string} rowName
 */
function cellControl(column, rowPath, rowName) {
  const control = new Control(column, rowPath + column.path, `${rowName}: ${column.label}`);
  control.errorPrefix = `${rowName}, ${column.member}: `;
  control.input.ariaLabel = control.name;
  return control;
}

/** @param {Field[]} columns */
function tableHead(columns) {
  const headers = columns.map((column) => {
    const attributes = { scope: 'col', title: column.label, class: columnStyles[column.kind] };
    return el('th', attributes, el('b', {}, column.member), ' ', column.unit);
  });
  return el('thead', {}, el('tr', {}, el('td', { class: 'position' }), headers, el('td', { class: 'remove' })));
}

/**
 * Several cells pasted into one field are meant as a table.
 * @param {ClipboardEvent} event
 * @param {Field[]} columns
 */
function pasteCells(event, columns) {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (!/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  pasteLoads(columns, text);
}
