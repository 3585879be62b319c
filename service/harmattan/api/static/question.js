// Step 3: turn the form into a request for an analysis.

import { json } from "./api.js";
import { filled, find, numberIn, onSubmit } from "./dom.js";
import { storedRecord } from "./record.js";
import { Task } from "./task.js";

const form = find("#question");
const fields = form.elements;
const task = new Task(find("#question-task"));
let turbines = [];

export async function loadTurbines(signal) {
  if (turbines.length) return;
  turbines = await json("v1/turbines", { signal });
  fields.turbine.append(...turbines.map((one) => new Option(turbineLabel(one), one.name)));
}

function turbineLabel({ description, rated_power_kw: kw, rotor_diameter_m: rotor }) {
  return `${kw < 1000 ? `${kw} kW` : `${kw / 1000} MW`}: ${description}, ${rotor} m rotor`;
}

function request(dataset) {
  const common = {
    dataset_id: dataset.id,
    height_m: numberIn(fields.height_m),
    max_speed: numberIn(fields.max_speed),
    air_density: numberIn(fields.air_density),
  };
  if (fields.kind.value !== "assessments") return filled(common);
  const turbine = filled({
    name: fields.turbine.value,
    hub_height_m: numberIn(fields.hub_height_m),
    losses_pct: numberIn(fields.losses_pct),
  });
  return filled({
    ...common,
    elevation_m: numberIn(fields.elevation_m),
    roughness_m: numberIn(fields.roughness_m),
    turbines: turbine.name ? [turbine] : [],
  });
}

onSubmit(form, () => {
  if (task.busy) return;
  task.run("Working…", async (signal) => {
    const details = filled({
      name: fields.name.value.trim(),
      height_m: fields.height_m.value,
      elevation_m: fields.elevation_m.value,
    });
    const dataset = await storedRecord(details, { signal, onProgress: task.sending });
    task.say("Working…");
    const body = JSON.stringify(request(dataset));
    location.hash = `analysis=${(await json(`v1/${fields.kind.value}`, { body, signal })).id}`;
  });
});

form.addEventListener("reset", () => task.stop());
form.addEventListener("change", ({ target }) => {
  const assessing = fields.kind.value === "assessments";
  const turbine = turbines.find(({ name }) => name === fields.turbine.value);
  find("#turbine-fields").hidden = find("#roughness-field").hidden = !assessing;
  fields.roughness_m.disabled = !assessing;
  fields.hub_height_m.disabled = fields.losses_pct.disabled = !(assessing && turbine);
  if (target === fields.turbine) fields.hub_height_m.value = turbine?.hub_height_m ?? "";
});
