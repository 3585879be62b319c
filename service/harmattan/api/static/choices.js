// The choices that reading a file took, each as a control in the summary.

import { ANSWERS } from "./ambiguity.js";
import { element, find, setOptions } from "./dom.js";
import { isRegion } from "./stored.js";
import { levelsOf } from "./storing.js";
import { _, measure } from "./words.js";

const UNITS = {
  "m/s": _("metres per second"),
  kt: _("knots"),
  "km/h": _("kilometres per hour"),
  mph: _("miles per hour"),
  "0.1 m/s": _("tenths of a metre per second"),
  "0.1 kt": _("tenths of a knot"),
  "0.1 km/h": _("tenths of a kilometre per hour"),
  "0.1 mph": _("tenths of a mile per hour"),
};
const number = (min, max) => ({ type: "number", step: "any", min, max });
const lines = (placeholder) => ({ tag: "textarea", rows: 2, placeholder });
/** By option: the label, and the properties of a field to type in, or the `answers` to choose from. */
const CHOICES = {
  name: [_("Name for the report"), { maxLength: 200 }],
  station: [_("Station")],
  sheet: [_("Sheet, or file in a zip")],
  unit: [_("Unit of the speeds")],
  height_m: [_("Anemometer height (m)"), number(0.1, 1000)],
  speed_column: [_("Speed column")],
  direction_column: [_("Direction column")],
  time_column: [_("Time column")],
  timezone: [_("Time zone"), { placeholder: "Africa/Dakar" }],
  latitude: [_("Latitude (° north)"), number(-90, 90)],
  longitude: [_("Longitude (° east)"), number(-180, 180)],
  elevation_m: [_("Ground above sea level (m)"), number(-500, 9000)],
  temperature_column: [_("Temperature column")],
  pressure_column: [_("Pressure column")],
  humidity_column: [_("Humidity column")],
  day_first: [_("Dates"), { answers: ANSWERS.day_first }],
  compass_language: [_("Compass letters"), { answers: ANSWERS.compass_language }],
  wind_origin: [_("Origin of the wind"), { answers: { measured: _("An instrument"), modelled: _("A weather model") } }],
  is_reference: [_("Kept as"), { answers: { false: _("A site"), true: _("A long-term reference") } }],
  time_step_s: [_("Time step (s)"), { type: "number", min: 1 }],
  format: [_("Format")],
  exclude: [_("Periods to leave out, one a line"), lines("2021-03-01/2021-03-05")],
  channels: [_("Channels of a mast, one a line"), lines("CH1,speed,80,north")],
  mast_description: [_("Description of the mast (IEA Task 43)"), { type: "file", accept: ".json" }],
};
const ALWAYS = ["name", "unit", "height_m", "latitude", "longitude", "elevation_m"];
const OF_REGIONS = ["name", "unit", "height_m", "speed_column", "timezone"];
// No option holds a control character.
const [UNANSWERED, TYPED] = ["\u0001", "\u0002"];

const place = find("#choices");
const more = find("#more-choices");
/** By option: its `row` and `control`, and the value that the control was last `given`. */
const shown = new Map();
/** The columns that the user would rather type than choose. */
const typed = new Set();

export function clearChoices() {
  shown.clear();
  typed.clear();
  place.replaceChildren();
}

/** A change goes to `correct(option, value)`. */
export function showChoices(record, correct) {
  const options = optionsOf(record);
  for (const option of options) {
    if (shown.has(option) || isWorthShowing(option, record)) showChoice(option, record, correct);
  }
  const others = options.filter((option) => !shown.has(option));
  more.replaceChildren(more.options[0], ...others.map((option) => new Option(CHOICES[option][0], option)));
  more.parentElement.hidden = !others.length;
  more.nextElementSibling.onclick = () => {
    if (!more.value) return more.focus();
    const { control } = showChoice(more.value, record, correct);
    showChoices(record, correct);
    control.focus();
  };
}

function optionsOf({ asRegion, files, stored }) {
  if (asRegion) return files ? OF_REGIONS : ["name"];
  return Object.keys(CHOICES).filter((option) => stored || option !== "is_reference");
}

function isWorthShowing(option, { stored, edits }) {
  if (option in edits || option in (stored?.options ?? {})) return true;
  if (!stored) return false;
  // A region does not tell how it was read, and a grid's heights are its own.
  if (isRegion(stored)) return option === "name" || (stored.kind === "stations" && ALWAYS.includes(option));
  const isUnusual = { is_reference: stored.is_reference, wind_origin: stored.wind_origin === "modelled" };
  return ALWAYS.includes(option) || Boolean(isUnusual[option] ?? choiceOf(option, stored) ?? stored.source[option]);
}

const choiceOf = (option, stored) => stored?.source?.choices.find((choice) => choice.option === option);
const unitOf = ({ unit, unit_scale: scale }) => (scale === 1 ? unit : `${scale} ${unit}`);

function assumedUnit(stored) {
  if (stored?.source) return stored.source.unit_assumed && unitOf(stored.source);
  const warning = stored?.warnings.find(({ code }) => code === "unit_assumed");
  return warning && (warning.values?.unit ?? "m/s");
}

/** The value in effect, as text. */
function valueOf(option, record) {
  const { stored, files } = record;
  if (!stored || option === "mast_description") return "";
  if (option === "unit" && assumedUnit(stored)) return files && !record.isUnitAnswered ? UNANSWERED : "";
  if (option === "unit" && stored.source) return unitOf(stored.source);
  // An edit of the site changes the dataset's own field, and not how its file was read.
  if (option in stored && !["channels", "format"].includes(option)) return String(stored[option] ?? "");
  const choice = choiceOf(option, stored);
  const none = choice && option.endsWith("_column") ? "none" : "";
  return String(choice?.value ?? stored.source?.[option] ?? stored.options[option] ?? none);
}

/** The `[value, words]` that can be chosen, or null for what must be typed. */
function answersOf(option, { stored, offered }, value) {
  const plain = (values) => values.map((one) => [one, one]);
  const byFile = !value || option in (stored?.options ?? {}) ? [["", _("As the file says")]] : [];
  const { answers } = CHOICES[option][1] ?? {};
  if (answers) return [...byFile, ...Object.entries(answers)];
  if (option === "unit") {
    if (!assumedUnit(stored)) return [...byFile, ...Object.entries(UNITS)];
    const unknown = _("I do not know: assume {unit}", { unit: assumedUnit(stored) });
    return [...(value === UNANSWERED ? [[value, _("Choose…")]] : []), ...Object.entries(UNITS), ["", unknown]];
  }
  const levels = option === "height_m" && stored ? levelsOf(stored) : [];
  if (levels.length > 1) return levels.map((level) => [String(level), measure(level)]);
  if (option.endsWith("_column") && stored?.source?.columns.length && !typed.has(option)) {
    const none = option === "speed_column" ? [] : [["none", _("None")]];
    return [...byFile, ...none, ...plain(stored.source.columns), [TYPED, _("Several, or another…")]];
  }
  if (!["station", "sheet"].includes(option) || !value) return null;
  if (offered[option]) return plain(offered[option]);
  return option in (stored?.options ?? {}) ? [["", _("Another…")]] : [];
}

function showChoice(option, record, correct) {
  const value = record.edits[option] ?? valueOf(option, record);
  const answers = answersOf(option, record, value);
  const { tag = "input", ...properties } = answers ? { tag: "select" } : (CHOICES[option][1] ?? {});
  const entry = shown.get(option) ?? addRow(option, record);
  if (entry.control.localName !== tag) {
    const control = element(tag, { ...properties, id: `choice-${option}`, name: option });
    control.setAttribute("aria-describedby", `choice-${option}-note`);
    entry.control.replaceWith(control);
    Object.assign(entry, { control, given: "" });
  }
  const { control } = entry;
  const isBeingTyped = !answers && control.value !== entry.given && control === document.activeElement;
  if (answers) {
    const own = answers.some(([one]) => one === value) ? [] : [[value, value]];
    setOptions(
      control,
      [...own, ...answers].map(([one, words]) => new Option(words, one)),
    );
  }
  if (control.type !== "file" && !isBeingTyped) control.value = entry.given = value;
  control.setCustomValidity(value === UNANSWERED ? _("Choose the unit, or say that you do not know it.") : "");
  control.onchange = () => takeChange(option, record, correct);
  entry.mark.textContent = isGuess(option, record.stored, value) ? _("guessed") : "";
  return entry;
}

function takeChange(option, record, correct) {
  const entry = shown.get(option);
  const { control } = entry;
  control.setCustomValidity("");
  if (!control.reportValidity()) return;
  entry.given = control.value;
  record.isUnitAnswered ||= option === "unit";
  if (control.value === TYPED) {
    typed.add(option);
    return showChoice(option, record, correct).control.focus();
  }
  const isSame = !control.value && valueOf(option, record) === "" && !(option in record.edits);
  if (isSame) showChoice(option, record, correct);
  else correct(option, control.type === "file" ? (control.files[0] ?? "") : control.value.trim());
}

function isGuess(option, stored, value) {
  if (option === "unit") return assumedUnit(stored);
  const choice = choiceOf(option, stored);
  return choice?.basis === "guessed" && String(choice.value) === value;
}

/** Its note stays once it is answered, so that nothing moves under the pointer. */
function addRow(option, { stored }) {
  const notes = {
    unit: assumedUnit(stored) && _("The file does not say. Knots taken for m/s give seven times the power."),
    height_m:
      stored?.height_m === null &&
      _("The file does not say. If you leave it empty, 10 m is assumed, as at most airports."),
  };
  const entry = { control: element("span"), mark: element("mark") };
  const label = element("label", { htmlFor: `choice-${option}` }, CHOICES[option][0], " ", entry.mark);
  const note = element("p", { id: `choice-${option}-note`, className: "note" }, notes[option] || "");
  place.append(element("div", {}, label, entry.control, note));
  shown.set(option, entry);
  return entry;
}
