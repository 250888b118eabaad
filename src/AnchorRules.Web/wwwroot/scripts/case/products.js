// The products at hand: those built in, those that the user added, and the one that came with the case.

import { emit } from '../events.js';
import { ruleSetNamed, startingPoints, state } from '../library.js';
import { keep, recall } from '../memory.js';
import { ask, encoded, Refusal } from '../server.js';
import { pickFile } from './files.js';
import { isObject, valueAt, withValue } from './paths.js';
import { design, replace } from './store.js';

/** @type {JsonObject[]} */
let added = recall('products') ?? [];

/** @type {Map<string, Promise<Product | null>>} */
const described = new Map();

/** The products for the case's rule set, and its own among them even if that does not suit. */
export async function productsAtHand() {
  const data = valueAt(design, 'product.data');
  const name = ruleSetNamed(design.ruleSet)?.name ?? '';
  const further = await Promise.all([...added, ...(isObject(data) ? [data] : [])].map(describe));
  const all = new Map([...startingPoints.products, ...further].flatMap((product) => (product ? [[JSON.stringify(product.data), product]] : [])));
  const own = all.get(JSON.stringify(data));
  return { own, products: [...all.values()].filter((product) => product === own || product.suits.includes(name)) };
}

/** Has the user pick a product file. It replaces an earlier one of its name and ETA. */
export async function addProduct() {
  const file = await pickFile('.json,.jsonc');
  if (!file) return undefined;
  /** @type {Product} */
  const product = await ask('/page/product', { body: { name: file.name, content: await encoded(file) } });
  const name = ruleSetNamed(design.ruleSet)?.name ?? '';
  if (!product.suits.includes(name)) throw new Refusal(`${product.name} is for ${product.suits.join(' and ') || 'other rule sets'}, not for ${name}.`);
  added = [...added.filter((data) => JSON.stringify([data.name, data.eta]) !== JSON.stringify([product.data.name, product.data.eta])), product.data];
  keep('products', added);
  emit('products');
  return product;
}

/**
 * Puts a variant into the case. The anchor's typed values go, so that no value of another anchor slips in.
 * @param {Product} product
 * @param {Partial<Variant>} variant
 */
export function useProduct(product, variant) {
  const choice = Object.fromEntries(Object.entries(variant).filter(([, name]) => name));
  const next = withValue(withValue(design, 'anchor', undefined), 'product', { ...choice, data: product.data });
  replace(next, design.anchor === undefined ? undefined : 'The product takes the place of the values typed for the anchor.');
}

/**
 * A product that cannot be read is left out here; checking the case says why.
 * @param {JsonObject} data
 */
function describe(data) {
  const text = JSON.stringify(data);
  const key = state.version + text;
  const product = described.get(key) ?? encoded(new Blob([text]))
    .then((content) => /** @type {Promise<Product>} */ (ask('/page/product', { body: { name: 'product', content } })))
    .then((found) => ({ ...found, data }), () => {
      described.delete(key);
      return null;
    });
  described.set(key, product);
  return product;
}
