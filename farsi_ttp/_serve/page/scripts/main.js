// Start the page, and show the screen that the address names.

import { abilities, ask } from "./api.js";
import { correctionEvents, undo } from "./corrections.js";
import { byId, fill, make, segments } from "./dom.js";
import { tell } from "./messages.js";
import * as read from "./read-screen.js";
import * as review from "./review-screen.js";
import { remember, state, storeEvents } from "./store.js";
import { named, t, translatePage } from "./wording.js";
import * as words from "./words-screen.js";

const SCREENS = { read, review, words };
const SCRIPTS = ["vowelled", "latin", "ipa"];

const all = (selector) => document.querySelectorAll(selector);

function prefer(changes) {
  remember(changes);
  return show();
}

function showPreferences() {
  const scripts = SCRIPTS.map((script) => [script, t(script)]);
  for (const holder of all(".scripts")) {
    fill(holder, segments("script", t("script"), scripts, state.script, (script) => prefer({ script })));
  }
  for (const menu of all(".formats")) {
    fill(menu, abilities.formats.map((value) => make("option", { value }, named("formats", value) ?? value)));
    menu.value = state.format;
  }
  byId("language").lang = state.language === "fa" ? "en" : "fa";
}

function show() {
  const current = Object.keys(SCREENS).find((name) => location.hash === `#${name}`) ?? "read";
  translatePage();
  showPreferences();
  byId("undo").disabled = state.history.length === 0;
  for (const name in SCREENS) {
    byId(`${name}-screen`).hidden = name !== current;
    document.querySelector(`nav [href="#${name}"]`).ariaCurrent = name === current ? "page" : null;
  }
  return SCREENS[current].show();
}

async function start() {
  const token = location.hash.match(/^#token=([\w-]+)$/)?.[1];
  if (token) {
    remember({ token });
    history.replaceState(null, "", location.pathname); // out of sight, and out of bookmarks
  }
  translatePage();
  Object.assign(abilities, await ask("page/abilities"));
  await show();
}

addEventListener("unhandledrejection", ({ reason }) => tell(reason.message));
addEventListener("hashchange", start);
correctionEvents.addEventListener("change", show);
storeEvents.addEventListener("elsewhere", show);
// After whatever message the change itself brings, which would hide this one.
storeEvents.addEventListener("unsaved", () => setTimeout(() => tell(t("unsaved"))));
byId("undo").addEventListener("click", undo);
byId("language").addEventListener("click", () => prefer({ language: byId("language").lang }));
for (const menu of all(".formats")) menu.addEventListener("change", () => prefer({ format: menu.value }));
start();
