// Step 3: turn the form into a request for an analysis.

import { json, newKey } from "./api.js";
import { element, filled, find, numbersIn, onSubmit, showIf, valueIn } from "./dom.js";
import { openRecord, record, settledRecord } from "./record.js";
import { chosenLongTerms, showReferenceFields } from "./reference.js";
import { inGroup, labelOf, storedAs } from "./stored.js";
import { Task } from "./task.js";
import { chosenTurbines, showTurbineFields } from "./turbine.js";
import { _ } from "./words.js";

const [RANKING, ATLAS] = ["regional-assessments", "atlases"];
const YEAR = Array.from({ length: 12 }, (_unused, place) => place + 1);

const form = find("#question");
const fields = form.elements;
const task = new Task(find("#question-task"));
/** The keys of requests that got no answer, so that asking again stores nothing twice. */
let keys = {};

const kind = () => (record ? (record.asRegion ? ATLAS : fields.kind.value) : RANKING);
const tickedSites = () =>
  [...form.querySelectorAll("#sites :checked")].map(({ value }) => storedAs(value)).filter(Boolean);
const monthsIn = (input) => valueIn(input).match(/\d+/g)?.map(Number);

function seasons() {
  const wet = monthsIn(fields.wet_months);
  if (!wet) return null;
  const dry = YEAR.filter((month) => !wet.includes(month));
  return filled({ [_("Dry season")]: dry.length ? dry : null, [_("Wet season")]: wet });
}

function options() {
  const turbines = chosenTurbines();
  return {
    ...numbersIn(fields, ["height_m", "common_height_m", "max_speed", "air_density", "roughness_m"]),
    readings: valueIn(fields.readings),
    months: monthsIn(fields.months),
    seasons: seasons(),
    ...(kind() === ATLAS ? { turbine: turbines[0] } : { turbines: turbines.length ? turbines : null }),
    rank_by: kind() === RANKING && turbines.length ? "annual_energy_mwh" : null,
  };
}

/** Null where the record has something to be mended first, which it says itself. */
async function source(signal) {
  if (kind() === RANKING) {
    const sites = tickedSites();
    if (!sites.length) throw new Error(_("Tick the sites that you want to compare."));
    return { dataset_ids: sites.map(({ id }) => id), long_term: await chosenLongTerms(sites, task, signal) };
  }
  const stored = await settledRecord();
  if (!stored) return null;
  record.isDraft = false;
  if (kind() === ATLAS) return { region_id: stored.id };
  return { dataset_id: stored.id, long_term: (await chosenLongTerms([stored], task, signal))[stored.id] };
}

onSubmit(form, () => {
  if (task.busy) return;
  task.run(_("Working…"), async (signal) => {
    task.allowCancel();
    const [path, asked, wind] = [`v1/${kind()}`, options(), await source(signal)];
    if (!wind) return;
    const body = JSON.stringify(filled({ ...asked, ...wind }));
    task.say(_("Working…"));
    const { id } = await json(path, { body, once: (keys[path + body] ??= newKey()), signal });
    keys = {};
    location.hash = `analysis=${id}`;
  });
});

/** `changed` is the control that the user has just changed, if any. */
export function showFields(changed) {
  showIf(kind() === RANKING, find("#sites"));
  find(".kinds").hidden = [RANKING, ATLAS].includes(kind());
  for (const place of form.querySelectorAll("[data-for]")) showIf(place.dataset.for.split(" ").includes(kind()), place);
  find("#make").textContent = kind() === ATLAS ? _("Make the map") : _("Make the report");
  showTurbineFields(changed);
  showReferenceFields(kind() === RANKING ? tickedSites() : []);
}

export function compareSites() {
  openRecord(null);
  form.hidden = false;
  showFields();
  find("#sites-title").focus();
}

form.addEventListener("change", ({ target }) => showFields(target));
form.addEventListener("input", () => task.clearError());
// A browser cannot point at a wrong field in a part that is folded away.
form.addEventListener("invalid", ({ target }) => target.closest("details")?.setAttribute("open", ""), true);
find("#compare").addEventListener("click", compareSites);

addEventListener("recordchange", ({ detail: { isNew } }) => {
  if (isNew) {
    task.stop();
    form.reset();
    find("#curve-note").textContent = "";
  }
  task.clearError();
  form.hidden = isNew || !record.stored;
  showFields();
});
addEventListener("listchange", () => {
  const ticked = tickedSites().map(({ id }) => id);
  const box = ({ id }) =>
    element("input", { type: "checkbox", name: `site-${id}`, value: id, checked: ticked.includes(id) });
  find("#sites .choices").replaceChildren(
    ...inGroup("sites").map((site) => element("label", {}, box(site), labelOf(site))),
  );
  showFields();
});
