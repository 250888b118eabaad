// The drawing, and the other figures of a result.

import { el, fill } from '../dom.js';
import { typeset } from '../typeset.js';

let wanted = '';

/**
 * @param {HTMLElement} region
 * @param {Result} result
 */
export function showFigures(region, result) {
  const shown = result.figures.find(({ name }) => name === wanted) ?? result.figures[0];

  /** @param {string} name */
  function choose(name) {
    wanted = name;
    showFigures(region, result);
  }

  fill(region, !shown ? el('p', { class: 'empty' }, 'This case has nothing to draw.') : el(
    'figure', {},
    el('div', { class: 'switch', role: 'group', 'aria-label': 'Figures' }, result.figures.map(({ name }) =>
      el('button', { class: 'pill', 'aria-pressed': name === shown.name, 'data-key': name, click: () => choose(name) }, name))),
    el('div', { class: 'canvas' }, typeset(shown.svg)),

    // The figure is fitted to its card, so the scale of the printed report does not hold.
    el('figcaption', {}, typeset(shown.caption.replace(/Scale(&nbsp;|\s)1:[\d.]*\d\.?/, '')))));
}
