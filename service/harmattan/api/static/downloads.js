// The files of a result. They are buttons and not links, since a link cannot carry the key.

import { call, json } from "./api.js";
import { element, find, linkButton } from "./dom.js";
import { Task } from "./task.js";
import { _, lang } from "./words.js";

const task = new Task(find("#download-task"));

export function clearDownloads() {
  task.stop();
  find("#downloads").hidden = true;
}

export async function showDownloads(analysis, signal) {
  const path = `v1/analyses/${analysis.id}`;
  const [plots, tables] = await Promise.all(
    ["plots", "tables"].map((list) => json(`${path}/${list}`, { query: { lang }, signal })),
  );
  find("#downloads ul").replaceChildren(
    ...(analysis.kind === "assessment" ? hourlyRows(analysis, `${path}/hourly`) : []),
    ...(analysis.kind === "atlas" ? gisRows(analysis, path) : []),
    ...plots.items.map(({ name, title }) => {
      const file = (format) => [format.toUpperCase(), `${path}/plots/${name}.${format}?lang=${lang}`];
      return row(title, ["svg", "png"].map(file));
    }),
    ...tables.items.map(({ name, title }) => row(title, [["CSV", `${path}/tables/${name}.csv`]])),
  );
  find("#downloads").hidden = false;
}

/** A record of part of a year has no whole year to give, unless a reference completes it. */
function hourlyRows({ result }, path) {
  const isCorrected = result.long_term?.applied;
  return result.turbines.flatMap(({ lulls, months }, place) => {
    const file = (label, query) => [label, `${path}?turbine=${place}&${query}`];
    const which = result.turbines.length > 1 ? ` (${place + 1})` : "";
    if (isCorrected || (lulls && months.length && months.every((month) => month.energy_mwh !== null))) {
      const files = [file("CSV", "format=csv"), file("SAM", "format=srw"), file("HOMER", "format=homer")];
      return row(_("A year, hour by hour") + which, files);
    }
    return lulls ? row(_("The record, hour by hour") + which, [file("CSV", "period=record")]) : [];
  });
}

function gisRows({ result }, path) {
  const rasters = result.grid ? [["GeoTIFF", `${path}/rasters/${result.rank_by}.tif`]] : [];
  return [row(_("The map, for a GIS"), [["GeoJSON", `${path}/features`], ...rasters])];
}

/** `files` are pairs of a format and an address. */
function row(title, files) {
  const button = ([format, address]) =>
    linkButton(format, _("{title} as {format}", { title, format }), () =>
      task.run(_("Working…"), async (signal) => save(await call(address, { signal }))),
    );
  return element("li", {}, element("span", {}, title), ...files.map(button));
}

export function save({ blob, fileName }) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: fileName ?? "" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
