// The server's rule sets, examples and products. It is asked every second, so that the page follows an edit of the
// rules.

import { byId, el, fill } from './dom.js';
import { emit, on } from './events.js';
import { ask, unreachableMessage } from './server.js';

/** In milliseconds. */
const pollInterval = 1000;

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

/**
 * Today's revision of an edition, even if the name holds on to another.
 * @param {Json | undefined} name
 */
export const editionOf = (name) => ruleSetNamed(String(name).split(':')[0]);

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
export function statusChips(ruleSet) {
  /** @type {Set<string>} */
  const warnings = new Set();
  if (!ruleSet.shipped) warnings.add('Not the shipped rules');
  for (let /** @type {RuleSet | null} */ set = ruleSet; set; set = set.extends) {
    if (set.extends) warnings.add(`Overlay on ${set.extends.name}`);
    if (set.status === 'superseded') {
      warnings.add(set.successor ? `Superseded by ${set.successor}` : 'Superseded');
    }
    if (set.status === 'draft') warnings.add('Draft, not for design');
  }
  return [...warnings].map((text) => el('span', { class: 'chip warning' }, text));
}

/** Resolves once the server has answered for the first time. */
export async function watchLibrary() {
  // However short the outage was, what failed in it is asked again after the next answer.
  on('lost', () => {
    reachable = false;
  });

  let answered = await poll();
  while (!answered) {
    await waitForNextPoll();
    answered = await poll();
  }
  pollForever();
}

async function pollForever() {
  for (;;) {
    await waitForNextPoll();
    await poll();
  }
}

const waitForNextPoll = () => new Promise((resolve) => setTimeout(resolve, pollInterval));

async function poll() {
  try {
    /** @type {ServerState} */
    const now = await ask('/page/state');
    const changed = now.version !== state.version || now.tool !== state.tool || !reachable;
    if (changed) startingPoints = await ask('/page/start');
    state = now;
    reachable = true;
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

  const refusedTitle = 'The edited rules cannot be used. The last good rules stay in use.';
  const findingsTitle = 'The changed rules are in use, but the lint has findings.';
  fill(
    byId('banners'),
    !reachable && banner('broken', unreachableMessage, []),
    state.refused.length > 0 && banner('broken', refusedTitle, state.refused),
    state.findings.length > 0 && banner('', findingsTitle, state.findings));
}

/**
 * @param {string} style
 * @param {string} title
 * @param {string[]} lines
 */
function banner(style, title, lines) {
  const items = lines.map((line) => el('li', {}, el('code', {}, line)));
  return el('div', { class: `banner ${style}` }, el('b', {}, title), el('ul', {}, items));
}
