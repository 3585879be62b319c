// The page's language, which the server has chosen, and words and numbers in it.

export const lang = document.documentElement.lang;
const locale = lang === "en" ? "en-GB" : lang;
const messages = await fetch(`page/words/messages.json?lang=${lang}`).then(
  (reply) => reply.json(),
  () => ({}),
);

export const _ = (english, values = {}) =>
  (messages[english] ?? english).replace(/\{(\w+)\}/g, (whole, name) => values[name] ?? whole);

export const figure = (value, digits = 0) =>
  value.toLocaleString(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const measure = (value) => value.toLocaleString(locale);

export const speed = (value) => `${figure(value, 1)} m/s`;

export const day = (time) => new Date(time).toLocaleDateString(locale, { dateStyle: "medium", timeZone: "UTC" });

export const moment = (time) => new Date(time).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });

/** A `"warning"` or an `"error"` of a reply, as a report words it. Failing that, its message will do. */
export async function worded(what, value) {
  const query = new URLSearchParams({ lang, [what]: JSON.stringify(value) });
  const reply = await fetch(`page/words/${what}?${query}`).catch(() => null);
  return reply?.ok ? reply.text() : value.message;
}
