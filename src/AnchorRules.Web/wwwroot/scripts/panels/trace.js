// A result as a tree of its steps, which unfolds down to the inputs.

import { capital, dotted, el, fill, link } from '../dom.js';
import { emit } from '../events.js';
import { typeset } from '../typeset.js';

/** The steps that are unfolded, each by its way down from the root. They stay so while the inputs change. */
const unfolded = new Set();
let lastRoot = '';

/**
 * @param {HTMLElement} region
 * @param {Trace | null} trace
 * @param {boolean} focus
 */
export function showTrace(region, trace, focus) {
  if (!trace) {
    fill(region, el('p', { class: 'empty' }, 'Click a check, result or message to see how it comes about.'));
    return;
  }
  unfolded.add(`/${trace.root}`);
  const lead = dotted(trace.load && `Under the load ${trace.load}`, 'open a step to see its formula and what it uses');
  const steps = new Map(trace.steps.map((step) => [step.id, step]));
  fill(region, el('p', { class: 'lead' }, capital(lead)), branch(steps, trace.root, ''));
  if (trace.root !== lastRoot) region.scrollTop = 0;
  lastRoot = trace.root;
  if (focus) region.querySelector('summary')?.focus({ preventScroll: true });
}

/**
 * The formula of a step with its numbers, and what it rests on.
 * @param {Step} step
 * @param {Child} cite
 */
export function working(step, cite) {
  return el(
    'div', { class: 'working' },
    step.work && el('div', { class: 'formula' }, typeset(step.work)),
    el('p', { class: 'soft' }, cite, step.remarks.map((remark) => ` · ${remark}`), ' ', marks(step)),
    step.reading && el('p', { class: 'reading' }, `Our reading: ${step.reading}`));
}

/** @param {Step} step */
export function citation(step) {
  const source = step.clause ? `Clause ${step.clause}` : 'Rule';
  return [source, step.equation].filter(Boolean).join(', ');
}

/** @param {Step} step */
function marks(step) {
  const originStyle = step.origin === 'default' ? 'chip warning' : 'chip';
  const origin = step.origin && el('span', { class: originStyle }, step.origin);
  const overlay = step.overlay && el('span', { class: 'chip warning' }, `overlay ${step.overlay}`);
  return [origin, ' ', overlay];
}

/**
 * @param {Map<string, Step>} steps
 * @param {string} id
 * @param {string} above
 * @returns {Child}
 */
function branch(steps, id, above) {
  const step = steps.get(id);
  if (!step) return null;
  const path = `${above}/${id}`;
  const { field } = step;
  const symbol = step.symbol && [typeset(step.symbol), ' = '];
  const value = el('span', { class: 'value' }, symbol, el('b', {}, step.value));
  if (field && step.uses.length === 0) {
    const inputLink = link(step.title, () => emit('goToField', field), path);
    const label = el('span', {}, inputLink, ' ', marks(step));
    return el('div', { class: 'step leaf', title: step.remarks.join('. ') }, label, value);
  }

  const title = el('span', { class: 'title' }, step.title);
  const clause = el('span', { class: 'clause' }, step.clause);
  const summary = el('summary', { 'data-key': path }, el('span', {}, title, ' ', clause), value);
  const details = el('details', { class: 'step', open: unfolded.has(path) }, summary);

  // A step is used in many places, so the whole tree would be far larger than the trace.
  const unfold = () => {
    const isEmpty = details.childElementCount === 1;
    if (isEmpty) details.append(bodyOf(steps, step, path));
  };
  if (details.open) unfold();
  details.addEventListener('toggle', () => {
    if (details.open) {
      unfolded.add(path);
    } else {
      unfolded.delete(path);
    }
    unfold();
  });
  return details;
}

/**
 * @param {Map<string, Step>} steps
 * @param {Step} step
 * @param {string} path
 */
function bodyOf(steps, step, path) {
  const { field } = step;
  const source = field
    ? link('Go to the input', () => emit('goToField', field))
    : link(citation(step), () => emit('goToRule', step));
  const uses = step.uses.map((used) => branch(steps, used, path));
  const conditions = step.conditions.map((used) => branch(steps, used, path));
  const conditionsLead = conditions.length > 0 && el('p', { class: 'soft' }, 'Whether it applies depends on');
  return el('div', { class: 'body' }, working(step, source), uses, conditionsLead, conditions);
}
