// Follow one analysis to its end, and show its report.

import { call, json } from "./api.js";
import { element, find } from "./dom.js";
import { Task } from "./task.js";

const POLL_MS = 700;
const RETRY_MS = 3000;
// No answer, too many requests, or a restart: the work itself goes on.
const PASSING = [0, 429, 502, 503, 504];

const task = new Task(find("#result-task"));
const downloadTask = new Task(find("#download-task"));
const cancel = find("#cancel");

export function showResult(id) {
  const path = `v1/analyses/${id}`;
  find("#waiting").focus();
  cancel.onclick = () =>
    task.run("Cancelling…", async (signal) => {
      // A 409 means that it has just ended.
      await call(`${path}/cancel`, { method: "POST", signal }).catch((problem) => {
        if (problem.status !== 409) throw problem;
      });
      await follow(path, signal);
    });
  task.run("Opening the analysis…", (signal) => follow(path, signal));
}

export function clearResult() {
  task.stop();
  downloadTask.stop();
  cancel.hidden = true;
  find("#report").replaceChildren();
  setFinished(false);
}

function setFinished(finished) {
  find("#waiting").hidden = finished;
  find("#save").hidden = find("#print").hidden = find("#downloads").hidden = !finished;
}

async function follow(path, signal) {
  const { status, error } = await ended(path, signal);
  if (status === "dismissed") throw new Error("This analysis was cancelled.");
  if (status === "failed") throw new Error(`This analysis failed. ${error.message}`);
  task.say("Drawing the report…");
  const [report, plots, tables] = await Promise.all([
    call(`${path}/report`, { signal }),
    json(`${path}/plots`, { signal }),
    json(`${path}/tables`, { signal }),
  ]);
  const parsed = new DOMParser().parseFromString(await report.blob.text(), "text/html");
  signal.throwIfAborted();
  find("#report").replaceChildren(parsed.querySelector(".report"));
  find("#downloads ul").replaceChildren(
    ...plots.items.map((plot) => downloads(plot, `${path}/plots`, ["svg", "png"])),
    ...tables.items.map((table) => downloads(table, `${path}/tables`, ["csv"])),
  );
  find("#save").onclick = () => save(report);
  document.title = parsed.title;
  setFinished(true);
  Object.assign(find("#report h1"), { tabIndex: -1 }).focus({ preventScroll: true });
}

async function ended(path, signal) {
  for (;;) {
    let pause = POLL_MS;
    try {
      const analysis = await json(path, { signal });
      cancel.hidden = !["accepted", "running"].includes(analysis.status);
      if (cancel.hidden) return analysis;
      if (analysis.status === "accepted") task.say("Waiting in the queue…");
      else task.say("Working. You can leave this page and come back.", analysis.progress);
    } catch (problem) {
      if (!PASSING.includes(problem.status)) throw problem;
      task.say("The service is not answering. Trying again…");
      pause = RETRY_MS;
    }
    await new Promise((resume) => setTimeout(resume, pause));
  }
}

// Buttons and not links, since a link cannot carry the key.
function downloads({ name, title }, folder, formats) {
  const button = (format) => {
    const made = element("button", { type: "button", className: "link" }, format.toUpperCase());
    made.setAttribute("aria-label", `${title} as ${format.toUpperCase()}`);
    made.onclick = () =>
      downloadTask.run("", async (signal) => save(await call(`${folder}/${name}.${format}`, { signal })));
    return made;
  };
  return element("li", {}, element("span", {}, title), ...formats.map(button));
}

function save({ blob, fileName }) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

find("#print").addEventListener("click", () => print());
