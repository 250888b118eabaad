// The products at hand: those built in, those that the user added, and the one that came with the case.

import { emit } from '../events.js';
import { editionOf, startingPoints, state } from '../library.js';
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
  const name = editionOf(design.ruleSet)?.name ?? '';
  const inCase = isObject(data) ? [data] : [];
  const further = await Promise.all([...added, ...inCase].map(describe));

  /** @type {Map<string, Product>} */
  const all = new Map();
  for (const product of [...startingPoints.products, ...further]) {
    if (product) all.set(JSON.stringify(product.data), product);
  }
  const own = all.get(JSON.stringify(data));
  return { own, products: [...all.values()].filter((product) => product === own || product.suits.includes(name)) };
}

/** Has the user pick a product file. It replaces an earlier one of its name and ETA. */
export async function addProduct() {
  const file = await pickFile('.json,.jsonc');
  if (!file) return undefined;
  const product = await read(file.name, file);
  const name = editionOf(design.ruleSet)?.name ?? '';
  if (!product.suits.includes(name)) {
    const suited = product.suits.join(' and ') || 'other rule sets';
    throw new Refusal(`${product.name} is for ${suited}, not for ${name}.`);
  }
  const others = added.filter((data) => identityOf(data) !== identityOf(product.data));
  added = [...others, product.data];
  keep('products', added);
  emit('products');
  return product;
}

/** @param {JsonObject} data */
const identityOf = (data) => JSON.stringify([data.name, data.eta]);

/**
 * Puts a variant into the case. The anchor's typed values go, so that no value of another anchor slips in.
 * @param {Product} product
 * @param {Variant} variant
 */
export function useProduct(product, variant) {
  const choice = Object.fromEntries(Object.entries(variant).filter(([, name]) => name));
  const next = withValue(withValue(design, 'anchor', undefined), 'product', { ...choice, data: product.data });
  if (design.anchor === undefined) replace(next);
  else replace(next, 'The product takes the place of the values typed for the anchor.');
}

/**
 * @param {string} name
 * @param {Blob} file
 * @returns {Promise<Product>}
 */
async function read(name, file) {
  const content = await encoded(file);
  return ask('/page/product', { body: { name, content } });
}

/**
 * A product that cannot be read is left out here; checking the case says why.
 * @param {JsonObject} data
 */
function describe(data) {
  const text = JSON.stringify(data);
  const key = state.version + text;
  const known = described.get(key);
  if (known) return known;

  function forget() {
    described.delete(key);
    return null;
  }

  const product = read('product', new Blob([text])).then((found) => ({ ...found, data }), forget);
  described.set(key, product);
  return product;
}
