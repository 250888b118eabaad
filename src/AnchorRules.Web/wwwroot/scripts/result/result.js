// Keeps the result pane and the trace in step with the case.

import { design } from '../case/store.js';
import { byId, counted, dotted, el, fill, link } from '../dom.js';
import { emit, on } from '../events.js';
import { annotate, built, spotOf } from '../form/form.js';
import { errorList, problemItem } from '../notices.js';
import { showTrace } from '../panels/trace.js';
import { LatestRequest } from '../request.js';
import { ask } from '../server.js';
import { openTab, showTab } from '../tabs.js';
import { checkTables } from './checks.js';
import { showFigures } from './figures.js';
import { messagesOf } from './messages.js';
import { headlineOf, verdictOf } from './verdict.js';

const verdict = byId('verdict');
const checks = byId('checks');
const figure = byId('figure');
const messages = byId('messages');
const trace = byId('trace-body');

/** @type {Subject} */
let subject = {};

/** The position of the one load on show; empty for the worst of all. */
let load = '';
let focusTrace = false;
let announcing = 0;

/** @type {LatestRequest<Evaluation>} */
const evaluation = new LatestRequest([verdict, checks, figure, messages, trace], evaluate, show, showError);

export function startResult() {
  on('change', () => {
    announce('');
    evaluation.invalidate();
    evaluation.refresh();
  });
  on('reshape', ({ fresh }) => {
    if (!fresh) return;
    subject = {};
    load = '';
  });
  on('tab', (name) => {
    if (name === 'trace') evaluation.refresh();
  });
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<Evaluation>}
 */
async function evaluate(signal) {
  const query = { ...subject, load, trace: openTab === 'trace' ? 1 : null };

  // Problems are listed by the labels of their fields, so the form must stand first.
  const [answer] = await Promise.all([ask('/page/evaluate', { body: design, query, signal }), built]);
  return answer;
}

/** @param {unknown} error */
function showError(error) {
  refuse('The inputs could not be checked.', errorList(error));
}

/** @param {Evaluation} answer */
function show({ fields, problems, result }) {
  annotate(fields, problems);
  if (!result) {
    const list = el('ul', { class: 'problems' }, problems.map(problemAtField));
    refuse(`${counted(problems.length, 'problem')} with the inputs.`, list);
    return;
  }
  setRefused(false);
  fill(verdict, verdictOf(result));
  fill(checks, checkTables(result, openTrace, chooseLoad));
  checks.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' });
  fill(messages, messagesOf(result, openTrace));
  showFigures(figure, result);
  showTrace(trace, result.trace, focusTrace);
  focusTrace = false;

  const { heading } = result;
  const reason = heading.broken?.text ?? heading.governing?.title;
  announce(dotted(headlineOf(heading), heading.percent, reason));
}

/**
 * @param {string} reason
 * @param {Child} details
 */
function refuse(reason, details) {
  setRefused(true);
  fill(verdict, el('div', { class: 'verdict' }, el('strong', {}, 'NO RESULT'), el('div', {}, el('p', {}, reason))));
  fill(checks, details);
  fill(figure);
  fill(messages);
  fill(trace, el('p', { class: 'empty' }, 'There is no result to trace.'));
  announce(`No result. ${reason}`);
}

/** @param {boolean} refused */
function setRefused(refused) {
  byId('result').classList.toggle('refused', refused);
  byId('download').toggleAttribute('disabled', refused);
}

/** @param {Problem} problem */
function problemAtField(problem) {
  const spot = spotOf(problem.field);
  if (!spot) return problemItem(problem);
  const inMember = problem.field.startsWith(`${spot.path}.`);
  const inRow = /^\[\d+\]\./.test(problem.field.slice(spot.path.length));
  const key = (inMember || inRow) && ` (${problem.field})`;
  const fieldLink = link(el('b', {}, spot.name), () => emit('goToField', problem.field), problem.field);
  return el('li', {}, fieldLink, key, ': ', spot.messageFor(problem));
}

/** @param {Subject} chosen */
function openTrace(chosen) {
  subject = chosen;
  focusTrace = true;
  showTab('trace');
  evaluation.refresh();
}

/** @param {string} position */
function chooseLoad(position) {
  load = position;
  subject = { check: subject.check };
  evaluation.refresh();
}

/**
 * Waits for a pause in the typing, or a screen reader would read a verdict for every digit.
 * @param {string} text
 */
function announce(text) {
  clearTimeout(announcing);
  const delay = text ? 600 : 0;
  announcing = setTimeout(() => {
    byId('announce').textContent = text;
  }, delay);
}
