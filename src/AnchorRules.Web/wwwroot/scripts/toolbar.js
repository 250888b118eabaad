// The head of the page: the rule set, and what can be done with the case as a whole.

import { download, openCase, saveCase } from './case/files.js';
import { design, replace, switchRules } from './case/store.js';
import { byId, el, fill, option } from './dom.js';
import { emit, on } from './events.js';
import { ruleSetNamed, standingOf, startingPoints, state } from './library.js';
import { openDialog } from './notices.js';

const select = /** @type {HTMLSelectElement} */ (byId('rule-set'));

export function startToolbar() {
  select.addEventListener('change', () => switchRules(select.value));
  byId('new').addEventListener('click', chooseStart);
  byId('open').addEventListener('click', openCase);
  byId('save').addEventListener('click', saveCase);
  byId('report-pdf').addEventListener('click', () => download('report', { format: 'pdf' }));
  byId('report-html').addEventListener('click', () => download('report', { format: 'html' }));
  byId('record').addEventListener('click', () => download('record', {}));
  byId('downloads').addEventListener('click', () => byId('downloads').hidePopover());
  document.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== 's') return;
    event.preventDefault();
    saveCase();
  });
  on('reshape', showRuleSet);
  on('change', () => (document.title = design.title ? `${design.title} – AnchorRules` : 'AnchorRules'));
}

function showRuleSet() {
  const current = ruleSetNamed(design.ruleSet);
  fill(select, !current && option('', `${design.ruleSet} (not available)`, true), state.ruleSets.map((set) => option(set.name, `${set.name} · ${set.title}`, set === current)));
  fill(byId('standing'), current && standingOf(current));
}

function chooseStart() {
  /**
   * @param {JsonObject} start
   * @param {Json | undefined} label
   */
  const choice = (start, label) => el('li', {}, el('button', { click: () => begin(start) }, String(label), el('small', {}, String(start.ruleSet))));

  /** @param {JsonObject} start */
  function begin(start) {
    dialog.close();
    replace(structuredClone(start), 'A new case was started. Its values are invented.');
    emit('begin');
  }

  const dialog = openDialog('New case', [
    el('p', { class: 'soft' }, 'All values are invented. Replace them with those of your anchorage and of the anchor’s ETA.'),
    el('h3', {}, 'Examples'),
    el('ul', { class: 'choices' }, startingPoints.examples.map((example) => choice(example, example.title))),
    el('h3', {}, 'Starters'),
    el('ul', { class: 'choices' }, startingPoints.starters.map((starter) => choice(starter, ruleSetNamed(starter.ruleSet)?.title))),
  ]);
}
