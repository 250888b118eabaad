// The rules of the case's rule set, clause by clause.

import { design } from '../case/store.js';
import { byId, counted, dotted, el, fill, keyed } from '../dom.js';
import { on } from '../events.js';
import { Follower } from '../follower.js';
import { ruleSetNamed, standingOf } from '../library.js';
import { faultList } from '../notices.js';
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

/** @type {Follower<Clause[]>} */
const book = new Follower([region], (signal) => ask(`/page/rules/${encodeURIComponent(String(design.ruleSet))}`, { signal }), (answer) => {
  clauses = answer;
  show();
}, (fault) => {
  clauses = [];
  fill(region, faultList(fault));
});

export function startRules() {
  on('reshape', () => {
    book.outdate();
    if (openTab === 'rules') book.refresh();
  });
  on('tab', (name) => name === 'rules' && book.refresh());
  on('goToRule', (target) => {
    [sought, filter.value] = [target, ''];
    showTab('rules');
  });
  filter.addEventListener('input', show);
}

function show() {
  const ruleSet = ruleSetNamed(design.ruleSet);
  const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
  const target = findSought();
  if (target) opened.add(target.clause);
  const found = clauses.map((clause) => ({
    ...clause,
    rules: clause.rules.filter((rule) => words.every((word) => dotted(rule.id, rule.title, rule.clause, rule.equation, clause.title).toLowerCase().includes(word))),
  })).filter((clause) => clause.rules.length > 0);
  fill(
    region,
    ruleSet && el('div', { class: 'identity' }, el('h2', {}, ruleSet.title),
      el('p', { class: 'soft' }, `${ruleSet.name}, revision ${ruleSet.revision}, SHA-256 `, el('code', { title: ruleSet.sha256 }, ruleSet.sha256.slice(0, 12)), ' ', standingOf(ruleSet))),
    found.length ? found.map((clause) => clauseOf(clause, words.length > 0 && found.length <= 3)) : el('p', { class: 'empty' }, 'No rule has these words.'));
  const element = target && keyed(region, target.key);
  element?.focus({ preventScroll: true });
  element?.scrollIntoView({ block: 'center' });
}

/** The rule that a step came from, or else the clause that it cites. */
function findSought() {
  const wanted = sought;
  sought = null;
  const all = clauses.flatMap(({ clause, rules }) => rules.map((rule) => ({ clause, rule, key: keyOf(rule) })));
  const named = all.filter(({ rule }) => rule.id === wanted?.rule);
  return named.find(({ rule }) => rule.clause === wanted?.clause) ?? named[0] ?? all.find(({ rule }) => rule.clause === wanted?.clause);
}

/** @param {Rule} rule */
const keyOf = (rule) => `${rule.id} ${rule.place}`;

/**
 * @param {Clause} clause
 * @param {boolean} open
 */
function clauseOf({ clause, title, rules }, open) {
  const details = el('details', { class: 'clause-of-rules', open: open || opened.has(clause) },
    el('summary', { 'data-key': clause }, el('b', {}, clause), el('span', {}, title), el('small', {}, counted(rules.length, 'rule'))));
  const unfold = () => details.open && details.childElementCount === 1 && details.append(...rules.map(ruleOf));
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
  return el(
    'article', { class: 'rule', tabindex: -1, 'data-key': keyOf(rule) },
    el('h3', {}, rule.title, ' ', el('span', { class: 'chip' }, rule.kind), ' ', el('small', {}, rule.context)),
    rule.statements.map((statement) => el('div', { class: 'formula' }, typeset(statement))),
    rule.readings.map((reading) => el('p', { class: 'reading' }, `Our reading: ${reading}`)),
    el('p', { class: 'soft' }, dotted(rule.clause, rule.equation, rule.unit && `in ${rule.unit}`), ' ', el('code', {}, `${rule.id} · ${rule.place}`)));
}
