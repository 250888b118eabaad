// The case under its own rule set and another, with the causes of each difference.

import { download } from '../case/files.js';
import { design } from '../case/store.js';
import { byId, dotted, el, fill, link, option } from '../dom.js';
import { on } from '../events.js';
import { ruleSetNamed, standingOf, state } from '../library.js';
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
  const update = followingPanel('compare', byId('compare-body'), async (signal) => {
    byId('compare-download').toggleAttribute('disabled', !select.value);
    return select.value ? /** @type {Promise<Comparison>} */ (ask('/page/compare', { body: design, query: pair(), signal })) : null;
  }, (comparison) => (comparison ? view(comparison) : el('p', { class: 'empty' }, 'Choose a rule set to check the same inputs under.')));
  select.addEventListener('change', update);
  byId('compare-download').addEventListener('click', () => download('compare', { ...pair(), format: 'html' }));
}

/**
 * Unless the user has chosen, the nearest relative is taken: a base, an overlay, another edition, a successor or a predecessor.
 * @param {string} chosen
 */
function offerOthers(chosen) {
  const own = ruleSetNamed(design.ruleSet);
  const others = state.ruleSets.filter((set) => set !== own);
  const other = others.find((set) => set.name === chosen)
    ?? others.findLast((set) => set.id === own?.id || [own?.extends?.name, own?.successor].includes(set.name) || [set.extends?.name, set.successor].includes(own?.name ?? ''));
  fill(select, option('', '–', !other), others.map((set) => option(set.name, `${set.name} · ${set.title}`, set === other)));
}

/** @param {Comparison} comparison */
function view({ sides, differs, rows, causes }) {
  return [
    el('div', { class: 'sides' }, sides.map(({ ruleSet, heading, problems }, side) => el(
      'div', { class: 'side' },
      el('p', {}, el('b', {}, `${letters[side]}: ${ruleSet.name}`)),
      el('strong', { class: heading?.verdict }, heading ? dotted(headlineOf(heading), !heading.broken && heading.percent) : 'NO RESULT'),
      el('p', { class: 'soft' }, heading?.broken?.text ?? heading?.governing?.title),
      standingOf(ruleSet), el('ul', { class: 'problems' }, problems.map(problemItem))))),
    !differs && el('p', {}, el('b', {}, 'No check, requirement or result differs.')),
    rows.length > 0 && el(
      'table', { class: 'lined', 'aria-label': 'Comparison' },
      el('thead', {}, el('tr', {}, el('th', {}, 'Outcome'), letters.map((letter) => [el('th', { class: 'n' }, letter), el('th', {}, 'Clause')]), el('th', {}, 'Cause'))),
      el('tbody', {}, rows.map((row) => el(
        'tr', { class: row.differs && 'differs' },
        el('th', { scope: 'row' }, row.title),
        row.cells.map(({ text, fails, clause }) => [
          el('td', { class: 'n' }, el(row.differs ? 'b' : 'span', { class: fails && 'fail' }, text)), el('td', { class: 'clause' }, clause)]),
        el('td', {}, row.causes.map((number) => link(String(number), () => byId(`cause-${number}`).focus()))))))),
    causes.length > 0 && el('h2', {}, 'Causes of the differences'),
    causes.map(({ title, scope, load, isDecisive, steps }, position) => el(
      'div', { class: 'cause', id: `cause-${position + 1}`, tabindex: -1 },
      el('h3', {}, `${position + 1}. ${title} `, el('small', {}, dotted(isDecisive && 'decisive', scope, load && `load ${load}`))),
      steps.map((step, side) => (step
        ? working(step, [el('b', {}, `${letters[side]}: `), dotted(citation(step), !step.work && step.value)])
        : el('p', { class: 'working soft' }, el('b', {}, `${letters[side]}: `), 'This rule set has no such rule.'))))),
  ];
}
