// The page's own words, in the chosen language.

import en from "./languages/en.js";
import fa from "./languages/fa.js";
import { state } from "./store.js";

const wording = () => (state.language === "fa" ? fa : en);

// Isolates keep a Persian word from reordering an English sentence, and the reverse.
const shown = (value) =>
  typeof value === "number" ? value.toLocaleString(state.language) : `\u2068${value}\u2069`;

/** Return a phrase, with its `{names}` filled in. */
export const t = (key, values = {}) =>
  wording()[key].replace(/\{(\w+)\}/g, (_, name) => shown(values[name]));

/** Return the name of a tag, a feature or a format from one of the tables, if it has one. */
export const named = (table, key) => wording()[table][key];

/** A probability is never rounded to a certainty. */
export function percent(share) {
  const bounded = share < 1 ? Math.min(Math.max(share, 0.01), 0.99) : 1;
  const figure = bounded.toLocaleString(state.language, { style: "percent" });
  return share < 0.005 ? `${t("under")} ${figure}` : figure;
}

export function translatePage() {
  const root = document.documentElement;
  root.lang = state.language;
  root.dir = state.language === "fa" ? "rtl" : "ltr";
  document.title = t("title");
  const each = (name, set) =>
    root.querySelectorAll(`[data-${name}]`).forEach((one) => set(one, t(one.dataset[name])));
  each("text", (element, text) => (element.textContent = text));
  each("label", (element, text) => element.setAttribute("aria-label", text));
  each("placeholder", (element, text) => (element.placeholder = text));
}
