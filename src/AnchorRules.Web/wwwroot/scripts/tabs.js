// The tabs of the work pane, with the arrow keys that a tab list is expected to have.

import { byId } from './dom.js';
import { emit } from './events.js';

const names = ['inputs', 'trace', 'compare', 'sizing', 'rules'];

export let openTab = '';

/** @param {string} name */
export function showTab(name) {
  if (name === openTab) return;
  openTab = name;
  for (const other of names) {
    const selected = other === name;
    const tab = byId(`tab-${other}`);
    byId(other).hidden = !selected;
    tab.ariaSelected = String(selected);
    tab.tabIndex = selected ? 0 : -1;
  }
  emit('tab', name);
}

export function startTabs() {
  names.forEach((name, position) => {
    const tab = byId(`tab-${name}`);
    tab.addEventListener('click', () => showTab(name));
    tab.addEventListener('keydown', (event) => moveByKey(event, position));
  });
  showTab('inputs');
}

/**
 * @param {KeyboardEvent} event
 * @param {number} position That of the tab with the focus.
 */
function moveByKey(event, position) {
  const target = { ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: -1 }[event.key];
  if (target === undefined) return;
  const next = names.at(target % names.length);
  if (!next) return;
  event.preventDefault();
  showTab(next);
  byId(`tab-${next}`).focus();
}
