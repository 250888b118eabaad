// The verdict, with what decided it.

import { counted, dotted, el } from '../dom.js';

const verdictWords = { pass: 'PASS', fail: 'FAIL', 'out-of-scope': 'OUT OF SCOPE' };

/**
 * Only a load that was checked earns a pass.
 * @param {Result['heading']} heading
 */
export const headlineOf = ({ verdict, derived }) => (derived ? 'DERIVED' : verdictWords[verdict]);

/** @param {Result} result */
export function verdictOf({ heading, loads, results }) {
  const { verdict, percent, governing, broken, derived } = heading;
  const failing = loads.filter((load) => load.verdict === 'fail').length;
  const tally = loads.length > 1 && (failing ? `${failing} of ${counted(loads.length, 'load')} failing` : `worst of ${counted(loads.length, 'load')}`);
  const [reason, detail] = broken ? [broken.text, dotted(broken.clause && `Clause ${broken.clause}`, verdict === 'out-of-scope' && 'what is computed below proves nothing')]
    : governing ? [governing.title, dotted(`Clause ${governing.clause}`, governing.load && `load ${governing.load}`, tally)]
    : [derived ?? (results.length ? 'Every requirement is kept' : 'No check is required'), results.length ? `${counted(results.length, 'result')} below` : ''];

  // Beside a broken requirement, a low utilisation would read as a pass.
  return el(
    'div', { class: `verdict ${derived ? 'derived' : verdict}` },
    el('strong', {}, headlineOf(heading)),
    el('div', {}, el('p', { title: reason }, reason), el('p', { class: 'soft' }, detail)),
    !broken && percent && el('span', { class: 'percent' }, percent));
}
