// Builds the form from the declarations of the rule set, and shows on it what the server says of each field.

import { productsAtHand } from '../case/products.js';
import { design } from '../case/store.js';
import { byId, el, fill } from '../dom.js';
import { on } from '../events.js';
import { editionOf, layoutOf, ruleSetNamed } from '../library.js';
import { errorList } from '../notices.js';
import { showTab } from '../tabs.js';
import { Control } from './control.js';
import { foldAll, Group } from './group.js';
import { itemOf } from './items.js';
import { linkedPart } from './linked.js';
import { productPart } from './product.js';
import { unusedPart } from './unused.js';

/** @import { Spot } from './spot.js' */
/** @typedef {{ element: HTMLElement, spots: Spot[], groups?: Group[], linkKey?: string }} Part */
/** @typedef {{ title: string, parts: Part[] }} Section */

const form = byId('form');
const generalHelp = 'A number may be typed with another unit or a decimal comma, such as “12,5 cm”. '
  + 'An empty field takes the default shown in it. '
  + 'Help on the field that you are in appears here.';

/** @type {Group[]} */
let groups = [];

/** @type {Map<string, Spot>} */
let spots = new Map();

/** @type {Map<string, FieldState>} */
let fieldStates = new Map();

/** @type {Problem[]} */
let fieldProblems = [];

/** Settles when the form is that of the present case. */
export let built = Promise.resolve();
let builds = 0;

export function startForm() {
  on('reshape', ({ fresh }) => {
    fieldProblems = [];
    if (fresh) {
      fieldStates = new Map();
      foldAll();
      fill(byId('help'), generalHelp);
    }
    built = build();
  });
  on('goToField', async (path) => {
    await built;
    goTo(path);
  });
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
  if (fields.length > 0) {
    fieldStates = new Map(fields.map((field) => [field.path, field]));
  }
  fieldProblems = problems;
  apply();
}

/**
 * The place of a key: its own field, else the first field within it, else the list or part that holds it.
 * @param {string} path
 * @returns {Spot | undefined}
 */
export function spotOf(path) {
  const own = spots.get(path);
  if (own) return own;
  const all = [...spots.values()];
  return all.find((spot) => isWithin(spot.path, path)) ?? all.findLast((spot) => isWithin(path, spot.path));
}

/**
 * @param {string} path
 * @param {string} owner
 */
const isWithin = (path, owner) => path.startsWith(`${owner}.`) || path.startsWith(`${owner}[`);

function apply() {
  const problems = Map.groupBy(fieldProblems, (problem) => spotOf(problem.field));
  for (const spot of spots.values()) {
    spot.showProblems(problems.get(spot) ?? []);
    if (spot instanceof Control) spot.describe(fieldStates.get(spot.path));
  }
  for (const group of groups) group.arrange(fieldStates);
}

/** @param {string} path */
function goTo(path) {
  const spot = spotOf(path);
  if (!spot) return;
  showTab('inputs');
  if (!spot.target.checkVisibility()) {
    const owner = groups.find((group) => group.spots.includes(spot));
    owner?.unfold(true);
  }
  spot.target.focus({ preventScroll: true });
  spot.target.scrollIntoView({ block: 'center' });
}

async function build() {
  builds += 1;
  const thisBuild = builds;
  const name = ruleSetNamed(design.ruleSet)?.name ?? String(design.ruleSet);
  try {
    if (!editionOf(name)) throw new Error('Choose a rule set at the top of the page.');
    const [layout, atHand] = await Promise.all([layoutOf(name), productsAtHand()]);
    const links = await Promise.all(layout.links.map(withLayout));
    if (thisBuild !== builds) return;
    show([...sectionsOf(layout, atHand), ...links.map(linkedSection)]);
  } catch (error) {
    if (thisBuild !== builds) return;
    groups = [];
    spots = new Map();
    fill(byId('sections'));
    fill(form, errorList(error));
  }
}

/** @param {Link} link */
async function withLayout(link) {
  const layout = await layoutOf(link.ruleSet);
  return { link, layout };
}

/**
 * @param {{ link: Link, layout: FormLayout }} linked
 * @returns {Section}
 */
const linkedSection = ({ link, layout }) => ({ title: link.label, parts: [linkedPart(link, layout)] });

/**
 * @param {FormLayout} layout
 * @param {{ products: Product[], own: Product | undefined }} atHand
 * @returns {Section[]}
 */
function sectionsOf(layout, { products, own }) {
  const declared = layout.sections.map(declaredSection);
  const head = caseSection(layout);
  const first = declared[0];
  if (first?.title === head.title) {
    head.parts.push(...first.parts);
    declared.shift();
  }

  const offersProduct = layout.takesProduct || products.length > 0 || design.product !== undefined;
  if (!offersProduct) return [head, ...declared];
  return [head, { title: 'Product', parts: [productPart(products, own)] }, ...declared];
}

/**
 * @param {FormLayout['sections'][number]} section
 * @returns {Section}
 */
function declaredSection(section) {
  const parts = section.groups.map((group) => new Group(group));
  const first = parts[0];
  if (first?.title === section.title) first.element.classList.add('namesake');
  return { title: section.title, parts };
}

/**
 * @param {FormLayout} layout
 * @returns {Section}
 */
function caseSection(layout) {
  const help = 'It heads the report, and names the files that you save.';
  const title = itemOf({ fields: [{ path: 'title', label: 'Title', kind: 'text', help }] }, '');
  title.element.classList.add('group');
  const items = layout.project.map((field) => ({ fields: [field] }));
  const project = new Group({ title: 'Project, for the head of the report', items });
  return { title: 'Case', parts: [title, project] };
}

/** @param {Section[]} declared */
function show(declared) {
  const parts = declared.flatMap((section) => section.parts);
  groups = parts.flatMap(groupsIn);
  const known = [...new Set([...parts, ...groups].flatMap((part) => part.spots))];
  const linkKeys = parts.flatMap((part) => part.linkKey ?? []);
  const unused = unusedPart(known, linkKeys);
  spots = new Map([...known, ...unused.spots].map((spot) => [spot.path, spot]));
  apply();

  const sections = [...declared];
  if (unused.spots.length > 0) sections.push({ title: 'Unused', parts: [unused] });
  const views = sections.map(sectionView);
  const focused = document.activeElement;
  const scrolled = form.scrollTop;
  fill(form, views.map((view) => el('section', {}, view.heading, view.content)));
  form.scrollTop = scrolled;
  keepTyping(focused, document.activeElement);
  fill(byId('sections'), views.map((view) => view.shortcut));
}

/** @param {Part} part */
function groupsIn(part) {
  if (part instanceof Group) return [part];
  return part.groups ?? [];
}

/** @param {Section} section */
function sectionView({ title, parts }) {
  const heading = el('h2', { tabindex: -1 }, title);
  const content = parts.map((part) => part.element);
  const shortcut = el('button', { class: 'pill', click: () => jumpTo(heading) }, title);
  return { heading, content, shortcut };
}

/**
 * The rules may change while the user types. The 1.0 on the way to 1.05 is 1 in the case, and must not be cut short to
 * that.
 * @param {Element | null} before
 * @param {Element | null} after
 */
function keepTyping(before, after) {
  if (!(before instanceof HTMLInputElement && after instanceof HTMLInputElement)) return;
  if (before === after) return;
  const bothFilled = after.value !== '' && before.value !== '';
  const sameNumber = bothFilled && Number(before.value) === Number(after.value);
  if (after.classList.contains('number') && sameNumber) after.value = before.value;
  if (after.value === before.value) after.setSelectionRange(before.selectionStart, before.selectionEnd);
}

/** @param {HTMLElement} heading */
function jumpTo(heading) {
  heading.focus({ preventScroll: true });
  form.scrollTop = heading.offsetTop;
}
