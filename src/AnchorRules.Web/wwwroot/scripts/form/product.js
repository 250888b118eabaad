// Picks a product, and its size, embedment and brick.

import { valueAt, withValue } from '../case/paths.js';
import { addProduct, useProduct } from '../case/products.js';
import { design, replace } from '../case/store.js';
import { textOf } from '../case/values.js';
import { capital, el, option } from '../dom.js';
import { attempt } from '../notices.js';
import { showTab } from '../tabs.js';
import { Spot } from './spot.js';

const keys = /** @type {const} */ (['size', 'embedment', 'brick']);

/**
 * @param {Product[]} products
 * @param {Product | undefined} own
 */
export function productPart(products, own) {
  const unreadable = design.product !== undefined && !own;
  const select = el(
    'select', { id: 'field-product', 'data-key': 'product', 'aria-describedby': 'error-product' },
    option('', 'None: the values are typed', false),
    products.map((product, position) => option(String(position), `${product.name}, ${product.eta}`, product === own)),
    unreadable && option('own', 'The product of this case', true));
  select.addEventListener('change', () => {
    const product = select.value === '' ? undefined : products[Number(select.value)];
    if (product) choose(product, {});
    else replace(withValue(design, 'product', undefined), 'The product was taken out.');
  });
  const add = () => attempt('The product cannot be used', async () => {
    const product = await addProduct();
    if (product) choose(product, {});
  });

  const spots = [new Spot('product', 'Product', select), ...(own ? variantSpots(own) : [])];
  const rows = spots.map(({ name, target, error }) =>
    el('div', { class: 'row wide' }, el('label', { for: target.id }, name), el('span', { class: 'control' }, target), error));
  const tools = el('div', { class: 'tools' },
    el('button', { 'data-key': 'add product', click: add }, 'Use a product file…'), el('button', { click: () => showTab('sizing') }, 'Find the smallest size'));
  return { element: el('div', { class: 'group' }, rows, tools), spots };
}

/** @param {Product} product */
function variantSpots(product) {
  let variants = product.variants;
  const written = Object.fromEntries(keys.map((key) => [key, textOf(valueAt(design, `product.${key}`))]));
  return keys.flatMap((key) => {
    const names = namesOf(variants, key);
    const name = written[key] || (key !== 'brick' && names.length === 1 ? names[0] ?? '' : '');
    if (name) variants = variants.filter((variant) => variant[key] === name);
    if (names.length === 0 && !name) return [];
    const select = el(
      'select', { id: `field-product.${key}`, 'data-key': `product.${key}`, 'aria-describedby': `error-product.${key}` },
      [...new Set([...(names.includes(name) ? [] : [name]), ...names])].map((other) => option(other, other || '–', other === name)));
    select.addEventListener('change', () => choose(product, { ...written, [key]: select.value }));
    return [new Spot(`product.${key}`, capital(key), select)];
  });
}

/**
 * Keeps what the product offers of the wishes, and otherwise takes the first. The brick is never assumed: only the engineer knows the wall.
 * @param {Product} product
 * @param {Record<string, string>} wishes
 */
function choose(product, wishes) {
  let variants = product.variants;
  const chosen = keys.map((key) => {
    const names = namesOf(variants, key);
    const name = names.find((other) => other === wishes[key]) ?? (key === 'brick' ? undefined : names[0]);
    if (name) variants = variants.filter((variant) => variant[key] === name);
    return [key, name];
  });
  useProduct(product, Object.fromEntries(chosen));
}

/**
 * @param {Variant[]} variants
 * @param {keyof Variant} key
 */
const namesOf = (variants, key) => [...new Set(variants.flatMap((variant) => variant[key] ?? []))];
