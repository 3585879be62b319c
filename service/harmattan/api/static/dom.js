// Small helpers. Text only ever enters the page as text nodes.

export const find = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The entries that hold something. */
export function filled(values) {
  const entries = values instanceof FormData ? [...values] : Object.entries(values);
  return Object.fromEntries(entries.filter(([, value]) => (value ?? "") !== ""));
}

export const numberIn = (input) => (input.value === "" ? null : input.valueAsNumber);

export const figure = (value, digits = 0) =>
  value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const moment = (time) =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

export function onSubmit(form, action) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}
