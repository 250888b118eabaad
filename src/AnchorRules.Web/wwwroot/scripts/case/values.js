// Between the text in a field and the value in the case. Only the server reads units and decimal commas: whatever is
// not a plain JSON number goes into the case as it was typed, and so survives saving and reloading even while it is not
// valid.

const plainNumber = /^-?(0|[1-9]\d{0,14})(\.\d{1,15})?$/;

/** @param {string} text */
const numberOrText = (text) => (plainNumber.test(text.trim()) ? Number(text) : text);

/**
 * @param {Field} field
 * @param {string} text
 * @returns {Json | undefined}
 */
export function valueOf(field, text) {
  if (text.trim() === '') return undefined;
  if (text === field.word) return text;
  switch (field.kind) {
    case 'number':
      return numberOrText(text);
    case 'boolean':
      return text === 'true';
    case 'list':
      // A bare comma marks decimals, and a bare space stands before a unit.
      return text.split(/[;\t\n]|, /).map((item) => item.trim()).filter(Boolean).map(numberOrText);
    default:
      return text;
  }
}

/**
 * @param {Json | undefined} value
 * @returns {string}
 */
export function textOf(value) {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value)) return value.map(textOf).join('; ');
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}
