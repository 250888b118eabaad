import { el, fill } from '../dom.js';
import { on } from '../events.js';
import { Follower } from '../follower.js';
import { faultList } from '../notices.js';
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
  const follower = new Follower(
    [region], ask, (answer) => fill(region, view(answer)), (fault) => fill(region, el('p', { class: 'lead' }, 'There is no result.'), faultList(fault)));

  function update() {
    follower.outdate();
    if (openTab === tab) follower.refresh();
  }

  on('change', update);
  on('tab', (name) => name === tab && follower.refresh());
  return update;
}
