// From an atlas to the report of one of its sites, by a click on the map or from a list.

import { json, keyFor } from "./api.js";
import { element, filled, find } from "./dom.js";
import { relabel } from "./storing.js";
import { Task } from "./task.js";
import { _, measure } from "./words.js";

const USUAL_HEIGHTS_M = [10, 50];

const picker = find("#site-picker");
const list = picker.querySelector("select");
const task = new Task(find("#site-task"));

export const clearSitePicker = () => task.stop();

/** The report's map moves up beside its answer, and takes clicks. */
export function showSitePicker(atlas, report) {
  const { result } = atlas;
  const sites = [...new Map([...result.best, ...result.sites.stations].map((site) => [site.id, site])).values()];
  const ranks = new Map(result.best.map(({ id, rank }) => [id, `${rank}. `]));
  const name = (site) => site.name ?? (result.grid ? positionName(site) : site.id);
  list.replaceChildren(...sites.map((site) => new Option((ranks.get(site.id) ?? "") + name(site))));
  picker.querySelector("button").onclick = () => assess(atlas, sites[list.selectedIndex]);
  picker.hidden = false;
  report.querySelector(".answer").after(picker);

  const image = [...report.querySelectorAll("img")].find(areaOf);
  if (!image) return;
  picker.before(image.closest("figure"));
  image.before(element("p", { className: "hint" }, _("Click a place on the map for its own report.")));
  image.classList.add("map");
  image.addEventListener("click", (click) => {
    const position = positionOf(click, image, result.map_bbox);
    if (position) assess(atlas, nearest(result, position));
  });
}

function positionName({ latitude, longitude }) {
  const east = eastOf(longitude, 0);
  const sides = [latitude < 0 ? "S" : "N", east < 0 ? _("W") : "E"];
  return [latitude, east].map((degrees, axis) => `${measure(Math.abs(degrees))}°${sides[axis]}`).join(" ");
}

/** Where the map lies in a plot, as shares of the plot's width and height. */
function areaOf(image) {
  const svg = atob(image.src.split(",")[1]);
  const outline = svg.match(/id="map-area">\s*<path d="([^"]+)"/)?.[1];
  if (!outline) return null;
  const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);
  const size = numbers(svg.match(/viewBox="([^"]+)"/)[1]).slice(2);
  return size.map((length, axis) => {
    const shares = numbers(outline)
      .filter((_unused, place) => place % 2 === axis)
      .map((at) => at / length);
    return { from: Math.min(...shares), to: Math.max(...shares) };
  });
}

function positionOf({ offsetX, offsetY }, image, [west, south, east, north]) {
  const clicked = [offsetX / image.width, offsetY / image.height];
  const [x, y] = areaOf(image).map(({ from, to }, axis) => (clicked[axis] - from) / (to - from));
  const isInside = [x, y].every((share) => share >= 0 && share <= 1);
  return isInside && { latitude: north - y * (north - south), longitude: west + x * (east - west) };
}

const eastOf = (longitude, origin) => ((longitude - origin + 540) % 360) - 180;

function nearest({ grid, sites }, { latitude, longitude }) {
  const cell = (number) => ({
    latitude: grid.latitudes[Math.floor(number / grid.longitudes.length)],
    longitude: grid.longitudes[number % grid.longitudes.length],
  });
  const places = grid
    ? sites.cells.map(cell)
    : sites.stations.filter((one) => ![one.latitude, one.longitude].includes(null));
  const squeeze = Math.cos((latitude * Math.PI) / 180);
  const distance = (one) => Math.hypot(one.latitude - latitude, squeeze * eastOf(one.longitude, longitude));
  return places.reduce((best, one) => (distance(one) < distance(best) ? one : best));
}

/** Under the atlas's own options, so that the two agree. */
function assess({ id, request, result }, site) {
  const { region_id: region, turbine, profile, roughness_m, shear_exponent, air_density, months } = request;
  const degrees = (value) => Number(value.toFixed(4));
  const choice = result.grid
    ? { latitude: degrees(site.latitude), longitude: degrees(eastOf(site.longitude, 0)) }
    : { station: site.id };
  task.run(_("Working…"), async (signal) => {
    task.allowCancel();
    const once = keyFor([region, result.start, result.end, choice]);
    let dataset = await json(`v1/regions/${region}/datasets`, { body: JSON.stringify(choice), once, signal });
    // A cell comes named as "… at 14.5,-17", which is neither French nor easy to read.
    const name = dataset.name?.replace(/ at -?[\d.]+,-?[\d.]+$/, `, ${positionName(site)}`).slice(-200);
    if (result.grid && name !== dataset.name) dataset = await relabel(dataset, { name }, signal);
    const heights = [...new Set([...USUAL_HEIGHTS_M, result.height_m])];
    const options = { turbines: turbine && [turbine], profile, roughness_m, shear_exponent, air_density, months };
    const body = JSON.stringify(filled({ ...options, dataset_id: dataset.id, heights_m: heights }));
    const assessment = await json("v1/assessments", { body, once: keyFor([id, dataset]), signal });
    location.hash = `analysis=${assessment.id}`;
  });
}
