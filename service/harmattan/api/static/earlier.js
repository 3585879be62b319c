// The list of earlier results.

import { json } from "./api.js";
import { confirmResultDeletion } from "./deleting.js";
import { element, filled, find, linkButton } from "./dom.js";
import { describe } from "./kinds.js";
import { isSuperseded, loadStored, nameOf, storedAs } from "./stored.js";
import { Task } from "./task.js";
import { loadTurbines } from "./turbine.js";
import { _, lang } from "./words.js";

const RESULTS_PER_PAGE = 10;
const MOST_NAMED = 3;

const task = new Task(find("#earlier-task"));
const list = find("#earlier");

/** What the forms offer. */
export const loadLists = (signal) => Promise.all([loadStored(signal), loadTurbines(signal)]);

export function showEarlier() {
  task.run(_("Loading…"), async (signal) => {
    await loadLists(signal);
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
  return items.map(entry);
}

function entry(analysis) {
  const sources = [...analysis.region_ids, ...analysis.dataset_ids].map(storedAs);
  const isOutdated = sources.some((source) => source && isSuperseded(source));
  const name = element("b", {}, sourceName(analysis, sources));
  const about = [describe(analysis), isOutdated && _("its file has been read again since")].filter(Boolean).join(" · ");
  const answer = element("p");
  const title = () => `${name.textContent} · ${describe(analysis)}`;
  const remove = linkButton(_("Delete"), _("Delete “{name}”", { name: title() }), async () => {
    if (await confirmResultDeletion(analysis.id, title())) find("#earlier-title").focus();
  });
  if (analysis.status === "successful" && analysis.kind !== "reference") showAnswer(analysis.id, name, answer);
  const link = element("a", { href: `#analysis=${analysis.id}` }, name, " ", element("span", {}, about));
  return element("li", {}, link, remove, answer);
}

function sourceName({ kind }, sources) {
  if (kind === "reference") return _("Long-term reference");
  if (!sources.length) return _("Wind given in the request");
  const sites = kind === "regional_assessment" ? sources.filter((one) => !one?.is_reference) : sources.slice(0, 1);
  if (sites.length && sites.length <= MOST_NAMED && sites.every(Boolean)) return sites.map(nameOf).join(" · ");
  return sites.length > 1 ? _("{count} records", { count: sites.length }) : _("Deleted record");
}

/** The list is of use without these, so it does not wait for them, and their failure is none of its own. */
async function showAnswer(id, name, place) {
  const head = await json(`v1/analyses/${id}/answer`, { query: { lang } }).catch(() => null);
  if (!head) return;
  const made = head.key_figures.find(({ unit }) => /^[kM]Wh$/.test(unit));
  place.textContent = [head.answer, made && _("{label}: {value} {unit}, {note}.", made)].filter(Boolean).join(" ");
  if (head.name) name.textContent = head.name;
}

// Another key may open another workspace.
addEventListener("keychange", () => list.replaceChildren());
