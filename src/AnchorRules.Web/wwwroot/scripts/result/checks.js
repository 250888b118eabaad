// The checks with their utilisation bars, and the results that a rule set derives.

import { el, option } from '../dom.js';
import { typeset } from '../typeset.js';

/**
 * @param {Result} result
 * @param {(subject: Subject) => void} openTrace
 * @param {(position: string) => void} chooseLoad
 */
export function checkTables(result, openTrace, chooseLoad) {
  return [
    result.checks.length > 0 && checkTable(result, openTrace, chooseLoad),
    result.results.length > 0 && resultTable(result.results, openTrace),
  ];
}

/**
 * @param {Result} result
 * @param {(subject: Subject) => void} openTrace
 * @param {(position: string) => void} chooseLoad
 */
function checkTable(result, openTrace, chooseLoad) {
  const severalLoads = result.loads.length > 1;
  const withLoads = severalLoads && result.load === null;
  const required = result.checks.filter((row) => row.check.status !== 'not-required');
  const notRequired = result.checks.filter((row) => row.check.status === 'not-required');
  const rows = [...required, ...notRequired].map((row) => checkRow(row, result.heading.verdict, withLoads, openTrace));
  const headers = el(
    'tr', {},
    el('th', {}, 'Check', severalLoads && loadChoice(result, chooseLoad)),
    el('th', {}, 'Clause'),
    withLoads && el('th', { class: 'detail' }, 'Load'),
    el('th', { class: 'n detail' }, 'Action'),
    el('th', { class: 'n detail' }, 'Resistance'),
    el('th', { class: 'n', colspan: 2 }, 'Utilisation'));
  return el('table', { class: 'lined', 'aria-label': 'Checks' }, el('thead', {}, headers), el('tbody', {}, rows));
}

/**
 * @param {Result['results']} results
 * @param {(subject: Subject) => void} openTrace
 */
function resultTable(results, openTrace) {
  const headers = el(
    'tr', {},
    el('th', {}, 'Result'),
    el('th', {}, 'Clause'),
    el('th', {}, 'Symbol'),
    el('th', { class: 'n' }, 'Value'));
  const rows = results.map(({ step, title, clause, symbol, value, chosen }) => el(
    'tr', { class: chosen ? 'traceable chosen' : 'traceable', click: () => openTrace({ step }) },
    el('th', { scope: 'row' }, el('button', { class: 'link', 'data-key': step }, title)),
    el('td', { class: 'clause' }, clause),
    el('td', {}, typeset(symbol)),
    el('td', { class: 'n' }, el('b', {}, value))));
  return el('table', { class: 'lined', 'aria-label': 'Results' }, el('thead', {}, headers), el('tbody', {}, rows));
}

/**
 * @param {Result} result
 * @param {(position: string) => void} chooseLoad
 */
function loadChoice({ loads, load }, chooseLoad) {
  const options = loads.map(({ name, percent, verdict }, position) => {
    const remark = verdict === 'pass' ? '' : `, ${verdict}`;
    return option(String(position), `${name}: ${percent}${remark}`, position === load);
  });
  const select = el(
    'select', { 'aria-label': 'Load on show', 'data-key': 'load', change: () => chooseLoad(select.value) },
    option('', 'Worst of all loads', load === null),
    options);
  return select;
}

/**
 * @param {CheckRow} row
 * @param {Verdict} verdict
 * @param {boolean} withLoads
 * @param {(subject: Subject) => void} openTrace
 */
function checkRow(row, verdict, withLoads, openTrace) {
  const { key, traceable, chosen, check } = row;
  const idle = check.percent === null;
  const styles = [traceable && 'traceable', chosen && 'chosen', idle && 'idle'].filter(Boolean).join(' ');
  const title = traceable ? el('button', { class: 'link', 'data-key': key }, check.title) : check.title;
  const cells = idle ? statusCells(check, withLoads) : utilisationCells(row, verdict, withLoads);
  const element = el(
    'tr', { class: styles },
    el('th', { scope: 'row' }, title),
    el('td', { class: 'clause' }, check.clause),
    cells);
  if (traceable) element.addEventListener('click', () => openTrace({ check: key }));
  return element;
}

/**
 * @param {Check} check
 * @param {boolean} withLoads
 */
function statusCells(check, withLoads) {
  return [
    el('td', { class: 'detail', colspan: withLoads ? 3 : 2 }),
    el('td', { class: 'n', colspan: 2, title: check.reason }, check.status.replace('-', ' ')),
  ];
}

/**
 * @param {CheckRow} row
 * @param {Verdict} verdict
 * @param {boolean} withLoads
 */
function utilisationCells({ load, check }, verdict, withLoads) {
  const style = styleOf(check, verdict);
  const share = el('span');
  share.style.width = `${100 * check.share}%`;
  const spokenFailure = check.status === 'fail' && el('span', { class: 'unseen' }, ', fails');
  return [
    withLoads && el('td', { class: 'load soft detail', title: load }, load),
    el('td', { class: 'n detail' }, check.action),
    el('td', { class: 'n detail' }, check.resistance),
    el('td', { class: 'gauge', 'aria-hidden': true }, el('span', { class: `bar ${style}` }, share)),
    el('td', { class: `n ${style}` }, el('b', {}, check.percent), spokenFailure),
  ];
}

/**
 * Outside the scope of the guideline, no check is shown as passed.
 * @param {Check} check
 * @param {Verdict} verdict
 */
function styleOf(check, verdict) {
  if (check.status === 'fail') return 'fail';
  if (verdict === 'out-of-scope') return 'out-of-scope';
  return 'pass';
}
