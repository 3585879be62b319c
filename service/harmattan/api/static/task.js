// A place on the page where one piece of work at a time shows its progress or its error.

import { isPassing } from "./api.js";
import { element, linkButton } from "./dom.js";
import { _ } from "./words.js";

export class Task {
  #status = element("p", { role: "status" });
  #bar = element("progress", { hidden: true, ariaLabel: _("Progress") });
  #cancel = Object.assign(linkButton(_("Cancel"), null, null), { hidden: true });
  #error = element("p", { role: "alert", className: "error" });
  #running = null;
  /** What the latest `run` gave. */
  outcome = null;

  constructor(place) {
    place.append(element("div", { className: "progress" }, this.#status, this.#cancel, this.#bar), this.#error);
    addEventListener("keychange", () => this.clearError());
  }

  get busy() {
    return this.#running !== null;
  }

  /**
   * Run `work(signal)`, and tell whether it came to its end. Earlier work is aborted, so that its
   * late answer cannot replace this.
   */
  run(words, work) {
    return (this.outcome = this.#attempt(words, work));
  }

  async #attempt(words, work) {
    this.stop();
    const { signal } = (this.#running = new AbortController());
    this.say(words);
    try {
      await work(signal);
      signal.throwIfAborted();
      this.stop();
      return true;
    } catch (error) {
      if (signal.aborted) return false;
      this.stop();
      this.#error.textContent = error.message;
      if (isPassing(error)) this.#error.append(linkButton(_("Try again"), null, () => this.run(words, work)));
      this.#error.scrollIntoView({ block: "nearest" });
      return false;
    }
  }

  /** Offer to cancel the work that runs. `undo` is for what stopping it here does not stop. */
  allowCancel(undo = () => {}) {
    this.#cancel.hidden = false;
    this.#cancel.onclick = () => this.run(_("Cancelling…"), undo);
  }

  /** Without a `share` from 0 to 1, the bar only shows that something is going on. */
  say(words, share) {
    if (this.#status.textContent !== words) this.#status.textContent = words;
    this.#bar.hidden = !words;
    if (share === undefined) this.#bar.removeAttribute("value");
    else this.#bar.value = share;
  }

  /** For an upload's `onProgress`. */
  sending = (share) => (share < 1 ? this.say(_("Sending the file…"), share) : this.say(_("Reading the file…")));

  clearError() {
    this.#error.textContent = "";
  }

  stop() {
    this.#running?.abort();
    this.#running = null;
    this.#cancel.hidden = true;
    this.clearError();
    this.say("");
  }
}
