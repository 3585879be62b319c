// The address decides what is shown, so Back, reloading and bookmarks all work.

import { find } from "./dom.js";
import "./dropping.js";
import { showEarlier } from "./earlier.js";
import { restoreWork } from "./language.js";
import { clearResult, showResult } from "./result.js";
import { lang } from "./words.js";

// Opened as /wind, the page takes the address /wind/, so that its own links do not reload it.
// The address names the language, so that a copy of it keeps that.
history.replaceState(null, "", new URL(`?lang=${lang}${location.hash}`, document.baseURI));

function show() {
  const id = location.hash.match(/^#analysis=([0-9a-f-]{36})$/)?.[1];
  const returning = !id && find("#home").hidden;
  clearResult();
  document.title = "Harmattan";
  find("#language").hash = location.hash;
  find("#home").hidden = Boolean(id);
  find("#result").hidden = !id;
  if (id) showResult(id);
  else showEarlier();
  if (returning) find("#home h1").focus();
}

// Under a <base>, a link to "#" would drop the language from the address.
addEventListener("click", (event) => {
  const href = event.target.closest?.("a")?.getAttribute("href");
  if (!href?.startsWith("#") || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  location.hash = href;
});
for (const type of ["hashchange", "keychange", "storechange"]) addEventListener(type, show);
show();
restoreWork();
