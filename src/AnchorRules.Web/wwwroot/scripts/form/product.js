// Picks a product, and one of its variants by the keys that the server names.

import { valueAt, withValue } from '../case/paths.js';
import { addProduct, useProduct } from '../case/products.js';
import { design, replace } from '../case/store.js';
import { textOf } from '../case/values.js';
import { capital, el, option } from '../dom.js';
import { attempt } from '../notices.js';
import { showTab } from '../tabs.js';
import { Spot } from './spot.js';

/**
 * @param {Product[]} products
 * @param {Product | undefined} own
 */
export function productPart(products, own) {
  const spots = [productSpot(products, own)];
  if (own) spots.push(...variantSpots(own));
  const tools = el(
    'div', { class: 'tools' },
    el('button', { 'data-key': 'add product', click: useProductFile }, 'Use a product file…'),
    el('button', { click: () => showTab('sizing') }, 'Find the smallest size'));
  return { element: el('div', { class: 'group' }, spots.map(rowOf), tools), spots };
}

function useProductFile() {
  return attempt('The product cannot be used', async () => {
    const product = await addProduct();
    if (product) choose(product, {});
  });
}

/** @param {Spot} spot */
function rowOf({ name, target, error }) {
  const label = el('label', { for: target.id }, name);
  return el('div', { class: 'row wide' }, label, el('span', { class: 'control' }, target), error);
}

/**
 * @param {string} path
 * @param {Child[]} options
 */
function selectFor(path, options) {
  return el('select', { id: `field-${path}`, 'data-key': path, 'aria-describedby': `error-${path}` }, options);
}

/**
 * @param {Product[]} products
 * @param {Product | undefined} own
 */
function productSpot(products, own) {
  const unreadable = design.product !== undefined && !own;
  const select = selectFor('product', [
    option('', 'None: the values are typed', false),
    products.map((product, position) => option(String(position), `${product.name}, ${product.eta}`, product === own)),
    unreadable && option('own', 'The product of this case', true),
  ]);
  select.addEventListener('change', () => {
    const product = select.value === '' ? undefined : products[Number(select.value)];
    if (product) choose(product, {});
    else replace(withValue(design, 'product', undefined), 'The product was taken out.');
  });
  return new Spot('product', 'Product', select);
}

/** @param {Product} product */
function variantSpots(product) {
  /** @type {Record<string, string>} */
  const written = {};
  for (const key of product.keys) written[key.name] = textOf(valueAt(design, `product.${key.name}`));

  const spots = [];
  let variants = product.variants;
  for (const key of product.keys) {
    const names = namesOf(variants, key);
    const name = written[key.name] || impliedName(key, names);
    if (name) variants = variants.filter((variant) => variant[key.name] === name);
    if (names.length === 0 && !name) continue;

    const path = `product.${key.name}`;
    const offered = names.includes(name) ? names : [name, ...names];
    const select = selectFor(path, offered.map((other) => option(other, other || '–', other === name)));
    select.addEventListener('change', () => choose(product, { ...written, [key.name]: select.value }));
    spots.push(new Spot(path, capital(key.name), select));
  }
  return spots;
}

/**
 * What a case means if it leaves the key out.
 * @param {ProductKey} key
 * @param {string[]} names
 */
function impliedName(key, names) {
  if (key.mustBeChosen || names.length !== 1) return '';
  return names[0] ?? '';
}

/**
 * Keeps what the product offers of the wishes. Otherwise it takes the first, unless the user must choose.
 * @param {Product} product
 * @param {Record<string, string>} wishes
 */
function choose(product, wishes) {
  /** @type {Variant} */
  const chosen = {};
  let variants = product.variants;
  for (const key of product.keys) {
    const names = namesOf(variants, key);
    const preset = key.mustBeChosen ? undefined : names[0];
    const name = names.find((other) => other === wishes[key.name]) ?? preset;
    if (!name) continue;
    chosen[key.name] = name;
    variants = variants.filter((variant) => variant[key.name] === name);
  }
  useProduct(product, chosen);
}

/**
 * @param {Variant[]} variants
 * @param {ProductKey} key
 */
const namesOf = (variants, key) => [...new Set(variants.flatMap((variant) => variant[key.name] ?? []))];
