// Follow one analysis to its end, and show its report.

import { call, json } from "./api.js";
import { confirmResultDeletion } from "./deleting.js";
import { find } from "./dom.js";
import { clearDownloads, save, showDownloads } from "./downloads.js";
import { describe } from "./kinds.js";
import { clearSitePicker, showSitePicker } from "./map.js";
import { Task } from "./task.js";
import { cancelAnalysis, succeeded } from "./waiting.js";
import { _, lang } from "./words.js";

const task = new Task(find("#result-task"));

export function showResult(id) {
  find("#waiting").focus();
  find("#delete-result").onclick = () => confirmResultDeletion(id, find("#waiting").textContent);
  task.run(_("Opening the analysis…"), (signal) => follow(`v1/analyses/${id}`, signal));
}

export function clearResult() {
  task.stop();
  clearDownloads();
  clearSitePicker();
  find("#report").replaceChildren();
  setFinished(false);
}

function setFinished(finished) {
  find("#waiting").hidden = finished;
  find("#save").hidden = find("#print").hidden = !finished;
}

async function follow(path, signal) {
  const cancel = (signal) => cancelAnalysis(path, signal).then(() => follow(path, signal));
  const working = _("Working. You can leave this page and come back.");
  const brief = await succeeded(`${path}/status`, task, working, signal, cancel);
  task.say(_("Drawing the report…"));
  const analysis = await json(path, { signal });
  // A fetch has no report of its own, but the record that it brought has.
  const isFetch = brief.kind === "reference";
  const owner = isFetch ? `v1/datasets/${analysis.result.dataset_id}` : path;
  const report = await call(`${owner}/report`, { query: { lang }, signal });
  const page = new DOMParser().parseFromString(await report.blob.text(), "text/html");
  if (!isFetch) await showDownloads(analysis, signal);
  signal.throwIfAborted();
  find("#report").replaceChildren(page.querySelector(".report"));
  if (brief.kind === "atlas") showSitePicker(analysis, find("#report"));
  find("#save").onclick = () => save(report);
  find("#delete-result").onclick = () =>
    confirmResultDeletion(brief.id, `${find("#report h1").textContent} · ${describe(brief)}`);
  document.title = page.title;
  setFinished(true);
  scrollTo(0, 0);
  Object.assign(find("#report h1"), { tabIndex: -1 }).focus({ preventScroll: true });
}

find("#print").addEventListener("click", () => print());
