// Step 1: choose a record, and settle how its file is read. A file is stored only when it is used.

import { json } from "./api.js";
import { showChecks } from "./checks.js";
import { element, filled, find, moment, onSubmit } from "./dom.js";
import { Task } from "./task.js";

const QUESTIONS = {
  speed_column: "Which column holds the wind speed?",
  direction_column: "Which column holds the direction?",
  time_column: "Which column holds the time?",
  station: "Which station do you want?",
  sheet: "Which sheet or file do you want?",
  day_first: "How are the dates written?",
  unit: "In which unit are the speeds?",
  height_m: "Which height do you want, in metres?",
};
const DATE_ORDERS = { true: "Day first: 03/04 is 3 April", false: "Month first: 03/04 is 4 March" };

const task = new Task(find("#record-task"));
const choice = find("#choice");
const reading = find("#reading form");
const question = find("#question");

/** `found` is a preview of `file`, or a dataset. `stored` maps upload options to dataset ids. */
let record = null;

/** The chosen record as a dataset. `details` are upload options, for a file. */
export async function storedRecord(details, sending) {
  if (task.busy) throw new Error("The file is still being read. Try again when that is done.");
  const { file, found, options, stored } = record;
  if (!file) return found;
  const query = { ...options, ...details };
  const same = JSON.stringify(query);
  if (!stored.has(same)) {
    stored.set(same, await json("v1/datasets", { ...sending, query, body: asForm(file) }));
  }
  return stored.get(same);
}

export function listRecords(datasets) {
  const label = (one) => `${one.name ?? one.file_name ?? "Unnamed"} (${moment(one.created_at)})`;
  find("#stored").hidden = !datasets.length;
  find("#stored select").replaceChildren(...datasets.map((one) => new Option(label(one), one.id)));
}

function asForm(file) {
  const form = new FormData();
  form.append("file", file);
  return form;
}

function begin(file) {
  record = { file, options: {}, stored: new Map(), found: null };
  for (const form of [reading, question]) form.reset();
  choice.hidden = question.hidden = true;
  Object.assign(find("#reading"), { hidden: !file, open: false });
}

function useDataset(path, options = {}) {
  begin(null);
  task.run("Opening the record…", async (signal) => {
    record.found = await json(path, { ...options, signal });
    showChecks(record.found, null);
    find("#check-title").focus();
  });
}

function useFile(file) {
  if (!file) return;
  begin(file);
  preview({});
}

/** Read the file with these options changed. `quietly` leaves the form and the focus in place. */
function preview(changes, quietly = false) {
  record.options = filled({ ...record.options, ...changes });
  for (const field of reading.elements) if (field.name) field.value = record.options[field.name] ?? "";
  choice.hidden = true;
  question.hidden = !quietly;
  task.run("Reading the file…", async (signal) => {
    const sending = { query: record.options, body: asForm(record.file), onProgress: task.sending };
    try {
      record.found = await json("v1/datasets/preview", { ...sending, signal });
    } catch (problem) {
      if (signal.aborted) return;
      question.hidden = true;
      if (!problem.choices) throw problem;
      return offer(problem);
    }
    showChecks(record.found, record.file, quietly);
    if (!quietly) find("#check-title").focus();
  });
}

function offer({ option, choices, detail }) {
  const radio = (value) => element("input", { type: "radio", name: option, value, required: true });
  const words = (value) => (option === "day_first" ? DATE_ORDERS[value] : value);
  find("#choice legend").textContent = QUESTIONS[option] ?? `Which ${option.replace("_", " ")}?`;
  // The rest of the message tells a program how to answer.
  find("#choice-cause").textContent = detail.split(` Pass ${option}`)[0];
  find(".choices").replaceChildren(...choices.map((one) => element("label", {}, radio(one), words(one))));
  choice.hidden = false;
  choice.querySelector("input").focus();
}

onSubmit(choice, () => preview(Object.fromEntries(new FormData(choice))));
onSubmit(reading, () => preview(Object.fromEntries(new FormData(reading))));
onSubmit(find("#stored"), () => useDataset(`v1/datasets/${find("#stored select").value}`));
find("#example").addEventListener("click", () => {
  // A second click finds the copy that the first one stored.
  useDataset("v1/datasets/example", { method: "POST", once: `example ${new Date().toDateString()}` });
});
question.elements.unit.addEventListener("change", ({ target }) => {
  preview({ unit: target.value === "unknown" ? "" : target.value }, true);
});
find("#file").addEventListener("change", ({ target }) => {
  useFile(target.files[0]);
  // Otherwise choosing the same file again, after mending it, would do nothing.
  target.value = "";
});

// The whole window takes a drop, or a near miss would make the browser leave the page.
for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    find("#drop").classList.toggle("over", type === "dragover");
    if (type !== "drop") return;
    location.hash = "";
    useFile(event.dataTransfer.files[0]);
  });
}
