// What outlasts a reload. Each tab keeps its own work, and a new tab starts from the work last done in any.

/**
 * @template Value
 * @param {string} name
 * @returns {Value | null}
 */
export function recall(name) {
  try {
    const key = `anchorrules.${name}`;
    const text = sessionStorage.getItem(key) ?? localStorage.getItem(key);
    return text === null ? null : JSON.parse(text);
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {unknown} value
 * @returns {boolean} False if the browser's storage is full or switched off.
 */
export function keep(name, value) {
  try {
    const text = JSON.stringify(value);
    sessionStorage.setItem(`anchorrules.${name}`, text);
    localStorage.setItem(`anchorrules.${name}`, text);
    return true;
  } catch {
    return false;
  }
}
