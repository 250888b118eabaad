// Formulas and drawings arrive as markup that the server has escaped. As a second guard it is parsed in an inert
// document, and only elements and attributes that can neither run nor load anything are copied into the page.

const elements = new Set([
  'span', 'b', 'i', 'br', 'sub', 'sup',
  'svg', 'g', 'path', 'circle', 'text', 'tspan',
  'math', 'mrow', 'mi', 'mn', 'mo', 'mtext', 'mspace', 'msub', 'msup', 'msubsup', 'mfrac', 'msqrt', 'mroot',
  'munder', 'mover', 'munderover', 'mstyle', 'mpadded', 'mtable', 'mtr', 'mtd',
]);
const attributes = new Set([
  'class', 'role', 'aria-label',
  'viewBox', 'width', 'height', 'd', 'x', 'y', 'dx', 'dy', 'cx', 'cy', 'r', 'transform', 'fill-rule',
  'display', 'displaystyle', 'mathvariant', 'form', 'stretchy', 'lspace', 'rspace', 'largeop', 'movablelimits',
  'accent',
]);

/** @param {Markup | null | undefined} markup */
export function typeset(markup) {
  if (!markup) return [];
  const inert = new DOMParser().parseFromString(markup, 'text/html');
  return copies(inert.body);
}

/**
 * @param {Node} parent
 * @returns {(Node | string)[]}
 */
function copies(parent) {
  return [...parent.childNodes].map((node) => {
    if (!(node instanceof Element) || !elements.has(node.localName)) return node.textContent ?? '';
    const copy = document.createElementNS(node.namespaceURI, node.localName);
    for (const { name, value } of node.attributes) {
      if (attributes.has(name)) copy.setAttribute(name, value);
    }
    copy.append(...copies(node));
    return copy;
  });
}
