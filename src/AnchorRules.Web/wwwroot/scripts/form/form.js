// Builds the form from the declarations of the rule set, and shows on it what the server says of each field.

import { productsAtHand } from '../case/products.js';
import { design } from '../case/store.js';
import { byId, el, fill } from '../dom.js';
import { on } from '../events.js';
import { layoutOf, ruleSetNamed } from '../library.js';
import { faultList } from '../notices.js';
import { showTab } from '../tabs.js';
import { Control } from './control.js';
import { foldAll, Group } from './group.js';
import { itemOf } from './items.js';
import { linkedPart } from './linked.js';
import { productPart } from './product.js';
import { strayPart } from './strays.js';

/** @import { Spot } from './spot.js' */
/** @typedef {{ element: HTMLElement, spots: Spot[], groups?: Group[], linkKey?: string }} Part */
/** @typedef {{ title: string, parts: Part[] }} Section */

const form = byId('form');
const generalHelp = 'A number may be typed with another unit or a decimal comma, such as “12,5 cm”. An empty field takes the default shown in it. '
  + 'Help on the field that you are in appears here.';

/** @type {Group[]} */
let groups = [];

/** @type {Map<string, Spot>} */
let spots = new Map();

/** @type {{ states: Map<string, FieldState>, problems: Problem[] }} */
let said = { states: new Map(), problems: [] };

/** Settles when the form is that of the present case. */
export let built = Promise.resolve();
let builds = 0;

export function startForm() {
  on('reshape', ({ fresh }) => {
    said = { states: fresh ? new Map() : said.states, problems: [] };
    if (fresh) {
      foldAll();
      fill(byId('help'), generalHelp);
    }
    built = build();
  });
  on('goToField', (path) => void built.then(() => goTo(path)));
  on('begin', () => {
    showTab('inputs');
    form.scrollTop = 0;
  });
}

/**
 * @param {FieldState[]} fields
 * @param {Problem[]} problems
 */
export function annotate(fields, problems) {
  said = { states: fields.length ? new Map(fields.map((field) => [field.path, field])) : said.states, problems };
  apply();
}

/**
 * The place of a key: its own field, else the first field within it, else the list or part that holds it.
 * @param {string} path
 * @returns {Spot | undefined}
 */
export function spotOf(path) {
  const own = spots.get(path) ?? [...spots.values()].find((spot) => spot.path.startsWith(`${path}.`) || spot.path.startsWith(`${path}[`));
  return own ?? [...spots.values()].findLast((spot) => path.startsWith(`${spot.path}.`) || path.startsWith(`${spot.path}[`));
}

function apply() {
  const problems = Map.groupBy(said.problems, (problem) => spotOf(problem.field));
  for (const spot of spots.values()) {
    spot.complain(problems.get(spot) ?? []);
    if (spot instanceof Control) spot.describe(said.states.get(spot.path));
  }
  for (const group of groups) group.arrange(said.states);
}

/** @param {string} path */
function goTo(path) {
  const spot = spotOf(path);
  if (!spot) return;
  showTab('inputs');
  if (!spot.target.checkVisibility()) groups.find((group) => group.spots.includes(spot))?.unfold(true);
  spot.target.focus({ preventScroll: true });
  spot.target.scrollIntoView({ block: 'center' });
}

async function build() {
  const mine = ++builds;
  const name = ruleSetNamed(design.ruleSet)?.name;
  try {
    if (!name) throw new Error('Choose a rule set at the top of the page.');
    const [layout, atHand] = await Promise.all([layoutOf(name), productsAtHand()]);
    const linked = await Promise.all(layout.links.map(async (link) => ({ link, layout: await layoutOf(link.ruleSet) })));
    if (mine === builds) show([...sectionsOf(layout, atHand), ...linked.map((other) => ({ title: other.link.label, parts: [linkedPart(other.link, other.layout)] }))]);
  } catch (fault) {
    if (mine !== builds) return;
    [groups, spots] = [[], new Map()];
    fill(byId('sections'));
    fill(form, faultList(fault));
  }
}

/**
 * @param {FormLayout} layout
 * @param {{ products: Product[], own: Product | undefined }} atHand
 * @returns {Section[]}
 */
function sectionsOf(layout, { products, own }) {
  const sections = layout.sections.map(({ title, groups: declared }) => ({ title, parts: /** @type {Part[]} */ (declared.map((group) => new Group(group))) }));
  for (const { title: name, parts: [first] } of sections) {
    if (first instanceof Group && first.title === name) first.element.classList.add('namesake');
  }
  const title = itemOf({ fields: [{ path: 'title', label: 'Title', kind: 'text', help: 'It heads the report, and names the files that you save.' }] }, '');
  title.element.classList.add('group');
  const project = new Group({ title: 'Project, for the head of the report', items: layout.project.map((field) => ({ fields: [field] })) });
  const head = { title: 'Case', parts: [title, project, ...(sections[0]?.title === 'Case' ? sections.shift()?.parts ?? [] : [])] };
  const offersProduct = layout.takesProduct || products.length > 0 || design.product !== undefined;
  return [head, ...(offersProduct ? [{ title: 'Product', parts: [productPart(products, own)] }] : []), ...sections];
}

/** @param {Section[]} declared */
function show(declared) {
  const parts = declared.flatMap((section) => section.parts);
  groups = parts.flatMap((part) => (part instanceof Group ? [part] : part.groups ?? []));
  const known = [...new Set([...parts, ...groups].flatMap((part) => part.spots))];
  const strays = strayPart(known, parts.flatMap((part) => part.linkKey ?? []));
  spots = new Map([...known, ...strays.spots].map((spot) => [spot.path, spot]));
  apply();

  const sections = [...declared, ...(strays.spots.length ? [{ title: 'Unused', parts: [strays] }] : [])]
    .map(({ title, parts: own }) => ({ title, heading: el('h2', { tabindex: -1 }, title), own }));
  const [focused, scrolled] = [document.activeElement, form.scrollTop];
  fill(form, sections.map(({ heading, own }) => el('section', {}, heading, own.map((part) => part.element))));
  form.scrollTop = scrolled;
  keepTyping(focused, document.activeElement);
  fill(byId('sections'), sections.map(({ title, heading }) => el('button', { class: 'pill', click: () => jumpTo(heading) }, title)));
}

/**
 * The rules may change while the user types. The 1.0 on the way to 1.05 is 1 in the case, and must not be cut short to that.
 * @param {Element | null} before
 * @param {Element | null} after
 */
function keepTyping(before, after) {
  if (!(before instanceof HTMLInputElement && after instanceof HTMLInputElement) || before === after) return;
  if (after.classList.contains('number') && after.value !== '' && before.value !== '' && Number(before.value) === Number(after.value)) after.value = before.value;
  if (after.value === before.value) after.setSelectionRange(before.selectionStart, before.selectionEnd);
}

/** @param {HTMLElement} heading */
function jumpTo(heading) {
  heading.focus({ preventScroll: true });
  form.scrollTop = heading.offsetTop;
}
