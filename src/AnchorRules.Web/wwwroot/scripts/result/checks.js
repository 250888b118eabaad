// The checks with their utilisation bars, and the results that a rule set derives.

import { el, option } from '../dom.js';
import { typeset } from '../typeset.js';

/**
 * @param {Result} result
 * @param {(subject: Subject) => void} follow
 * @param {(position: string) => void} chooseLoad
 */
export function checkTables(result, follow, chooseLoad) {
  const withLoads = result.loads.length > 1 && result.load === null;
  const made = result.checks.filter((row) => row.check.status !== 'not-required');
  const rows = [...made, ...result.checks.filter((row) => !made.includes(row))];
  return [
    rows.length > 0 && el(
      'table', { class: 'lined', 'aria-label': 'Checks' },
      el('thead', {}, el(
        'tr', {}, el('th', {}, 'Check', result.loads.length > 1 && loadChoice(result, chooseLoad)), el('th', {}, 'Clause'), withLoads && el('th', { class: 'detail' }, 'Load'),
        el('th', { class: 'n detail' }, 'Action'), el('th', { class: 'n detail' }, 'Resistance'), el('th', { class: 'n', colspan: 2 }, 'Utilisation'))),
      el('tbody', {}, rows.map((row) => checkRow(row, result.heading.verdict, withLoads, follow)))),
    result.results.length > 0 && el(
      'table', { class: 'lined', 'aria-label': 'Results' },
      el('thead', {}, el('tr', {}, el('th', {}, 'Result'), el('th', {}, 'Clause'), el('th', {}, 'Symbol'), el('th', { class: 'n' }, 'Value'))),
      el('tbody', {}, result.results.map(({ step, title, clause, symbol, value, chosen }) => el(
        'tr', { class: chosen ? 'traceable chosen' : 'traceable', click: () => follow({ step }) },
        el('th', { scope: 'row' }, el('button', { class: 'link', 'data-key': step }, title)),
        el('td', { class: 'clause' }, clause), el('td', {}, typeset(symbol)), el('td', { class: 'n' }, el('b', {}, value)))))),
  ];
}

/**
 * @param {Result} result
 * @param {(position: string) => void} chooseLoad
 */
function loadChoice({ loads, load }, chooseLoad) {
  const select = el(
    'select', { 'aria-label': 'Load on show', 'data-key': 'load', change: () => chooseLoad(select.value) },
    option('', 'Worst of all loads', load === null),
    loads.map(({ name, percent, verdict }, position) => option(String(position), `${name}: ${percent}${verdict === 'pass' ? '' : `, ${verdict}`}`, position === load)));
  return select;
}

/**
 * @param {CheckRow} row
 * @param {Verdict} verdict
 * @param {boolean} withLoads
 * @param {(subject: Subject) => void} follow
 */
function checkRow({ key, load, traceable, chosen, check }, verdict, withLoads, follow) {
  // Outside the scope of the guideline, no check is shown as passed.
  const ink = check.status === 'fail' ? 'fail' : verdict === 'out-of-scope' ? verdict : 'pass';
  const share = el('span');
  share.style.width = `${100 * check.share}%`;
  const figures = check.percent === null
    ? [el('td', { class: 'detail', colspan: withLoads ? 3 : 2 }), el('td', { class: 'n', colspan: 2, title: check.reason }, check.status.replace('-', ' '))]
    : [
      withLoads && el('td', { class: 'load soft detail', title: load }, load),
      el('td', { class: 'n detail' }, check.action), el('td', { class: 'n detail' }, check.resistance),
      el('td', { class: 'gauge', 'aria-hidden': true }, el('span', { class: `bar ${ink}` }, share)),
      el('td', { class: `n ${ink}` }, el('b', {}, check.percent), check.status === 'fail' && el('span', { class: 'unseen' }, ', fails')),
    ];
  return el(
    'tr', { class: [traceable && 'traceable', chosen && 'chosen', check.percent === null && 'idle'].filter(Boolean).join(' '), click: traceable && (() => follow({ check: key })) },
    el('th', { scope: 'row' }, traceable ? el('button', { class: 'link', 'data-key': key }, check.title) : check.title),
    el('td', { class: 'clause' }, check.clause), figures);
}
