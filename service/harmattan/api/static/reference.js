// The long-term reference of a question: a stored record, a file, or one that the service fetches.

import { asForm, call, json, parsed } from "./api.js";
import { element, find, setOptions, showIf, valueIn } from "./dom.js";
import { nameOf, noteStored, optionGroups } from "./stored.js";
import { relabel } from "./storing.js";
import { cancelAnalysis, succeeded } from "./waiting.js";
import { _ } from "./words.js";

const PROVIDERS = ["nasa_power", "open_meteo"];
const SHARED = "shared";

const fields = find("#question").elements;
const always = [...fields.reference.options];
const stored = () => optionGroups("references", "sites");

addEventListener("listchange", () => setOptions(fields.reference, [...always, ...stored()]));

const ownField = (site) => fields[`reference-${site.id}`];
const choiceFor = (site) =>
  ownField(site) && valueIn(ownField(site)) !== SHARED ? valueIn(ownField(site)) : valueIn(fields.reference);

/** Each of the `sites` of a ranking may have a reference of its own. */
export function showReferenceFields(sites) {
  const row = (site) => {
    const select = element("select", { name: `reference-${site.id}` });
    return element("label", {}, _("Reference for {name}", { name: nameOf(site) }), select);
  };
  const rows = sites.map((site) => ownField(site)?.parentElement ?? row(site));
  const place = find("#site-references");
  // Moving a row would take the focus from it.
  for (const old of [...place.children]) if (!rows.includes(old)) old.remove();
  place.append(...rows.filter((one) => !one.isConnected));
  for (const site of sites) {
    const others = always.filter(({ value }) => value !== "file").map((option) => option.cloneNode(true));
    setOptions(ownField(site), [new Option(_("As above"), SHARED), ...others, ...stored()]);
  }
  find("#provider-note").hidden = ![valueIn(fields.reference), ...sites.map(choiceFor)].some((one) =>
    PROVIDERS.includes(one),
  );
  showIf(valueIn(fields.reference) === "file", find("#reference-file"));
}

/** The `long_term` of each site that has one, by the site's id, once its reference is stored. */
export async function chosenLongTerms(sites, task, signal) {
  const unplaced = sites.find(
    (site) => PROVIDERS.includes(choiceFor(site)) && [site.latitude, site.longitude].includes(null),
  );
  if (unplaced) {
    const name = nameOf(unplaced);
    throw new Error(
      _("To fetch a reference, give the latitude and longitude of {name} under “Check what was read”.", { name }),
    );
  }
  const terms = {};
  let file = null;
  for (const site of sites) {
    let id = choiceFor(site);
    if (id === "file") id = file ??= await uploaded(task, signal);
    if (PROVIDERS.includes(id)) id = await fetched(id, site, task, signal);
    if (id && id !== site.id) terms[site.id] = { reference_id: id };
  }
  return terms;
}

async function uploaded(task, signal) {
  const sending = {
    body: asForm(fields.reference_file.files),
    query: { reuse: true },
    onProgress: task.sending,
    signal,
  };
  const reply = await call("v1/datasets", sending).catch((error) => {
    if (!error.choices) throw error;
    throw new Error(
      _("The reference file raises a question. Open it as a record, answer that, and then choose it here."),
    );
  });
  let dataset = await parsed(reply, signal);
  // A file that is already kept as a site stays one.
  if (reply.status === 201) dataset = await relabel(dataset, { is_reference: "true" }, signal);
  noteStored(dataset);
  return dataset.id;
}

async function fetched(provider, { latitude, longitude }, task, signal) {
  const body = JSON.stringify({ provider, latitude, longitude });
  const path = `v1/analyses/${(await json("v1/references", { body, signal })).id}`;
  const cancel = (signal) => cancelAnalysis(path, signal);
  return (await succeeded(path, task, _("Fetching the reference…"), signal, cancel)).result.dataset_id;
}
