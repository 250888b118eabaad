// The one way in which an answer of the server gets on show, so that none can outlast its question.

/** Keystrokes closer together than this, in milliseconds, make one request. */
const debounceDelay = 15;

/** @template Answer */
export class LatestRequest {
  #latest = new AbortController();

  /**
   * @param {HTMLElement[]} regions Where the answer is shown.
   * @param {(signal: AbortSignal) => Promise<Answer>} ask
   * @param {(answer: Answer) => void} show
   * @param {(error: unknown) => void} fail Must take the last answer off the regions, as `show` does.
   */
  constructor(regions, ask, show, fail) {
    this.regions = regions;
    this.ask = ask;
    this.show = show;
    this.fail = fail;
  }

  /** Hides what is on show, and drops any answer that is on its way. */
  invalidate() {
    this.#latest.abort();
    this.#mark(true);
  }

  /** Asks again. What is on show stays until the answer comes, unless it was invalidated. */
  refresh() {
    this.#latest.abort();
    this.#latest = new AbortController();
    const { signal } = this.#latest;
    setTimeout(() => this.#run(signal), debounceDelay);
  }

  /** @param {AbortSignal} signal */
  async #run(signal) {
    if (signal.aborted) return;
    try {
      const answer = await this.ask(signal);
      if (signal.aborted) return;
      this.#mark(false);
      this.show(answer);
    } catch (error) {
      if (signal.aborted) return;
      this.#mark(false);
      this.fail(error);
    }
  }

  /** @param {boolean} stale */
  #mark(stale) {
    for (const region of this.regions) {
      region.classList.toggle('stale', stale);
      region.ariaBusy = String(stale);
    }
  }
}
