// Step 2: show what was read, and ask for what the file does not say.

import { element, figure, find } from "./dom.js";

const form = find("#question");

/** `file` is null for a stored dataset. With `sameFields`, only the figures change. */
export function showChecks(found, file, sameFields = false) {
  const fact = ([label, words]) => element("div", {}, element("dt", {}, label), element("dd", {}, words));
  find("#facts").replaceChildren(...facts(found, file).filter(([, words]) => words).map(fact));

  // The form itself asks for a missing unit.
  const warnings = found.warnings.filter(({ code }) => !(file && code === "unit_assumed"));
  find("#warnings ul").replaceChildren(...warnings.map(({ message }) => element("li", {}, message)));
  find("#warnings").hidden = !warnings.length;
  form.hidden = false;
  if (sameFields) return;

  ask("#name-field", file);
  ask("#unit-field", file && found.source.unit_assumed);
  ask("#height-field", found.height_m === null);
  ask("#elevation-field", found.elevation_m === null);
  if (file) form.elements.name.value ||= (found.name ?? file.name.replace(/\.\w+$/, "")).slice(0, 200);
  form.dispatchEvent(new Event("change"));
}

function ask(selector, wanted) {
  const control = find(selector).querySelector("input, select");
  find(selector).hidden = control.disabled = !wanted;
  if (!wanted || control.name === "unit") control.value = "";
}

function facts({ name, file_name, summary, source, quality, height_m }, file) {
  const day = (time) => new Date(time).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" });
  const percent = (share) => `${figure(100 * share, 1)} %`;
  const speed = (value) => value !== null && `${figure(value, 1)} m/s`;
  const dropped = Object.entries(source.dropped).map(([why, n]) => `${figure(n)} ${why.replaceAll("_", " ")}`);
  const period = summary.start && `${day(summary.start)} to ${day(summary.end)}`;
  return [
    [file ? "File" : "Record", file?.name ?? name ?? file_name],
    ["Period", quality?.typical_year ? "A typical year" : period],
    ["Readings", summary.count !== null && figure(summary.count)],
    ["Rows left out", dropped.join(", ") || "None"],
    ["Coverage", summary.coverage !== null && percent(summary.coverage)],
    ["Speed column", source.speed_column],
    ["Unit", source.unit + (source.unit_assumed ? ", assumed" : "")],
    ["Anemometer", height_m !== null && `${height_m} m above ground`],
    ["Mean speed", speed(summary.mean)],
    ["Highest speed", speed(summary.max)],
    ["Calms", summary.calm_count && percent(summary.calm_count / summary.count)],
  ];
}
