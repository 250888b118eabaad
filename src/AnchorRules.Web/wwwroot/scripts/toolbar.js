// The head of the page: the rule set, and what can be done with the case as a whole.

import { download, openCase, saveCase } from './case/files.js';
import { design, replace, switchRules } from './case/store.js';
import { byId, el, fill, option } from './dom.js';
import { emit, on } from './events.js';
import { editionOf, ruleSetNamed, startingPoints, state, statusChips } from './library.js';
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
    const isSaveKey = (event.ctrlKey || event.metaKey) && event.key === 's';
    if (!isSaveKey) return;
    event.preventDefault();
    saveCase();
  });
  on('reshape', showRuleSet);
  on('change', showTitle);
}

function showTitle() {
  document.title = design.title ? `${design.title} – AnchorRules` : 'AnchorRules';
}

function showRuleSet() {
  const current = ruleSetNamed(design.ruleSet);
  const remark = editionOf(design.ruleSet) ? 'a fixed revision' : 'not available';
  const unlisted = !current && option('', `${design.ruleSet} (${remark})`, true);
  const options = state.ruleSets.map((set) => option(set.name, `${set.name} · ${set.title}`, set === current));
  fill(select, unlisted, options);
  fill(byId('standing'), current && statusChips(current));
}

function chooseStart() {
  /**
   * @param {JsonObject} start
   * @param {Json | undefined} label
   */
  function choice(start, label) {
    const ruleSet = el('small', {}, String(start.ruleSet));
    return el('li', {}, el('button', { click: () => begin(start) }, String(label), ruleSet));
  }

  /** @param {JsonObject} start */
  function begin(start) {
    dialog.close();
    replace(structuredClone(start), 'A new case was started. Its values are invented.');
    emit('begin');
  }

  const caution = 'All values are invented. Replace them with those of your anchorage and of the anchor’s ETA.';
  const examples = startingPoints.examples.map((example) => choice(example, example.title));
  const starters = startingPoints.starters.map((starter) => choice(starter, ruleSetNamed(starter.ruleSet)?.title));
  const dialog = openDialog('New case', [
    el('p', { class: 'soft' }, caution),
    el('h3', {}, 'Examples'),
    el('ul', { class: 'choices' }, examples),
    el('h3', {}, 'Starters'),
    el('ul', { class: 'choices' }, starters),
  ]);
}
