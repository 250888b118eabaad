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
    byId(other).hidden = other !== name;
    Object.assign(byId(`tab-${other}`), { ariaSelected: String(other === name), tabIndex: other === name ? 0 : -1 });
  }
  emit('tab', name);
}

export function startTabs() {
  names.forEach((name, position) => {
    const tab = byId(`tab-${name}`);
    tab.addEventListener('click', () => showTab(name));
    tab.addEventListener('keydown', (event) => {
      const target = { ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: -1 }[event.key];
      const next = target === undefined ? undefined : names.at(target % names.length);
      if (!next) return;
      event.preventDefault();
      showTab(next);
      byId(`tab-${next}`).focus();
    });
  });
  showTab('inputs');
}
