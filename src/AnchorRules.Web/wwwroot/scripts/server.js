// Requests to the server. Every failure is a Refusal, with words for the user.

import { emit } from './events.js';

export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {Problem[]} problems
   */
  constructor(message, problems = []) {
    super(message);
    this.problems = problems;
  }
}

export const unreachableMessage =
  'The server does not answer. Start it again with “anchorrules serve”; your inputs are kept.';

/**
 * @typedef {object} RequestOptions
 * @property {unknown} [body] With it, the request is a POST.
 * @property {Record<string, string | number | null | undefined>} [query]
 * @property {AbortSignal} [signal]
 */

/**
 * @param {string} path
 * @param {RequestOptions} options
 */
export async function send(path, { body, query = {}, signal } = {}) {
  /** @type {RequestInit} */
  const request = { signal };
  if (body !== undefined) {
    request.method = 'POST';
    request.headers = { 'Content-Type': 'application/json' };
    request.body = JSON.stringify(body);
  }

  const response = await fetch(urlOf(path, query), request).catch(() => null);
  if (!response) throw lost(signal);
  if (response.ok) return response;
  const failure = await response.json().catch(() => ({}));
  throw new Refusal(failure.detail ?? `The server answered with status ${response.status}.`, failure.problems);
}

/**
 * @param {string} path
 * @param {NonNullable<RequestOptions['query']>} query
 */
function urlOf(path, query) {
  const given = Object.entries(query).filter(([, value]) => value !== null && value !== undefined);
  if (given.length === 0) return path;
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return `${path}?${search}`;
}

/**
 * @template Answer
 * @param {string} path
 * @param {RequestOptions} [options]
 * @returns {Promise<Answer>}
 */
export async function ask(path, options) {
  const response = await send(path, options);
  return response.json().catch(() => {
    throw lost(options?.signal);
  });
}

/** @param {AbortSignal | undefined} signal */
function lost(signal) {
  if (!signal?.aborted) emit('lost');
  return new Refusal(unreachableMessage);
}

/**
 * The bytes of a file or text in Base64. The server judges their encoding.
 * @param {Blob} content
 * @returns {Promise<string>}
 */
export function encoded(content) {
  return new Promise((resolve, reject) => {
    if (content.size > 3e6) throw new Refusal('The file is larger than 3 MB. Use the command line for it.');
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',')[1] ?? '');
    reader.onerror = () => reject(new Refusal('The file cannot be read.'));
    reader.readAsDataURL(content);
  });
}
