// Open a file for review, and download what has become of it.

import { abilities, ask, phonemize } from "./api.js";
import { forgetFile } from "./corrections.js";
import { make } from "./dom.js";
import { hush, tell } from "./messages.js";
import { remember, state } from "./store.js";
import { t } from "./wording.js";

const EXTENSIONS = { json: "jsonl", conllu: "conllu" };
const SECONDS_TO_SAVE = 60;

export async function openFile(file) {
  if (file.size > abilities.max_bytes) throw new Error(t("tooLarge", { limit: abilities.max_bytes }));
  if (state.file && !state.file.isDownloaded && !confirm(t("discard", state.file))) return;
  tell(t("opening", { name: file.name }));
  const { lines, queue } = await ask("page/open", file);
  hush();
  forgetFile();
  remember({ file: { name: file.name, lines, isDownloaded: true }, queue, at: 0 });
}

function download(ending, text) {
  const name = `${state.file.name.replace(/\.[^.]*$/, "")}.${ending}`;
  const href = URL.createObjectURL(new Blob([text, "\n"], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SECONDS_TO_SAVE * 1000);
}

export function downloadText() {
  download("corrected.txt", state.file.lines.join("\n"));
  remember({ file: { ...state.file, isDownloaded: true } });
}

export async function downloadPhonemes() {
  const { format, file } = state;
  download(EXTENSIONS[format] ?? `${format}.txt`, await phonemize(file.lines, format));
}
