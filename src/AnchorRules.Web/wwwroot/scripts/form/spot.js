import { capital, el } from '../dom.js';
import { problemText } from '../notices.js';

/** A place in the form where the problems of one key are shown. */
export class Spot {
  /**
   * @param {string} path
   * @param {string} name
   * @param {HTMLElement} target Takes the focus when the user goes to the problem.
   */
  constructor(path, name, target) {
    this.path = path;
    this.name = name;
    this.target = target;
    this.error = el('p', { class: 'error', id: `error-${path}` });

    /** What goes before each problem, if the error does not stand by its field. */
    this.errorPrefix = '';
  }

  /** @param {Problem[]} problems */
  showProblems(problems) {
    const text = problems.map((problem) => this.errorPrefix + this.messageFor(problem)).join(' ');
    if (this.error.textContent !== text) this.error.textContent = text;
    this.target.ariaInvalid = problems.length ? 'true' : null;
  }

  /**
   * Beside an empty field, how to write the key in a file would only distract.
   * @param {Problem} problem
   */
  messageFor(problem) {
    const { target } = this;
    const isField = 'value' in target && !(target instanceof HTMLButtonElement);
    const isEmpty = isField && target.value === '';
    if (isEmpty && problem.code === 'missing') return `${capital(problem.cause)}.`;
    if (isEmpty && problem.code === 'wrong-type') return 'Missing.';
    const item = problem.field.slice(this.path.length).match(/^\[(\d+)\]$/);
    if (!item) return problemText(problem);
    return `Number ${Number(item[1]) + 1}: ${problemText(problem)}`;
  }
}
