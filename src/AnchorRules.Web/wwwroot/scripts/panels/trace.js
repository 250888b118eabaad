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
  fill(region, el('p', { class: 'lead' }, capital(lead)), branch(new Map(trace.steps.map((step) => [step.id, step])), trace.root, ''));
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
export const citation = (step) => [step.clause ? `Clause ${step.clause}` : 'Rule', step.equation].filter(Boolean).join(', ');

/** @param {Step} step */
const marks = (step) => [
  step.origin && el('span', { class: step.origin === 'default' ? 'chip warning' : 'chip' }, step.origin), ' ',
  step.overlay && el('span', { class: 'chip warning' }, `overlay ${step.overlay}`),
];

/**
 * @param {Map<string, Step>} steps
 * @param {string} id
 * @param {string} above
 * @returns {Child}
 */
function branch(steps, id, above) {
  const step = steps.get(id);
  if (!step) return null;
  const way = `${above}/${id}`;
  const { field } = step;
  const value = el('span', { class: 'value' }, step.symbol && [typeset(step.symbol), ' = '], el('b', {}, step.value));
  if (field && step.uses.length === 0) {
    const title = link(step.title, () => emit('goToField', field), way);
    return el('div', { class: 'step leaf', title: step.remarks.join('. ') }, el('span', {}, title, ' ', marks(step)), value);
  }

  const details = el('details', { class: 'step', open: unfolded.has(way) }, el(
    'summary', { 'data-key': way }, el('span', {}, el('span', { class: 'title' }, step.title), ' ', el('span', { class: 'clause' }, step.clause)), value));

  // A step is used in many places, so the whole tree would be far larger than the trace.
  const unfold = () => details.childElementCount === 1 && details.append(el(
    'div', { class: 'body' },
    working(step, field ? link('Go to the input', () => emit('goToField', field)) : link(citation(step), () => emit('goToRule', step))),
    step.uses.map((used) => branch(steps, used, way)),
    step.conditions.length > 0 && [el('p', { class: 'soft' }, 'Whether it applies depends on'), step.conditions.map((used) => branch(steps, used, way))]));
  if (details.open) unfold();
  details.addEventListener('toggle', () => {
    if (details.open) unfolded.add(way);
    else unfolded.delete(way);
    unfold();
  });
  return details;
}
