// The drawing, and the other figures of a result.

import { el, fill } from '../dom.js';
import { on } from '../events.js';
import { openDialog } from '../notices.js';
import { typeset } from '../typeset.js';

let wanted = '';

/** @type {HTMLDialogElement | undefined} */
let enlarged;
on('change', () => enlarged?.close());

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

  enlarged?.close();
  if (!shown) {
    fill(region, el('p', { class: 'empty' }, 'This case has nothing to draw.'));
    return;
  }

  // The figure is fitted to its card, so the scale of the printed report does not hold.
  const caption = shown.caption.replace(/Scale(&nbsp;|\s)1:[\d.]*\d\.?/, '');
  const enlarge = () => {
    const figure = el('figure', { class: 'enlarged' }, typeset(shown.svg), el('figcaption', {}, typeset(caption)));
    enlarged = openDialog(shown.name, figure);
  };
  const choices = result.figures.map(({ name }) => {
    const pressed = name === shown.name;
    return el('button', { class: 'pill', 'aria-pressed': pressed, 'data-key': name, click: () => choose(name) }, name);
  });
  const enlargeButton = el('button', { class: 'pill', 'data-key': 'enlarge', click: enlarge }, 'Enlarge');
  fill(region, el(
    'figure', {},
    el('div', { class: 'switch', role: 'group', 'aria-label': 'Figures' }, choices, enlargeButton),
    el('div', { class: 'canvas' }, typeset(shown.svg)),
    el('figcaption', {}, typeset(caption))));

  // A small figure is not blown up to fill its card.
  const svg = region.querySelector('svg');
  svg?.style.setProperty('max-width', `calc(1.25 * ${svg.getAttribute('width')})`);
}
