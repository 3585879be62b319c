// Changing the language loads the page anew, so the work in hand waits in the browser meanwhile.

import { newKey } from "./api.js";
import { find } from "./dom.js";
import { loadLists } from "./earlier.js";
import { compareSites, showFields } from "./question.js";
import { openRecord, record } from "./record.js";

const WAITING_AS = "harmattan-work";
const form = find("#question");
const folds = [...document.querySelectorAll("#home details")];
const named = () => [...form.elements].filter(({ name }) => name);
const keyOf = ({ type, name, value }) => (type === "radio" ? `${name} ${value}` : name);

/** Unlike sessionStorage, IndexedDB can hold files. */
function inStore(act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("harmattan");
    opening.onerror = reject;
    opening.onupgradeneeded = () => opening.result.createObjectStore("work");
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("work", "readwrite");
      const request = act(transaction.objectStore("work"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
    };
  });
}

find("#language").addEventListener("click", async (event) => {
  if ((!record && form.hidden) || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const entries = named().map((one) => [
    keyOf(one),
    { value: one.value, checked: one.checked, files: [...(one.files ?? [])] },
  ]);
  const work = { record, entries: new Map(entries), unfolded: folds.map(({ open }) => open) };
  sessionStorage.setItem(WAITING_AS, newKey());
  await inStore((store) => store.put(work, sessionStorage.getItem(WAITING_AS))).finally(() =>
    location.assign(event.target.href),
  );
});

export async function restoreWork() {
  const key = sessionStorage.getItem(WAITING_AS);
  if (!key) return;
  sessionStorage.removeItem(WAITING_AS);
  const work = await inStore((store) => store.get(key));
  await inStore((store) => store.delete(key));
  if (!work) return;
  await loadLists();
  if (work.record) await openRecord(work.record);
  else compareSites();
  folds.forEach((fold, place) => (fold.open = work.unfolded[place]));
  // Ticking a site brings a further field, for its reference.
  for (let round = 0; round < 2; round++) {
    for (const control of named()) fill(control, work.entries.get(keyOf(control)));
    showFields();
  }
}

function fill(control, kept) {
  if (!kept) return;
  if (control.type !== "file") return Object.assign(control, { value: kept.value, checked: kept.checked });
  const transfer = new DataTransfer();
  for (const file of kept.files) transfer.items.add(file);
  control.files = transfer.files;
}
