// The typed text in the chosen output format, and its way to the clipboard.

import { phonemize, turns } from "./api.js";
import { linesOf } from "./corrections.js";
import { byId } from "./dom.js";
import { tell } from "./messages.js";
import { state } from "./store.js";
import { t } from "./wording.js";

const PERSIAN_FORMATS = ["text", "vowelled"];
const output = byId("output");
const begin = turns();

export async function showOutput(lines) {
  const isLatest = begin();
  const phonemes = await phonemize(lines, state.format);
  if (isLatest()) {
    output.dir = PERSIAN_FORMATS.includes(state.format) ? "rtl" : "ltr";
    output.textContent = phonemes;
  }
  return phonemes;
}

byId("copy").addEventListener("click", async () => {
  const phonemes = await showOutput(linesOf("text"));
  try {
    await navigator.clipboard.writeText(phonemes);
    tell(t("copied"));
  } catch {
    // Browsers keep the clipboard from a page that is neither local nor HTTPS.
    getSelection().selectAllChildren(output);
    tell(t(document.execCommand("copy") ? "copied" : "copyByHand"));
  }
});
