// The verdict, with what decided it.

import { counted, dotted, el } from '../dom.js';

const verdictWords = { pass: 'PASS', fail: 'FAIL', 'out-of-scope': 'OUT OF SCOPE' };

/**
 * Only a load that was checked earns a pass.
 * @param {Result['heading']} heading
 */
export const headlineOf = ({ verdict, derived }) => (derived ? 'DERIVED' : verdictWords[verdict]);

/** @param {Result} result */
export function verdictOf(result) {
  const { heading } = result;
  const { verdict, percent, broken, derived } = heading;
  const { reason, detail } = explanationOf(result);

  // Beside a broken requirement, a low utilisation would read as a pass.
  return el(
    'div', { class: `verdict ${derived ? 'derived' : verdict}` },
    el('strong', {}, headlineOf(heading)),
    el('div', {}, el('p', { title: reason }, reason), el('p', { class: 'soft' }, detail)),
    !broken && percent && el('span', { class: 'percent' }, percent));
}

/**
 * @param {Result} result
 * @returns {{ reason: string, detail: string }}
 */
function explanationOf({ heading, loads, results }) {
  const { verdict, governing, broken, derived } = heading;
  if (broken) {
    const clause = broken.clause && `Clause ${broken.clause}`;
    const caution = verdict === 'out-of-scope' && 'what is computed below proves nothing';
    return { reason: broken.text, detail: dotted(clause, caution) };
  }
  if (governing) {
    const load = governing.load && `load ${governing.load}`;
    return { reason: governing.title, detail: dotted(`Clause ${governing.clause}`, load, loadSummary(loads)) };
  }
  if (results.length > 0) {
    return { reason: derived ?? 'Every requirement is kept', detail: `${counted(results.length, 'result')} below` };
  }
  return { reason: derived ?? 'No check is required', detail: '' };
}

/** @param {Result['loads']} loads */
function loadSummary(loads) {
  if (loads.length <= 1) return '';
  const all = counted(loads.length, 'load');
  const failing = loads.filter((load) => load.verdict === 'fail').length;
  return failing > 0 ? `${failing} of ${all} failing` : `worst of ${all}`;
}
