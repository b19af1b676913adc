// Talk to the service.

import { state } from "./store.js";
import { t } from "./wording.js";

const BATCH_CHARACTERS = 20000;

/** What the service offers: `formats`, `voice`, `owns_lexicon` and `max_bytes`. */
export const abilities = { formats: [] };

/** Send JSON or a file, or with no body just ask. A refusal is thrown, with its cause. */
export async function request(path, body) {
  const isFile = body instanceof Blob;
  const headers = { "Content-Type": isFile ? "application/octet-stream" : "application/json" };
  if (state.token) headers.Authorization = `Bearer ${state.token}`;
  const options = body ? { method: "POST", body: isFile ? body : JSON.stringify(body) } : {};
  const response = await fetch(path, { headers, ...options }).catch(() => {
    throw new Error(t("offline"));
  });
  if (response.ok) return response;
  if (response.status === 401) throw new Error(t("needsToken"));
  const refusal = await response.json().catch(() => ({ error: response.statusText }));
  throw new Error(t("refused", { cause: refusal.error }), { cause: response.status });
}

export const ask = async (path, body) => (await request(path, body)).json();

/** Return the phonemes of any number of lines, asking for a few at a time. */
export async function phonemize(lines, format) {
  const batches = [[]];
  let size = 0;
  for (const line of lines) {
    if (size > BATCH_CHARACTERS) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1).push(line);
    size += line.length + 1;
  }
  const answers = [];
  for (const text of batches) answers.push((await ask("phonemize", { text, format })).phonemes);
  return answers.flat().join("\n");
}

/** Return a function that starts a turn. That gives a test of whether no later turn has begun. */
export function turns() {
  let latest = 0;
  return () => {
    const mine = ++latest;
    return () => mine === latest;
  };
}
