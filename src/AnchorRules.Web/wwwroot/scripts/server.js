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

export const gone = 'The server does not answer. Start it again with “anchorrules serve”; your inputs are kept.';

/** @typedef {{ body?: unknown, query?: Record<string, string | number | null | undefined>, signal?: AbortSignal }} Asking With a body, a POST. */

/**
 * @param {string} path
 * @param {Asking} asking
 */
export async function send(path, { body, query = {}, signal } = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== null && value !== undefined);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  const post = body === undefined ? {} : { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(given.length ? `${path}?${search}` : path, { ...post, signal }).catch(() => null);
  if (!response) throw lost(signal);
  if (response.ok) return response;
  const fault = await response.json().catch(() => ({}));
  throw new Refusal(fault.detail ?? `The server answered with status ${response.status}.`, fault.problems);
}

/**
 * @template Answer
 * @param {string} path
 * @param {Asking} [asking]
 * @returns {Promise<Answer>}
 */
export async function ask(path, asking) {
  return (await send(path, asking)).json().catch(() => {
    throw lost(asking?.signal);
  });
}

/** @param {AbortSignal | undefined} signal */
function lost(signal) {
  if (!signal?.aborted) emit('lost');
  return new Refusal(gone);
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
