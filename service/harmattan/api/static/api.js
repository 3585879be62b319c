// Calls to the public API. Every path is relative, so the page works under any prefix.

import { askForKey, currentKey } from "./key.js";
import { _, lang } from "./words.js";

/** An RFC 9457 problem, with its members as properties. Status 0 means no answer. */
export class Problem extends Error {
  constructor(members) {
    super(members.detail);
    Object.assign(this, members);
  }
}

/** No answer, too many requests, or a restart: the same call may work later. */
export const isPassing = ({ status }) => [0, 429, 502, 503, 504].includes(status);

/** For `catch`: a refusal with this status is no fault. */
export const unless = (status) => (problem) => {
  if (problem.status !== status) throw problem;
};

/** By default a GET, or with a `body` a POST. Gives the reply's `status`, `blob` and `fileName`. */
export async function call(path, options = {}) {
  for (;;) {
    const key = currentKey();
    const reply = await send(path, key, options);
    if (reply.status >= 200 && reply.status < 300) {
      return { status: reply.status, blob: reply.response, fileName: fileName(reply) };
    }
    const again = reply.status === 401 && (key !== currentKey() || (await askForKey()));
    if (!again) throw await problem(reply);
  }
}

export async function parsed(reply, signal) {
  const value = JSON.parse(await reply.blob.text());
  signal?.throwIfAborted();
  return value;
}

export const json = async (path, options = {}) => parsed(await call(path, options), options.signal);

/** For `once`. `crypto.randomUUID` is missing from a page that is served without TLS. */
export const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** For `once`: the same for the same plain data. */
export function keyFor(data) {
  const codes = new TextEncoder().encode(JSON.stringify(data));
  return `page ${codes.reduce((hash, code) => BigInt.asUintN(64, hash * 257n + BigInt(code)), 0n)}`;
}

// Unlike fetch, XMLHttpRequest tells how far an upload has come.
function send(path, key, { body, method = body ? "POST" : "GET", query, once, signal, onProgress }) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open(method, query ? `${path}?${queryText(query)}` : path);
    request.responseType = "blob";
    request.setRequestHeader("Accept-Language", lang);
    // With this header a 401 has no Basic challenge, so the browser shows no box of its own.
    request.setRequestHeader("X-Requested-With", "XMLHttpRequest");
    if (key) request.setRequestHeader("X-API-Key", key);
    if (once) request.setRequestHeader("Idempotency-Key", once);
    if (typeof body === "string") request.setRequestHeader("Content-Type", "application/json");
    if (onProgress) request.upload.onprogress = (sent) => onProgress(sent.loaded / sent.total);
    request.onload = request.onerror = () => resolve(request);
    request.onabort = () => reject(signal?.reason);
    signal?.addEventListener("abort", () => request.abort());
    request.send(body);
  });
}

/** A list repeats its name. */
function queryText(query) {
  return new URLSearchParams(Object.entries(query).flatMap(([name, all]) => [all].flat().map((one) => [name, one])));
}

/** Several files are one record, and the same one in whichever order they were picked. */
export function asForm(files, description) {
  const form = new FormData();
  for (const file of [...files].sort((a, b) => a.name.localeCompare(b.name, "en"))) form.append("file", file);
  if (description) form.append("mast_description", description);
  return form;
}

async function problem({ status, response }) {
  if (status === 401)
    return new Problem({ status, detail: _("This service needs a key. Enter one at the top of the page.") });
  if (response?.type === "application/problem+json") {
    return new Problem(JSON.parse(await response.text()));
  }
  const detail = status
    ? _("The server answered with error {status}. Try again in a moment.", { status })
    : _("There was no answer. Check that the service is running, and that any file is not too large.");
  return new Problem({ status, detail });
}

function fileName(reply) {
  const header = reply.getResponseHeader("Content-Disposition") ?? "";
  const encoded = header.match(/filename\*=UTF-8''([^;]+)/);
  return encoded ? decodeURIComponent(encoded[1]) : header.match(/filename="([^"]+)"/)?.[1];
}
