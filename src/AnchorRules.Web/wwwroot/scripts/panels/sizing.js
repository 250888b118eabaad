// Tries every size of the products in the case, and puts the one that the user picks into it.

import { addProduct, productsAtHand, useProduct } from '../case/products.js';
import { design } from '../case/store.js';
import { byId, dotted, el, fill } from '../dom.js';
import { on } from '../events.js';
import { attempt } from '../notices.js';
import { headlineOf } from '../result/verdict.js';
import { ask } from '../server.js';
import { followingPanel } from './panel.js';

/** @typedef {{ products: Product[], sizing: Sizing | null }} Trial */

/** @type {Set<string>} */
const leftOut = new Set();

/** @param {Product} product */
const keyOf = (product) => `${product.name}, ${product.eta}`;

export function startSizing() {
  const update = followingPanel('sizing', byId('sizing-body'), size, view);

  /**
   * @param {AbortSignal} signal
   * @returns {Promise<Trial>}
   */
  async function size(signal) {
    const { products: all } = await productsAtHand();
    signal.throwIfAborted();
    fill(byId('sizing-products'), all.map((product) => checkbox(product, update)));
    const products = all.filter((product) => !leftOut.has(keyOf(product)));
    if (products.length === 0) return { products, sizing: null };
    const body = { case: design, products: products.map((product) => product.data) };
    return { products, sizing: await ask('/page/size', { body, signal }) };
  }

  on('products', update);
  byId('sizing-add').addEventListener('click', () => attempt('The product cannot be used', async () => {
    await addProduct();
  }));
}

/**
 * @param {Product} product
 * @param {() => void} update
 */
function checkbox(product, update) {
  const key = keyOf(product);

  function change() {
    if (leftOut.has(key)) leftOut.delete(key);
    else leftOut.add(key);
    update();
  }

  const input = el('input', { type: 'checkbox', checked: !leftOut.has(key), 'data-key': key, change });
  return el('label', { title: key }, input, product.name);
}

/** @param {Trial} trial */
function view({ sizing, products }) {
  if (!sizing) {
    const advice = 'There is no product to try. Tick one, or add a product file for this rule set.';
    return el('p', { class: 'empty' }, advice);
  }
  const { warnings, candidates } = sizing;
  const header = el(
    'tr', {},
    el('th', {}, 'Anchor'),
    el('th', { class: 'n' }, 'Verdict'),
    el('th', { class: 'n' }, 'Utilisation'),
    el('th', {}, 'Governs'),
    el('td'));
  const rows = candidates.map((candidate, rank) => rowOf(candidate, rank, products));
  return [
    leadOf(candidates),
    el('table', { class: 'lined', 'aria-label': 'Sizes' }, el('thead', {}, header), el('tbody', {}, rows)),
    warnings.length > 0 && el('ul', { class: 'caution' }, warnings.map((warning) => el('li', {}, warning))),
  ];
}

/** @param {Candidate[]} candidates */
function leadOf(candidates) {
  const outcome = candidates[0]?.holds
    ? 'Those that hold come first, from the smallest diameter and depth up.'
    : el('b', { class: 'fail' }, 'No size holds.');
  const hasBricks = candidates.some(({ variant }) => variant.brick);
  const reminder = hasBricks && ' Check that the brick of your choice is the one in the wall.';
  return el('p', { class: 'lead' }, outcome, reminder);
}

/**
 * @param {Candidate} candidate
 * @param {number} rank
 * @param {Product[]} products
 */
function rowOf({ product: position, variant, holds, exclusion, heading }, rank, products) {
  const product = products[position];
  const name = dotted(
    products.length > 1 && product?.name,
    variant.size,
    variant.embedment && `embedment ${variant.embedment}`,
    variant.brick && `in ${variant.brick}`);
  const verdict = heading ? el('b', {}, headlineOf(heading)) : 'excluded';
  const cause = exclusion ?? dotted(heading?.governing?.title, heading?.governing?.clause);
  return el(
    'tr', { class: holds && rank === 0 && 'best' },
    el('th', { scope: 'row' }, name),
    el('td', { class: `n ${heading?.verdict ?? 'soft'}` }, verdict),
    el('td', { class: 'n' }, !exclusion && heading?.percent),
    el('td', { class: 'soft' }, cause),
    el('td', { class: 'n' }, product && heading && useButton(name, product, variant)));
}

/**
 * @param {string} name
 * @param {Product} product
 * @param {Variant} variant
 */
function useButton(name, product, variant) {
  const click = () => useProduct(product, variant);
  return el('button', { 'aria-label': `Use ${name}`, 'data-key': name, click }, 'Use');
}
