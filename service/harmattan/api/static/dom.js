// Small helpers. Text only ever enters the page as text nodes.

export const find = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A button that looks like a link. Its `ariaLabel` says what it is for, where there are many alike. */
export const linkButton = (words, ariaLabel, onclick) =>
  element("button", { type: "button", className: "link", ariaLabel, onclick }, words);

/** Change what a list offers. Its choice stays, if that is still on offer. */
export function setOptions(select, options) {
  const { value, length } = select;
  select.replaceChildren(...options);
  if (length) select.value = value;
  if (select.selectedIndex < 0) select.selectedIndex = 0;
}

/** The entries that hold something. */
export const filled = (values) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => (value ?? "") !== ""));

/** A control that is disabled does not apply, and gives nothing. */
export const valueIn = (control) => (control.matches(":disabled") ? "" : control.value);

/** The numbers in these fields of a form, by name. */
export const numbersIn = (fields, names) =>
  filled(Object.fromEntries(names.map((name) => [name, valueIn(fields[name]) && fields[name].valueAsNumber])));

/** A control that is hidden must also be disabled, or its rules would stop the form. */
export function showIf(wanted, place) {
  place.hidden = !wanted;
  (place.matches("fieldset") ? place : place.querySelector("input, select")).disabled = !wanted;
}

export function onSubmit(form, action) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}

/** Show a dialog, and tell whether it was closed with "yes". */
export function ask(dialog) {
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "yes")));
}

/** Tell the other scripts of a `keychange`, `recordchange`, `listchange` or `storechange`. */
export const announce = (type, detail) => dispatchEvent(new CustomEvent(type, { detail }));
