// Files, as they are chosen or dropped.

import { find } from "./dom.js";
import { openFiles } from "./record.js";

const input = find("#file");

function takeChosenFiles() {
  openFiles([...input.files]);
  // Otherwise choosing the same file again, after mending it, would do nothing.
  input.value = "";
}
input.addEventListener("change", takeChosenFiles);
// On a slow line, a file can be chosen before this script has come.
takeChosenFiles();

// The whole window takes a drop, or a near miss would make the browser leave the page.
for (const type of ["dragover", "dragleave", "drop"]) {
  addEventListener(type, (event) => {
    const ownPlace = event.target.matches?.("input[type=file]");
    if (ownPlace || !event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    find("#drop").classList.toggle("over", type === "dragover");
    if (type !== "drop") return;
    location.hash = "";
    openFiles([...event.dataTransfer.files]);
  });
}
