// The server's rule sets, examples and products. It is asked every second, so that the page follows an edit of the rules.

import { byId, el, fill } from './dom.js';
import { emit, on } from './events.js';
import { ask, gone } from './server.js';

/** @type {ServerState} */
export let state = { version: '', tool: '', ruleSets: [], refused: [], findings: [] };

/** @type {StartingPoints} */
export let startingPoints = { examples: [], starters: [], products: [] };

/** @type {Map<string, Promise<FormLayout>>} */
const layouts = new Map();
let reachable = true;
let bannersShown = '';

/**
 * An id alone means its newest edition, which the server lists last.
 * @param {Json | undefined} name
 */
export const ruleSetNamed = (name) => state.ruleSets.findLast((set) => set.name === name || set.id === name);

/** @param {string} name */
export function layoutOf(name) {
  const layout = layouts.get(name) ?? ask(`/page/form/${encodeURIComponent(name)}`);
  layouts.set(name, layout);
  layout.catch(() => layouts.delete(name));
  return layout;
}

/**
 * What a user of a rule set must know about it.
 * @param {RuleSet} ruleSet
 */
export function standingOf(ruleSet) {
  const words = new Set(ruleSet.shipped ? [] : ['Not the shipped rules']);
  for (let /** @type {RuleSet | null} */ set = ruleSet; set; set = set.extends) {
    if (set.extends) words.add(`Overlay on ${set.extends.name}`);
    if (set.status === 'superseded') words.add(set.successor ? `Superseded by ${set.successor}` : 'Superseded');
    if (set.status === 'draft') words.add('Draft, not for design');
  }
  return [...words].map((text) => el('span', { class: 'chip warning' }, text));
}

/** Resolves once the server has answered for the first time. */
export async function watchLibrary() {
  const second = () => new Promise((resolve) => setTimeout(resolve, 1000));

  // However short the outage was, what failed in it is asked again after the next answer.
  on('lost', () => (reachable = false));
  while (!(await look())) await second();
  void (async () => {
    for (;;) await second().then(look);
  })();
}

async function look() {
  try {
    /** @type {ServerState} */
    const now = await ask('/page/state');
    const changed = now.version !== state.version || now.tool !== state.tool || !reachable;
    if (changed) startingPoints = await ask('/page/start');
    [state, reachable] = [now, true];
    if (changed) {
      layouts.clear();
      emit('rules');
    }
  } catch {
    reachable = false;
  }
  showBanners();
  return reachable;
}

function showBanners() {
  // Writing an alert again would have it read out again.
  const content = JSON.stringify([reachable, state.refused, state.findings]);
  if (content === bannersShown) return;
  bannersShown = content;
  fill(
    byId('banners'),
    !reachable && banner('broken', gone, []),
    state.refused.length > 0 && banner('broken', 'The edited rules cannot be used. The last good rules stay in use.', state.refused),
    state.findings.length > 0 && banner('', 'The changed rules are in use, but the lint has findings.', state.findings));
}

/**
 * @param {string} style
 * @param {string} title
 * @param {string[]} lines
 */
const banner = (style, title, lines) =>
  el('div', { class: `banner ${style}` }, el('b', {}, title), el('ul', {}, lines.map((line) => el('li', {}, el('code', {}, line)))));
