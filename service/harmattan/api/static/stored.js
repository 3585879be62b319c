// The stored records and regions, and how each is told from the others in a list.

import { json } from "./api.js";
import { announce, element } from "./dom.js";
import { _, measure, moment, speed } from "./words.js";

const MOST_LISTED = 200;

/** Datasets and regions, each the newest first. */
let items = [];
let notes = 0;

export const isRegion = (item) => "site_count" in item;
export const pathOf = (item) => `v1/${isRegion(item) ? "regions" : "datasets"}/${item.id}`;
export const nameOf = (item) => item.name ?? item.file_name ?? _("Unnamed record");
export const storedAs = (id) => items.find((item) => item.id === id);

/** Every version of this item's record, the latest first. */
export const versionsOf = (item) => items.filter((one) => (one.record_id ?? one.id) === (item.record_id ?? item.id));
export const isSuperseded = (item) => versionsOf(item)[0].id !== item.id;

function groupOf(item) {
  if (isRegion(item)) return "regions";
  if (isSuperseded(item)) return "superseded";
  return item.is_reference ? "references" : "sites";
}

export const inGroup = (group) => items.filter((item) => groupOf(item) === group);

/** For a list to choose from. A group with nothing in it is left out. */
export function optionGroups(...groups) {
  const labels = {
    sites: _("Sites"),
    regions: _("Regions"),
    references: _("References"),
    superseded: _("Earlier versions"),
  };
  const options = (group) => inGroup(group).map((item) => new Option(labelOf(item), item.id));
  const made = groups.map((group) => element("optgroup", { label: labels[group] }, ...options(group)));
  return made.filter((group) => group.children.length);
}

export function labelOf(item) {
  return [nameOf(item), windOf(item), moment(item.created_at)].filter(Boolean).join(" · ");
}

function windOf(item) {
  if (isRegion(item)) return _("sites: {count}", { count: measure(item.site_count) });
  if (item.summary.mean === null) return null;
  const mean = speed(item.summary.mean);
  return item.height_m === null ? mean : _("{mean} at {height} m", { mean, height: measure(item.height_m) });
}

export async function loadStored(signal) {
  const [query, notesBefore] = [{ limit: MOST_LISTED }, notes];
  const pages = await Promise.all(["v1/datasets", "v1/regions"].map((path) => json(path, { query, signal })));
  // What was stored meanwhile may be missing from these.
  if (notes !== notesBefore) return loadStored(signal);
  setItems(pages.flatMap((page) => page.items));
}

/** Keep the lists true of an item that was stored or changed, and of one that `went` for it. */
export function noteStored(item, went) {
  notes++;
  const others = items.filter(({ id }) => id !== went?.id);
  setItems(storedAs(item.id) ? others.map((one) => (one.id === item.id ? item : one)) : [item, ...others]);
}

function setItems(found) {
  items = found;
  announce("listchange");
}

// Another key may open another workspace.
addEventListener("keychange", () => setItems([]));
