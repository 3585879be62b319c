// The turbine of a question: a built-in one or the user's own, with its costs.

import { json } from "./api.js";
import { readCurve } from "./curve.js";
import { filled, find, numbersIn, showIf, valueIn } from "./dom.js";
import { _, lang, measure } from "./words.js";

const COSTS = ["capital", "yearly", "lifetime_years", "discount_rate_pct"];
const SHEET = ["rated_power_kw", "cut_in_speed", "rated_speed", "cut_out_speed"];

const fields = find("#question").elements;
let turbines = [];

export async function loadTurbines(signal) {
  if (turbines.length) return;
  turbines = await json("v1/turbines", { query: { lang }, signal });
  fields.turbine.options[0].after(...turbines.map((one) => new Option(label(one), one.name)));
}

function label({ description, rated_power_kw: kw, rotor_diameter_m: rotor }) {
  const rating = kw < 1000 ? `${measure(kw)} kW` : `${measure(kw / 1000)} MW`;
  return _("{rating}: {description}, {rotor} m rotor", { rating, description, rotor: measure(rotor) });
}

const choice = () => valueIn(fields.turbine);

/** `changed` is the control that the user has just changed, if any. */
export function showTurbineFields(changed) {
  fields.hub_height_m.disabled = fields.losses_pct.disabled = !choice();
  showIf(choice() === "own curve", find("#curve-fields"));
  showIf(choice() === "own sheet", find("#sheet-fields"));
  showIf(choice(), find("#cost-fields"));
  const anyCost = COSTS.some((name) => fields[name].value);
  for (const name of COSTS) fields[name].required = anyCost;
  fields.rated_speed.min = fields.cut_in_speed.value;
  fields.cut_out_speed.min = fields.rated_speed.value;
  if (changed !== fields.turbine) return;
  fields.hub_height_m.value = turbines.find(({ name }) => name === choice())?.hub_height_m ?? "";
}

/** The request's `turbines`: one, or none. */
export function chosenTurbines() {
  if (!choice()) return [];
  const costs = numbersIn(fields, COSTS);
  return [
    filled({
      name: choice().startsWith("own ") ? _("My turbine") : choice(),
      ...numbersIn(fields, ["hub_height_m", "losses_pct", ...SHEET]),
      power_curve: choice() === "own curve" ? readCurve(fields.power_curve.value).curve : null,
      costs: "capital" in costs ? filled({ ...costs, currency: fields.currency.value.trim() }) : null,
    }),
  ];
}

fields.power_curve.addEventListener("input", () => {
  try {
    find("#curve-note").textContent = readCurve(fields.power_curve.value).account;
  } catch {
    // It may be half typed. What is wrong with it is said when the report is asked for.
    find("#curve-note").textContent = "";
  }
});
