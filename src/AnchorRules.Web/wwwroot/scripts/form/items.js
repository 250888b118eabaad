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
const portion = 50;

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
  const spots = fields.map((field) => new Control(field, prefix + field.path, field.member ? `${field.label}, ${field.member}` : field.label));
  return { element: spots[0] && !spots[0].field.member ? row(spots[0]) : family(spots), spots, required };
}

/** @param {Control} control */
function row({ field, input, element, error }) {
  const wide = field.kind === 'text' || field.kind === 'list';
  return el(
    'div', { class: wide ? 'row wide' : 'row' },
    el('label', { for: input.id }, field.label),
    el('span', { class: 'symbol', 'aria-hidden': true }, wide ? field.unit : typeset(field.symbol)),
    element, !wide && el('span', { class: 'unit', 'aria-hidden': true }, field.unit), error);
}

/** @param {Control[]} controls */
function family(controls) {
  const field = controls[0]?.field;
  for (const control of controls) {
    control.lead = `${control.field.member}: `;
    control.input.ariaLabel = control.name;
  }
  return el(
    'div', { class: 'family' },
    el('p', {}, field?.label, ' ', el('span', { class: 'unit' }, field?.unit && `in ${field.unit}`)),
    el('div', { class: field?.kind === 'list' ? 'members lists' : 'members' },
      controls.map((control) => el('div', {}, el('label', { for: control.input.id }, control.field.member), control.element))),
    controls.map((control) => control.error));
}

/**
 * @param {Field[]} columns
 * @param {string} path
 * @param {string} noun
 */
function tableOf(columns, path, noun) {
  const rowsNow = () => [valueAt(design, path)].filter(Array.isArray).flat();
  const count = rowsNow().length;
  const shown = Math.min(count, rowsShown.get(path) ?? portion);
  const rows = Array.from({ length: shown }, (_, position) => columns.map((column) => {
    const control = new Control(column, `${path}[${position}]${column.path}`, `${capital(noun)} ${position + 1}: ${column.label}`);
    control.lead = `${capital(noun)} ${position + 1}, ${column.member}: `;
    control.input.ariaLabel = control.name;
    return control;
  }));

  function addRow() {
    rowsShown.set(path, Math.max(count + 1, portion));
    reshape(withValue(design, path, [...rowsNow(), columns[0]?.path ? {} : null]));
    emit('goToField', `${path}[${count}]${columns[0]?.path}`);
  }

  /** @param {number} position */
  function removeRow(position) {
    const left = rowsNow().filter((_, other) => other !== position);
    reshape(withValue(design, path, left.length ? left : undefined), `${capital(noun)} ${position + 1} was removed.`);
    if (position >= left.length) emit('goToField', path);
  }

  function showMore() {
    rowsShown.set(path, shown + 4 * portion);
    emit('reshape', { fresh: false });
  }

  const add = el('button', { 'data-key': path, click: addRow }, `Add ${noun}`);
  const whole = new Spot(path, `${capital(noun)}s`, add);
  const head = columns.map((column) => el(
    'th', { scope: 'col', title: column.label, class: columnStyles[column.kind] },
    el('b', {}, column.member), ' ', column.unit));
  const element = el(
    'div', { class: 'list' },
    count > 0 && el(
      'table', { 'aria-label': whole.name },
      path !== 'loads' && el('caption', {}, whole.name),
      el('thead', {}, el('tr', {}, el('td', { class: 'position' }), head, el('td', { class: 'remove' }))),
      el('tbody', {}, rows.map((controls, position) => el(
        'tr', {}, el('th', { scope: 'row', class: 'position' }, String(position + 1)), controls.map((control) => el('td', {}, control.element)),
        el('td', {}, el('button', { 'aria-label': `Remove ${noun} ${position + 1}`, 'data-key': `remove ${path}[${position}]`, click: () => removeRow(position) }, '×')))))),
    rows.flat().map((control) => control.error), whole.error,
    el('div', { class: 'tools' }, add,
      path === 'loads' && el('button', { 'data-key': 'paste', click: () => pasteLoads(columns) }, 'Paste from a spreadsheet…'),
      shown < count && el('button', { 'data-key': `more ${path}`, click: showMore }, `Show more (${shown} of ${count})`)));
  if (path === 'loads') element.addEventListener('paste', (event) => pasteCells(event, columns));
  return { element, spots: [whole, ...rows.flat()] };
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
