// The stored records and the list of earlier results.

import { json } from "./api.js";
import { element, filled, find, moment } from "./dom.js";
import { loadTurbines } from "./question.js";
import { listRecords } from "./record.js";
import { Task } from "./task.js";

const KINDS = {
  assessment: "Site assessment",
  fit: "Wind speed distribution",
  mixture: "Wind regimes",
  regional_assessment: "Sites compared",
  sampling_experiment: "How much data is enough",
};
const STATUSES = { accepted: "waiting", running: "running", failed: "failed", dismissed: "cancelled" };
const RESULTS_PER_PAGE = 10;
const RECORDS_LISTED = 200;

const task = new Task(find("#earlier-task"));
const list = find("#earlier");
let datasets = new Map();

export function showEarlier() {
  task.run("Loading…", async (signal) => {
    const [{ items }] = await Promise.all([
      json("v1/datasets", { query: { limit: RECORDS_LISTED }, signal }),
      loadTurbines(signal),
    ]);
    datasets = new Map(items.map((dataset) => [dataset.id, dataset]));
    listRecords(items);
    list.replaceChildren(...(await page(null, signal)));
    find("#no-results").hidden = list.children.length > 0;
  });
}

async function page(cursor, signal) {
  const query = filled({ limit: RESULTS_PER_PAGE, cursor });
  const { items, next_cursor: next } = await json("v1/analyses", { query, signal });
  find("#more").hidden = !next;
  find("#more").onclick = () =>
    task.run("", async (signal) => {
      const entries = await page(next, signal);
      list.append(...entries);
      entries[0]?.firstChild.focus();
    });
  return Promise.all(items.map((analysis) => entry(analysis, signal)));
}

async function entry({ id, kind, status, dataset_ids, created_at }, signal) {
  const about = [KINDS[kind] ?? kind, moment(created_at), STATUSES[status]].filter(Boolean).join(" · ");
  const name = element("b", {}, await sourceName(dataset_ids, signal));
  return element("li", {}, element("a", { href: `#analysis=${id}` }, name, " ", element("span", {}, about)));
}

async function sourceName(ids, signal) {
  if (ids.length !== 1) return ids.length ? `${ids.length} records` : "Wind given in the request";
  try {
    const dataset = datasets.get(ids[0]) ?? (await json(`v1/datasets/${ids[0]}`, { signal }));
    return dataset.name ?? dataset.file_name ?? "Unnamed record";
  } catch (problem) {
    if (problem.status !== 404) throw problem;
    return "Deleted record";
  }
}
