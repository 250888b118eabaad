// The rules of the case's rule set, clause by clause.

import { design } from '../case/store.js';
import { byId, counted, dotted, el, fill, keyed } from '../dom.js';
import { on } from '../events.js';
import { ruleSetNamed, statusChips } from '../library.js';
import { errorList } from '../notices.js';
import { LatestRequest } from '../request.js';
import { ask } from '../server.js';
import { openTab, showTab } from '../tabs.js';
import { typeset } from '../typeset.js';

const region = byId('rules-body');
const filter = /** @type {HTMLInputElement} */ (byId('rules-filter'));

/** @type {Set<string>} */
const opened = new Set();

/** @type {Clause[]} */
let clauses = [];

/** @type {{ rule: string, clause: string } | null} */
let sought = null;

/** @type {LatestRequest<Clause[]>} */
const request = new LatestRequest([region], fetchClauses, showClauses, showError);

export function startRules() {
  on('reshape', () => {
    request.invalidate();
    if (openTab === 'rules') request.refresh();
  });
  on('tab', (name) => {
    if (name === 'rules') request.refresh();
  });
  on('goToRule', (target) => {
    sought = target;
    filter.value = '';
    showTab('rules');
  });
  filter.addEventListener('input', show);
}

/**
 * @param {AbortSignal} signal
 * @returns {Promise<Clause[]>}
 */
function fetchClauses(signal) {
  return ask(`/page/rules/${encodeURIComponent(String(design.ruleSet))}`, { signal });
}

/** @param {Clause[]} answer */
function showClauses(answer) {
  clauses = answer;
  show();
}

/** @param {unknown} error */
function showError(error) {
  clauses = [];
  fill(region, errorList(error));
}

function show() {
  const ruleSet = ruleSetNamed(design.ruleSet);
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  const target = findSought();
  sought = null;
  if (target) opened.add(target.clause);

  const found = clauses.map((clause) => filtered(clause, words)).filter((clause) => clause.rules.length > 0);
  const openAll = words.length > 0 && found.length <= 3;
  const content = found.length > 0
    ? found.map((clause) => clauseOf(clause, openAll))
    : el('p', { class: 'empty' }, 'No rule has these words.');
  fill(region, ruleSet && identityOf(ruleSet), content);

  const element = target && keyed(region, target.key);
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: 'center' });
}

/**
 * The clause with only those rules that have all the words.
 * @param {Clause} clause
 * @param {string[]} words
 */
function filtered(clause, words) {
  const rules = clause.rules.filter((rule) => {
    const text = dotted(rule.id, rule.title, rule.clause, rule.equation, clause.title).toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return { ...clause, rules };
}

/** @param {RuleSet} ruleSet */
function identityOf(ruleSet) {
  const lead = `${ruleSet.name}, revision ${ruleSet.revision}, SHA-256 `;
  const hash = el('code', { title: ruleSet.sha256 }, ruleSet.sha256.slice(0, 12));
  const details = el('p', { class: 'soft' }, lead, hash, ' ', statusChips(ruleSet));
  return el('div', { class: 'identity' }, el('h2', {}, ruleSet.title), details);
}

/** The rule that a step came from, or else the clause that it cites. */
function findSought() {
  const all = clauses.flatMap(({ clause, rules }) => rules.map((rule) => ({ clause, rule, key: keyOf(rule) })));
  const named = all.filter(({ rule }) => rule.id === sought?.rule);
  return named.find(({ rule }) => rule.clause === sought?.clause)
    ?? named[0]
    ?? all.find(({ rule }) => rule.clause === sought?.clause);
}

/** @param {Rule} rule */
const keyOf = (rule) => `${rule.id} ${rule.place}`;

/**
 * @param {Clause} clause
 * @param {boolean} open
 */
function clauseOf({ clause, title, rules }, open) {
  const count = el('small', {}, counted(rules.length, 'rule'));
  const summary = el('summary', { 'data-key': clause }, el('b', {}, clause), el('span', {}, title), count);
  const details = el('details', { class: 'clause-of-rules', open: open || opened.has(clause) }, summary);

  function unfold() {
    const isEmpty = details.childElementCount === 1;
    if (details.open && isEmpty) details.append(...rules.map(ruleOf));
  }

  unfold();
  details.addEventListener('toggle', () => {
    if (details.open && !open) opened.add(clause);
    if (!details.open) opened.delete(clause);
    unfold();
  });
  return details;
}

/** @param {Rule} rule */
function ruleOf(rule) {
  const source = dotted(rule.clause, rule.equation, rule.unit && `in ${rule.unit}`);
  return el(
    'article', { class: 'rule', tabindex: -1, 'data-key': keyOf(rule) },
    el('h3', {}, rule.title, ' ', el('span', { class: 'chip' }, rule.kind), ' ', el('small', {}, rule.context)),
    rule.statements.map((statement) => el('div', { class: 'formula' }, typeset(statement))),
    rule.readings.map((reading) => el('p', { class: 'reading' }, `Our reading: ${reading}`)),
    el('p', { class: 'soft' }, source, ' ', el('code', {}, `${rule.id} · ${rule.place}`)));
}
