// One control of the form, bound to one key of the case.

import { valueAt } from '../case/paths.js';
import { design, edit } from '../case/store.js';
import { textOf, valueOf } from '../case/values.js';
import { byId, el, fill, option } from '../dom.js';
import { Spot } from './spot.js';

export class Control extends Spot {
  /**
   * @param {Field} field
   * @param {string} path The key in the case.
   * @param {string} name What the field is called where its label is not beside it.
   */
  constructor(field, path, name) {
    const input = inputFor(field, textOf(valueAt(design, path)));
    super(path, name, input);
    this.field = field;
    this.input = input;
    this.origin = el('span', { class: 'origin', 'aria-hidden': true });
    input.id = `field-${path}`;
    input.dataset.key = path;
    input.setAttribute('name', path);
    input.setAttribute('aria-describedby', `${this.error.id} help-${path}`);
    if (field.word) input.setAttribute('list', `words-${path}`);
    input.addEventListener('input', () => {
      edit(path, valueOf(field, input.value));
      this.#showOrigin();
    });
    input.addEventListener('focus', () => showHelp(name, field, path));

    const help = [field.unit && `In ${field.unit}.`, field.help].filter(Boolean).join(' ');
    const description = el('span', { id: `help-${path}`, hidden: true }, help);
    const suggestions = field.word && el('datalist', { id: `words-${path}` }, el('option', { value: field.word }));
    this.element = el('span', { class: 'control' }, input, this.origin, description, suggestions);
    this.describe(undefined);
  }

  /**
   * Shows what stands for the field while it is empty.
   * @param {FieldState | undefined} state
   */
  describe(state) {
    const { field, input } = this;
    const fallback = fallbackOf(field, state);
    this.source = fallback.text ? fallback.source : '';
    const locked = this.source === 'product' && input.value === '';
    if (input instanceof HTMLSelectElement) {
      const text = fallback.text ? `${fallback.text} (${this.source})` : '–';
      const emptyOption = input.options[0];
      if (emptyOption && emptyOption.text !== text) emptyOption.text = text;
      input.disabled = locked;
    } else {
      input.placeholder = fallback.text;
      input.readOnly = locked;
    }
    this.#showOrigin();
  }

  #showOrigin() {
    const empty = this.input.value === '';
    this.input.classList.toggle('unset', empty);
    const showsSource = empty && this.field.kind === 'number';
    const source = this.source ?? '';
    this.origin.textContent = showsSource ? source : '';
  }
}

/**
 * The value that an empty field takes, and where it comes from.
 * @param {Field} field
 * @param {FieldState | undefined} state
 */
function fallbackOf(field, state) {
  if (state?.origin) return { text: state.value ?? '', source: state.origin };
  const text = typeof field.default === 'boolean' ? yesOrNo(String(field.default)) : textOf(field.default);
  return { text, source: 'default' };
}

/** @param {string} truth */
const yesOrNo = (truth) => ({ true: 'yes', false: 'no' })[truth] ?? truth;

/**
 * @param {Field} field
 * @param {string} text
 */
function inputFor(field, text) {
  const typed = { autocomplete: 'off', spellcheck: 'false' };
  if (field.kind === 'list') return el('textarea', { ...typed, rows: 2 }, text);
  if (field.kind === 'number' || field.kind === 'text') {
    return el('input', { ...typed, class: field.kind, value: text });
  }

  // A word that only another rule set knows stays in view, with its error.
  const choices = field.choices ?? ['true', 'false'];
  const words = new Set(['', ...choices, field.word ?? '', text]);
  const options = [...words].map((word) => {
    const label = field.kind === 'boolean' ? yesOrNo(word) : word;
    return option(word, label, word === text);
  });
  return el('select', {}, options);
}

/**
 * @param {string} name
 * @param {Field} field
 * @param {string} path
 */
function showHelp(name, field, path) {
  fill(byId('help'), el('b', {}, `${name}. `), field.help, ' ', el('code', {}, path));
}
