// Tries every size of the products in the case, and puts the one that the user picks into it.

import { addProduct, productsAtHand, useProduct } from '../case/products.js';
import { design } from '../case/store.js';
import { byId, dotted, el, fill } from '../dom.js';
import { on } from '../events.js';
import { attempt } from '../notices.js';
import { headlineOf } from '../result/verdict.js';
import { ask } from '../server.js';
import { followingPanel } from './panel.js';

/** @type {Set<string>} */
const leftOut = new Set();

/** @param {Product} product */
const keyOf = (product) => `${product.name}, ${product.eta}`;

export function startSizing() {
  const update = followingPanel('sizing', byId('sizing-body'), async (signal) => {
    const { products: all } = await productsAtHand();
    signal.throwIfAborted();
    fill(byId('sizing-products'), all.map((product) => tick(product, update)));
    const products = all.filter((product) => !leftOut.has(keyOf(product)));
    const body = { case: design, products: products.map((product) => product.data) };
    return { products, sizing: products.length ? /** @type {Sizing} */ (await ask('/page/size', { body, signal })) : null };
  }, ({ products, sizing }) => (sizing ? view(sizing, products) : el('p', { class: 'empty' }, 'There is no product to try. Tick one, or add a product file for this rule set.')));
  on('products', update);
  byId('sizing-add').addEventListener('click', () => attempt('The product cannot be used', async () => void (await addProduct())));
}

/**
 * @param {Product} product
 * @param {() => void} update
 */
function tick(product, update) {
  const key = keyOf(product);

  function change() {
    if (!leftOut.delete(key)) leftOut.add(key);
    update();
  }

  return el('label', { title: key }, el('input', { type: 'checkbox', checked: !leftOut.has(key), 'data-key': key, change }), product.name);
}

/**
 * @param {Sizing} sizing
 * @param {Product[]} products
 */
function view({ warnings, candidates }, products) {
  const rows = candidates.map(({ product: position, variant, holds, exclusion, heading }, rank) => {
    const product = products[position];
    const name = dotted(products.length > 1 && product?.name, variant.size, variant.embedment && `embedment ${variant.embedment}`, variant.brick && `in ${variant.brick}`);
    const use = product && heading && el('button', { 'aria-label': `Use ${name}`, 'data-key': name, click: () => useProduct(product, variant) }, 'Use');
    return el(
      'tr', { class: holds && rank === 0 && 'best' },
      el('th', { scope: 'row' }, name),
      el('td', { class: `n ${heading?.verdict ?? 'soft'}` }, heading ? el('b', {}, headlineOf(heading)) : 'excluded'),
      el('td', { class: 'n' }, !exclusion && heading?.percent),
      el('td', { class: 'soft' }, exclusion ?? dotted(heading?.governing?.title, heading?.governing?.clause)),
      el('td', { class: 'n' }, use));
  });
  return [
    el('p', { class: 'lead' }, candidates[0]?.holds ? 'Those that hold come first, from the smallest diameter and depth up.' : el('b', { class: 'fail' }, 'No size holds.'),
      candidates.some(({ variant }) => variant.brick) && ' Check that the brick of your choice is the one in the wall.'),
    el('table', { class: 'lined', 'aria-label': 'Sizes' },
      el('thead', {}, el('tr', {}, el('th', {}, 'Anchor'), el('th', { class: 'n' }, 'Verdict'), el('th', { class: 'n' }, 'Utilisation'), el('th', {}, 'Governs'), el('td'))),
      el('tbody', {}, rows)),
    warnings.length > 0 && el('ul', { class: 'caution' }, warnings.map((warning) => el('li', {}, warning))),
  ];
}
