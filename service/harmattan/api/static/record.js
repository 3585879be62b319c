// Step 1: the record that is open. A file is stored at once, and corrected from then on.

import { json, newKey } from "./api.js";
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
 * Plain data, or null. `stored` is the dataset, or `asRegion` the region, once `files` have been read.
 * It `isDraft` from when this page stored it until it is first used.
 * `edits` are corrections that are not in effect yet, and `offered` the choices of each question
 * that the service has asked, both by option.
 */
export let record = null;

export function openRecord(known) {
  task.stop();
  record = known && { files: null, stored: null, edits: {}, offered: {}, key: newKey(), ...known };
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
  const isSettled = check.reportValidity() && (await settle()) && check.reportValidity();
  return isSettled ? record.stored : null;
}

/** Work through the edits, also those that are made meanwhile. Tells whether all took effect. */
function settle() {
  return task.busy ? task.outcome : task.run(_("Reading the file…"), applyEdits);
}

async function applyEdits(signal) {
  const mine = record;
  hideQuestion();
  try {
    while (!mine.stored || Object.keys(mine.edits).length) {
      const edits = { ...mine.edits };
      task.allowCancel(dropEdits);
      await store(mine, edits, task, signal);
      for (const option in edits) if (mine.edits[option] === edits[option]) delete mine.edits[option];
    }
  } catch (problem) {
    if (signal.aborted) throw problem;
    const isQuestion = problem.choices?.length > 0;
    await show(signal, problem.status === 422 && !isQuestion);
    if (!isQuestion) throw problem;
    mine.offered[problem.option] = problem.choices;
    showQuestion(problem, correct, !mine.stored && takeAsRegion);
    // The question stands in place of an error.
    return task.stop();
  }
  await show(signal);
  if (Object.keys(mine.edits).length) await applyEdits(signal);
}

function dropEdits(signal) {
  if (!record.stored) return openRecord(null);
  record.edits = {};
  return show(signal);
}

function takeAsRegion() {
  record.asRegion = true;
  settle();
}

/** A file that could not be read has no summary, but a correction may mend it. */
async function show(signal, isMendable = false) {
  check.hidden ||= !record.stored && !isMendable;
  if (!record.stored && !isMendable) return;
  await showChecks(record, signal);
  const isFirst = find("#question").hidden;
  showChoices(record, correct);
  check.hidden = false;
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
find("#example").addEventListener("click", () =>
  openStored("v1/datasets/example", { method: "POST", query: { reuse: true } }),
);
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
