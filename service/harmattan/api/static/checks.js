// Step 2: show what was read.

import { element, find } from "./dom.js";
import { isRegion } from "./stored.js";
import { levelsOf } from "./storing.js";
import { _, day, figure, measure, speed, worded } from "./words.js";

const REASONS = {
  malformed: _("malformed"),
  other_table: _("of another table"),
  other_station: _("of another station"),
  forecast: _("forecasts"),
  summary: _("summaries"),
  missing: _("missing"),
  not_a_number: _("not a number"),
  flagged: _("flagged"),
  out_of_range: _("out of range"),
  bad_time: _("with a bad time"),
  repeated_time: _("with a repeated time"),
  excluded: _("excluded"),
  stuck: _("stuck or dead"),
  tower_shadow: _("in the tower's shadow"),
  icing: _("perhaps iced"),
};

export async function showChecks({ stored, files }, signal) {
  const { warnings = [], channels = [] } = stored ?? {};
  // The control of the unit says this itself.
  const notable = warnings.filter(({ code }) => !((stored.source || files) && code === "unit_assumed"));
  const texts = await Promise.all(notable.map((warning) => worded("warning", warning)));
  signal.throwIfAborted();
  find("#warnings ul").replaceChildren(...texts.map((text) => element("li", {}, text)));
  find("#warnings").hidden = !texts.length;

  const facts = stored ? (isRegion(stored) ? regionFacts : datasetFacts)(stored) : [];
  const file = files?.length > 1 ? _("{count} files", { count: files.length }) : (files?.[0].name ?? stored.file_name);
  const fact = ([label, words]) => element("div", {}, element("dt", {}, label), element("dd", {}, words));
  find("#facts").replaceChildren(...[[_("File"), file], ...facts].filter(([, words]) => words).map(fact));
  find("#channels tbody").replaceChildren(...channels.map(channelRow));
  find("#channels").hidden = !channels.length;
}

function byReason(counts) {
  const words = ([why, count]) => `${figure(count)} ${REASONS[why] ?? why.replaceAll("_", " ")}`;
  return Object.entries(counts)
    .filter(([, count]) => count)
    .map(words)
    .join(", ");
}

function channelRow({ column, height_m, count, flagged }) {
  const cells = [height_m === null ? "–" : measure(height_m), figure(count), byReason(flagged) || "–"];
  return element("tr", {}, element("th", { scope: "row" }, column), ...cells.map((cell) => element("td", {}, cell)));
}

const percent = (share) => `${figure(100 * share, 1)} %`;
const period = (first, last) => first && _("{first} to {last}", { first: day(first), last: day(last) });
// A comma would read as a decimal mark in French.
const heights = (levels) => levels.length > 1 && `${levels.map(measure).join(" · ")} m`;

function datasetFacts(dataset) {
  const { summary, source, quality } = dataset;
  const days = period(quality?.first_day ?? summary.start, quality?.last_day ?? summary.end);
  return [
    [_("Period"), quality?.typical_year ? _("A typical year") : days],
    [_("Readings"), summary.count !== null && figure(summary.count)],
    [_("Rows left out"), byReason(source.dropped) || _("None")],
    [_("Coverage"), summary.coverage !== null && percent(summary.coverage)],
    [_("Heights measured"), heights(levelsOf(dataset))],
    [_("Mean speed"), summary.mean !== null && speed(summary.mean)],
    [_("Highest speed"), summary.max !== null && speed(summary.max)],
    [_("Calms"), summary.calm_count && percent(summary.calm_count / summary.count)],
  ];
}

function regionFacts({ kind, site_count: count, start, end, heights_m: levels }) {
  return [
    [kind === "grid" ? _("Cells of the grid") : _("Stations"), figure(count)],
    [_("Period"), period(start, end)],
    [_("Heights"), levels.length && (heights(levels) || `${measure(levels[0])} m`)],
  ];
}
