// Wait for queued work, by its status alone.

import { call, isPassing, json, unless } from "./api.js";
import { _, worded } from "./words.js";

const POLL_MS = 700;
const RETRY_MS = 3000;

export class WorkFailed extends Error {}

/** What is at `path`, once its status is successful. Meanwhile `task` says `working`, and offers to `cancel`. */
export async function succeeded(path, task, working, signal, cancel) {
  for (;;) {
    let pause = POLL_MS;
    try {
      const found = await json(path, { signal });
      if (found.status === "successful") return found;
      if (found.status === "dismissed") throw new Error(_("This work was cancelled."));
      if (found.status === "failed") {
        throw new WorkFailed(_("This work failed. {message}", { message: await worded("error", found.error) }));
      }
      task.allowCancel(cancel);
      if (found.status === "running") task.say(working, found.progress);
      else task.say(found.waiting_for ? _("Waiting for the provider of the reference…") : _("Waiting in the queue…"));
    } catch (error) {
      if (!isPassing(error)) throw error;
      task.say(_("The service is not answering. Trying again…"));
      pause = RETRY_MS;
    }
    await new Promise((resume) => setTimeout(resume, pause));
  }
}

/** A 409 means that it has just ended. */
export const cancelAnalysis = (path, signal) => call(`${path}/cancel`, { method: "POST", signal }).catch(unless(409));
