// Bring what is stored into line with a record's files and corrections.

import { asForm, call, json, keyFor, newKey, parsed, unless } from "./api.js";
import { filled } from "./dom.js";
import { isRegion, noteStored, pathOf } from "./stored.js";
import { succeeded, WorkFailed } from "./waiting.js";
import { _ } from "./words.js";

const GRID_FILE = /\.(nc4?|grb2?|grib2?)$/i;
const EXTENSION = /\.[a-z]\w{1,4}(\.gz)?$/i;
const SITE = ["height_m", "latitude", "longitude", "elevation_m"];

/** The heights of a mast at which it has sound speeds. */
export function levelsOf({ channels = [] }) {
  const cups = channels.filter((one) => one.quantity === "speed" && one.height_m !== null && one.count);
  return [...new Set(cups.map((one) => one.height_m))].sort((a, b) => a - b);
}

/** Whether a correction only says something of the record. Any other has the file read again. */
function isLabel(option, stored) {
  if (option === "name" || isRegion(stored)) return option === "name";
  if (option === "height_m") return levelsOf(stored).length < 2;
  const choosesPoint = ["latitude", "longitude"].includes(option) && ["netcdf", "grib"].includes(stored.format);
  return ["is_reference", "wind_origin", ...SITE].includes(option) && !(choosesPoint && option in stored.options);
}

/** `edits` are by option, and an empty one leaves the choice to the file. */
export async function store(record, edits, task, signal) {
  const [labels, options] = [{}, {}];
  for (const [option, value] of Object.entries(edits)) {
    (record.stored && isLabel(option, record.stored) ? labels : options)[option] = value;
  }
  if (!record.stored || Object.keys(options).length) await read(record, options, task, signal);
  if ("name" in edits) record.typedName = edits.name;
  if (Object.keys(labels).length) noteStored((record.stored = await relabel(record.stored, labels, signal)));
}

/** `labels` are by field, as text. */
export function relabel(item, labels, signal) {
  const typed = (option, text) => (SITE.includes(option) || option === "is_reference" ? JSON.parse(text) : text);
  const changes = Object.entries(labels).map(([option, text]) => [option, text === "" ? null : typed(option, text)]);
  return json(pathOf(item), { method: "PATCH", body: JSON.stringify(Object.fromEntries(changes)), signal });
}

/** What is read anew takes the place of a draft. Any other version stays, for its results' sake. */
async function read(record, options, task, signal) {
  const old = record.stored;
  let { item, isNew } = await send(record, options, task, signal);
  const isUnnamed = item.name === item.file_name || (isRegion(item) && EXTENSION.test(item.name));
  const name = (isNew && record.typedName) || (isUnnamed && nameOfFiles(record, item));
  if (name && name !== item.name) item = await relabel(item, { name }, signal);
  const replaces = record.isDraft && old.id !== item.id;
  const went = replaces && (await call(pathOf(old), { method: "DELETE", signal }).catch(unless(409))) && old;
  record.key = newKey();
  if (old?.id !== item.id) record.isDraft = isNew;
  noteStored((record.stored = item), went);
}

function nameOfFiles({ files }, { name, options }) {
  const stem = name === "files.zip" && files ? _("{count} files", { count: files.length }) : name;
  return [stem?.replace(EXTENSION, ""), options.sheet].filter(Boolean).join(", ").slice(0, 200);
}

async function send(record, { mast_description: description, ...options }, task, signal) {
  if (record.asRegion) return sendRegion(record, options, task, signal);
  const { stored, files } = record;
  const [path, request] = stored
    ? [`${pathOf(stored)}/reread`, { body: description, query: rereading(stored, options) }]
    : ["v1/datasets", { body: asForm(files, description), query: filled(options), onProgress: task.sending }];
  try {
    // The key is for a second try that overtakes the first, and `reuse` for any that comes later.
    const [query, once] = [{ ...request.query, reuse: true }, keyFor([record.key, request.query])];
    const reply = await call(path, { ...request, method: "POST", query, once, signal });
    return { item: await parsed(reply, signal), isNew: reply.status === 201 };
  } catch (problem) {
    const isGrid =
      ["latitude", "longitude"].includes(problem.option) || (problem.limit && GRID_FILE.test(files?.[0].name));
    if (stored || !isGrid) throw problem;
    record.asRegion = true;
    return sendRegion(record, options, task, signal);
  }
}

function rereading(stored, options) {
  const forget = Object.keys(options).filter((option) => options[option] === "");
  // On a mast either of these chooses the level, so the one that was given before must give way.
  const rivals = levelsOf(stored).length > 1 ? ["height_m", "speed_column"] : [];
  if (rivals.some((option) => options[option])) forget.push(...rivals.filter((option) => !options[option]));
  return { ...filled(options), forget };
}

/** A region keeps no file, so a correction sends its files again. */
async function sendRegion(record, options, task, signal) {
  const query = filled({ ...record.stored?.options, ...options, station: "" });
  const once = keyFor([query, record.files.map(({ name, size, lastModified }) => [name, size, lastModified])]);
  const path = pathOf(
    await json("v1/regions", { body: asForm(record.files), query, once, onProgress: task.sending, signal }),
  );
  const remove = () => call(path, { method: "DELETE" });
  const item = await succeeded(path, task, _("Reading the file…"), signal, remove).catch(async (error) => {
    if (error instanceof WorkFailed) await remove();
    throw error;
  });
  return { item, isNew: true };
}
