// The case under its own rule set and another, with the causes of each difference.

import { download } from '../case/files.js';
import { design } from '../case/store.js';
import { byId, dotted, el, fill, link, option } from '../dom.js';
import { on } from '../events.js';
import { ruleSetNamed, statusChips, state } from '../library.js';
import { problemItem } from '../notices.js';
import { headlineOf } from '../result/verdict.js';
import { ask } from '../server.js';
import { followingPanel } from './panel.js';
import { citation, working } from './trace.js';

const select = /** @type {HTMLSelectElement} */ (byId('compare-with'));
const letters = ['A', 'B'];
const pair = () => ({ a: String(design.ruleSet), b: select.value });

export function startCompare() {
  on('reshape', ({ fresh }) => offerOthers(fresh ? '' : select.value));
  const update = followingPanel('compare', byId('compare-body'), compare, view);
  select.addEventListener('change', update);
  byId('compare-download').addEventListener('click', () => download('compare', { ...pair(), format: 'html' }));
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<Comparison | null>}
 */
async function compare(signal) {
  byId('compare-download').toggleAttribute('disabled', !select.value);
  if (!select.value) return null;
  return ask('/page/compare', { body: design, query: pair(), signal });
}

/**
 * Unless the user has chosen, the nearest relative is taken: a base, an overlay, another edition, a successor or a
 * predecessor.
 * @param {string} chosen
 */
function offerOthers(chosen) {
  const own = ruleSetNamed(design.ruleSet);
  const others = state.ruleSets.filter((set) => set !== own);
  const other = others.find((set) => set.name === chosen) ?? others.findLast((set) => isRelated(set, own));
  const options = others.map((set) => option(set.name, `${set.name} · ${set.title}`, set === other));
  fill(select, option('', '–', !other), options);
}

/**
 * @param {RuleSet} set
 * @param {RuleSet | undefined} own
 */
function isRelated(set, own) {
  const isEdition = set.id === own?.id;
  const isBaseOrSuccessor = [own?.extends?.name, own?.successor].includes(set.name);
  const isOverlayOrPredecessor = [set.extends?.name, set.successor].includes(own?.name ?? '');
  return isEdition || isBaseOrSuccessor || isOverlayOrPredecessor;
}

/** @param {Comparison | null} comparison */
function view(comparison) {
  if (!comparison) return el('p', { class: 'empty' }, 'Choose a rule set to check the same inputs under.');
  const { sides, differs, rows, causes } = comparison;
  return [
    el('div', { class: 'sides' }, sides.map(sideView)),
    !differs && el('p', {}, el('b', {}, 'No check, requirement or result differs.')),
    rows.length > 0 && outcomeTable(rows),
    causes.length > 0 && el('h2', {}, 'Causes of the differences'),
    causes.map(causeView),
  ];
}

/**
 * @param {Comparison['sides'][number]} outcome
 * @param {number} side
 */
function sideView({ ruleSet, heading, problems }, side) {
  return el(
    'div', { class: 'side' },
    el('p', {}, el('b', {}, `${letters[side]}: ${ruleSet.name}`)),
    el('strong', { class: heading?.verdict }, verdictText(heading)),
    el('p', { class: 'soft' }, heading?.broken?.text ?? heading?.governing?.title),
    statusChips(ruleSet),
    el('ul', { class: 'problems' }, problems.map(problemItem)));
}

/** @param {Heading | null} heading */
function verdictText(heading) {
  if (!heading) return 'NO RESULT';
  return dotted(headlineOf(heading), !heading.broken && heading.percent);
}

/** @param {Comparison['rows']} rows */
function outcomeTable(rows) {
  const sideHeaders = letters.map((letter) => [el('th', { class: 'n' }, letter), el('th', {}, 'Clause')]);
  const head = el('thead', {}, el('tr', {}, el('th', {}, 'Outcome'), sideHeaders, el('th', {}, 'Cause')));
  return el('table', { class: 'lined', 'aria-label': 'Comparison' }, head, el('tbody', {}, rows.map(outcomeRow)));
}

/** @param {Comparison['rows'][number]} row */
function outcomeRow({ title, differs, cells, causes }) {
  const tag = differs ? 'b' : 'span';
  const outcomes = cells.map(({ text, fails, clause }) => [
    el('td', { class: 'n' }, el(tag, { class: fails && 'fail' }, text)),
    el('td', { class: 'clause' }, clause),
  ]);
  const links = causes.map((number) => link(String(number), () => byId(`cause-${number}`).focus()));
  return el('tr', { class: differs && 'differs' }, el('th', { scope: 'row' }, title), outcomes, el('td', {}, links));
}

/**
 * @param {Comparison['causes'][number]} cause
 * @param {number} position
 */
function causeView({ title, scope, load, isDecisive, steps }, position) {
  const number = position + 1;
  const context = dotted(isDecisive && 'decisive', scope, load && `load ${load}`);
  const heading = el('h3', {}, `${number}. ${title} `, el('small', {}, context));
  return el('div', { class: 'cause', id: `cause-${number}`, tabindex: -1 }, heading, steps.map(stepView));
}

/**
 * @param {Step | null} step
 * @param {number} side
 */
function stepView(step, side) {
  const letter = el('b', {}, `${letters[side]}: `);
  if (!step) return el('p', { class: 'working soft' }, letter, 'This rule set has no such rule.');
  return working(step, [letter, dotted(citation(step), !step.work && step.value)]);
}
