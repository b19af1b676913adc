// The screen that lists the user's lexicon.

import { abilities, ask, turns } from "./api.js";
import { removeWord, saveWord } from "./corrections.js";
import { byId, fill, make } from "./dom.js";
import { t } from "./wording.js";

const form = byId("new-word");
const begin = turns();

const row = ({ word, reading }) => make("li", {},
  make("span", {}, make("bdi", { lang: "fa" }, word)),
  make("span", {}, make("span", { class: "sounds", lang: "fa-fonipa", dir: "ltr" }, reading)),
  make("button", { class: "quiet", "aria-label": t("removeWord", { word }), onclick: () => removeWord(word) }, t("remove")));

export async function show() {
  const isLatest = begin();
  form.hidden = !abilities.owns_lexicon;
  if (!abilities.owns_lexicon) {
    byId("lexicon-fault").textContent = t("needsToken");
    return;
  }
  const { path, words, fault } = await ask("lexicon");
  if (!isLatest()) return;
  byId("lexicon-path").textContent = path;
  byId("lexicon-fault").textContent = fault && t("badLexicon", { cause: fault });
  byId("no-words").hidden = words.length > 0;
  const list = document.createDocumentFragment(); // a lexicon may be too long for one call
  for (const word of words.reverse()) list.append(row(word));
  fill(byId("own-words"), list);
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await saveWord(form.elements.word.value.trim(), form.elements.reading.value.trim());
  form.reset();
  form.elements.word.focus();
});
