// Step 1: the record that is open. A file is stored at once, and corrected from then on.

import { json } from "./api.js";
import { hideQuestion, showQuestion } from "./ambiguity.js";
import { showChecks } from "./checks.js";
import { clearChoices, showChoices } from "./choices.js";
import { confirmDeletion } from "./deleting.js";
import { announce, find, onSubmit, setOptions } from "./dom.js";
import { isRegion, noteStored, optionGroups, pathOf, storedAs } from "./stored.js";
import { store } from "./storing.js";
import { Task } from "./task.js";
import { _ } from "./words.js";

const task = new Task(find("#record-task"));
const check = find("#check");
const list = find("#stored select");

/**
 * Plain data, or null. `stored` is the dataset or the region, once `files` have been read.
 * `edits` are corrections that are not in effect yet, and `offered` the choices of each question
 * that the service has asked, both by option.
 */
export let record = null;
let settling = null;

export function openRecord(known) {
  task.stop();
  settling = null;
  record = known && { files: null, stored: null, edits: {}, offered: {}, ...known };
  hideQuestion();
  clearChoices();
  check.hidden = true;
  announce("recordchange", { isNew: true });
  if (record) return settle();
}

export function openFiles(files) {
  if (files.length) openRecord({ files });
}

function openStored(path, options) {
  openRecord(null);
  task.run(_("Opening the record…"), async (signal) => {
    const stored = await json(path, { ...options, signal });
    noteStored(stored);
    openRecord({ stored, asRegion: isRegion(stored) });
  });
}

/** The dataset or the region as the screen shows it, with every correction in effect; or else null. */
export async function settledRecord() {
  const isSettled = check.reportValidity() && (await settle());
  return isSettled ? record.stored : null;
}

/** Work through the edits, also those that are made meanwhile. Tells whether all took effect. */
function settle() {
  if (!task.busy) settling = task.run(_("Reading the file…"), applyEdits);
  return settling;
}

async function applyEdits(signal) {
  const mine = record;
  hideQuestion();
  try {
    while (!mine.stored || Object.keys(mine.edits).length) {
      const edits = { ...mine.edits };
      task.allowCancel(() => openRecord(mine.stored && { ...mine, edits: {} }));
      await store(mine, edits, task, signal);
      for (const option in edits) if (mine.edits[option] === edits[option]) delete mine.edits[option];
    }
  } catch (problem) {
    if (signal.aborted) throw problem;
    await show(signal, !problem.choices);
    if (!problem.choices?.length) throw problem;
    mine.offered[problem.option] = problem.choices;
    showQuestion(problem, !mine.stored, correct, () => ((mine.asRegion = true), settle()));
    // The question stands in place of an error.
    return task.stop();
  }
  await show(signal);
  if (Object.keys(mine.edits).length) await applyEdits(signal);
}

/** A file that could not be read has no summary, but may be `mended` by a correction. */
async function show(signal, mended = false) {
  if (!record.stored && !mended) return (check.hidden = true);
  await showChecks(record, signal);
  const isFirst = check.hidden || check.classList.contains("unread");
  showChoices(record, correct);
  check.hidden = false;
  check.classList.toggle("unread", !record.stored);
  announce("recordchange", { isNew: false });
  if (isFirst && record.stored) find("#check-title").focus();
}

function correct(option, value) {
  record.edits[option] = value;
  settle();
}

// An error that went only as its field was left would move the button from under the pointer.
check.addEventListener("input", () => task.clearError());
onSubmit(check, () => {});

onSubmit(find("#stored"), () => openStored(pathOf(storedAs(list.value))));
find("#example").addEventListener("click", () => openStored("v1/datasets/example", { method: "POST", query: { reuse: true } }));
find("#delete-record").addEventListener("click", async () => {
  const deleted = await confirmDeletion(storedAs(list.value));
  if (deleted.includes(record?.stored?.id)) openRecord(null);
});

addEventListener("listchange", () => {
  setOptions(list, optionGroups("sites", "regions", "references", "superseded"));
  find("#stored").hidden = !list.length;
});
addEventListener("recordchange", () => {
  if (record?.stored && storedAs(record.stored.id)) list.value = record.stored.id;
});
addEventListener("keychange", () => {
  if (record?.stored) openRecord(null);
  else if (record) settle();
});
