// Keeps the result pane and the trace in step with the case.

import { design } from '../case/store.js';
import { byId, counted, dotted, el, fill, link } from '../dom.js';
import { emit, on } from '../events.js';
import { Follower } from '../follower.js';
import { annotate, built, spotOf } from '../form/form.js';
import { faultList, problemItem } from '../notices.js';
import { showTrace } from '../panels/trace.js';
import { ask } from '../server.js';
import { openTab, showTab } from '../tabs.js';
import { checkTables } from './checks.js';
import { showFigures } from './figures.js';
import { messagesOf } from './messages.js';
import { headlineOf, verdictOf } from './verdict.js';

const [verdict, checks, figure, messages, trace] = [byId('verdict'), byId('checks'), byId('figure'), byId('messages'), byId('trace-body')];

/** @type {Subject} */
let subject = {};

/** The position of the one load on show; empty for the worst of all. */
let load = '';
let focusTrace = false;
let announcing = 0;

/** @type {Follower<Evaluation>} */
const evaluation = new Follower([verdict, checks, figure, messages, trace], async (signal) => {
  const query = { ...subject, load, trace: openTab === 'trace' ? 1 : null };

  // Problems are listed by the labels of their fields, so the form must stand first.
  const [answer] = await Promise.all([ask('/page/evaluate', { body: design, query, signal }), built]);
  return answer;
}, show, (fault) => refuse('The inputs could not be checked.', faultList(fault)));

export function startResult() {
  on('change', () => {
    announce('');
    evaluation.outdate();
    evaluation.refresh();
  });
  on('reshape', ({ fresh }) => {
    if (fresh) [subject, load] = [{}, ''];
  });
  on('tab', (name) => name === 'trace' && evaluation.refresh());
}

/** @param {Evaluation} answer */
function show({ fields, problems, result }) {
  annotate(fields, problems);
  if (!result) {
    refuse(`${counted(problems.length, 'problem')} with the inputs.`, el('ul', { class: 'problems' }, problems.map(problemAtField)));
    return;
  }
  setRefused(false);
  fill(verdict, verdictOf(result));
  fill(checks, checkTables(result, follow, chooseLoad));
  checks.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' });
  fill(messages, messagesOf(result, follow));
  showFigures(figure, result);
  showTrace(trace, result.trace, focusTrace);
  focusTrace = false;
  announce(dotted(headlineOf(result.heading), result.heading.percent, result.heading.broken?.text ?? result.heading.governing?.title));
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
  const within = problem.field.startsWith(`${spot.path}.`) || /^\[\d+\]\./.test(problem.field.slice(spot.path.length));
  return el('li', {}, link(el('b', {}, spot.name), () => emit('goToField', problem.field), problem.field), within && ` (${problem.field})`, ': ', spot.words(problem));
}

/** @param {Subject} chosen */
function follow(chosen) {
  [subject, focusTrace] = [chosen, true];
  showTab('trace');
  evaluation.refresh();
}

/** @param {string} position */
function chooseLoad(position) {
  [load, subject] = [position, { check: subject.check }];
  evaluation.refresh();
}

/**
 * Waits for a pause in the typing, or a screen reader would read a verdict for every digit.
 * @param {string} text
 */
function announce(text) {
  clearTimeout(announcing);
  announcing = setTimeout(() => (byId('announce').textContent = text), text ? 600 : 0);
}
