import { el, fill } from '../dom.js';
import { on } from '../events.js';
import { errorList } from '../notices.js';
import { LatestRequest } from '../request.js';
import { openTab } from '../tabs.js';

/**
 * A tab whose content follows the case. It asks the server only while it is open.
 * @template Answer
 * @param {string} tab
 * @param {HTMLElement} region
 * @param {(signal: AbortSignal) => Promise<Answer>} ask
 * @param {(answer: Answer) => Child} view
 * @returns {() => void} To call when something else than the case changes the question.
 */
export function followingPanel(tab, region, ask, view) {
  const request = new LatestRequest(
    [region],
    ask,
    (answer) => fill(region, view(answer)),
    (error) => fill(region, el('p', { class: 'lead' }, 'There is no result.'), errorList(error)));

  function update() {
    request.invalidate();
    if (openTab === tab) request.refresh();
  }

  on('change', update);
  on('tab', (name) => {
    if (name === tab) request.refresh();
  });
  return update;
}
