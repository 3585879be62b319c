// The key, which is asked for when the service wants one and kept for this tab alone.

import { announce, ask, find, onSubmit } from "./dom.js";
import { _ } from "./words.js";

// One host may serve several services under different paths.
const STORED_AS = `harmattan-key:${new URL(document.baseURI).pathname}`;
const dialog = find("#key");
const form = dialog.querySelector("form");
const [enter, forget] = [find("#enter-key"), find("#forget-key")];
let asking = null;

export const currentKey = () => sessionStorage.getItem(STORED_AS);

/** Whether a key was entered. Calls that are refused together share one question. */
export function askForKey() {
  if (asking) return asking;
  find("#key-cause").textContent = currentKey()
    ? _("That key is unknown or revoked. Enter another.")
    : _("Whoever runs it can make one for you.");
  form.reset();
  return (asking = ask(dialog).then((entered) => {
    asking = null;
    enter.hidden = entered;
    if (entered) announce("keychange");
    return entered;
  }));
}

onSubmit(form, () => {
  sessionStorage.setItem(STORED_AS, form.elements.key.value.trim());
  forget.hidden = false;
  dialog.close("yes");
});

enter.addEventListener("click", askForKey);
forget.hidden = !currentKey();
forget.addEventListener("click", () => {
  sessionStorage.removeItem(STORED_AS);
  location.reload();
});
