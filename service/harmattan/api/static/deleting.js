// Delete a record, a region or a result, once the user knows what goes with it.

import { call, json, unless } from "./api.js";
import { announce, ask, element, find, onSubmit } from "./dom.js";
import { describe } from "./kinds.js";
import { isRegion, isSuperseded, nameOf, pathOf, versionsOf } from "./stored.js";
import { Task } from "./task.js";
import { _ } from "./words.js";

const MOST_COUNTED = 1000;
const MOST_NAMED = 5;

const dialog = find("#deleting");
const form = dialog.querySelector("form");
const task = new Task(find("#deleting-task"));
let remove = null;

/** A record goes with its earlier versions, lest a wrong one take its place. Gives the ids that went. */
export async function confirmDeletion(item) {
  const items = isSuperseded(item) ? [item] : versionsOf(item);
  const deleting = confirm(nameOf(item), async (signal) => {
    const query = { analyses: form.elements.with_results.checked ? "delete" : "keep" };
    for (const one of items.toReversed())
      await call(pathOf(one), { method: "DELETE", query, signal }).catch(unless(404));
  });
  task.run(_("Loading…"), (signal) => showDependants(items, signal));
  return (await deleting) ? items.map(({ id }) => id) : [];
}

export function confirmResultDeletion(id, title) {
  const deleting = confirm(title, async (signal) => {
    await call(`v1/analyses/${id}`, { method: "DELETE", signal }).catch(unless(404));
    if (location.hash.endsWith(id)) location.replace(`${location.search}#`);
  });
  say(_("Nothing depends on this result. Its record stays."));
  return deleting;
}

async function confirm(name, action) {
  remove = action;
  form.reset();
  find("#deleting-title").textContent = _("Delete “{name}”?", { name });
  find("#dependants").hidden = find("#delete").disabled = true;
  say("");
  const isDeleted = await ask(dialog);
  task.stop();
  if (isDeleted) announce("storechange");
  return isDeleted;
}

/** Nothing can be deleted until something has been said. */
function say(...sentences) {
  find("#deleting-cause").textContent = sentences.filter(Boolean).join(" ");
  find("#delete").disabled = !sentences.some(Boolean);
}

async function showDependants(items, signal) {
  const query = (item) => ({ [isRegion(item) ? "region_id" : "dataset_id"]: item.id, limit: MOST_COUNTED });
  const pages = await Promise.all(items.map((item) => json("v1/analyses", { query: query(item), signal })));
  const results = [...new Map(pages.flatMap((page) => page.items).map((one) => [one.id, one])).values()];
  say(
    items.length > 1 && _("Its earlier versions go with it."),
    results.length
      ? _("Results that were made from it: {count}.", { count: results.length })
      : _("No result depends on it."),
  );
  find("#dependants ul").replaceChildren(
    ...results.slice(0, MOST_NAMED).map((one) => element("li", {}, describe(one))),
  );
  find("#dependants").hidden = !results.length;
}

onSubmit(form, () => task.run(_("Deleting…"), (signal) => remove(signal).then(() => dialog.close("yes"))));
find("#keep").addEventListener("click", () => dialog.close());
