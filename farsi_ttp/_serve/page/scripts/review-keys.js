// The keys of the review screen. They go by position, so they work on a Persian keyboard too.

import { undo } from "./corrections.js";
import { byId, fill, make } from "./dom.js";
import { t } from "./wording.js";

const LEGEND = [
  ["Enter", "accept"], ["↑ ↓", "keyMove"], ["1–9", "keyChoose"], ["E", "ezafe"], ["T", "keyType"],
  ["G", "forGood"], ["P", "keyHear"], ["Z", "undo"],
];

export function showKeys() {
  fill(byId("keys"), LEGEND.map(([key, name]) => make("li", {}, make("kbd", { dir: "ltr" }, key), t(name))));
}

function actionOf({ code, key, target }, inspector) {
  if (target.matches("input, select")) return key === "Escape" && (() => byId("sentence").focus());
  if (key === "Enter") return !target.matches("button, a") && (() => byId("accept").click());
  const digit = code.match(/^(?:Digit|Numpad)([1-9])$/)?.[1];
  if (digit) return () => inspector.press(`choice-${digit}`);
  return {
    ArrowDown: () => byId("next").click(),
    ArrowUp: () => byId("previous").click(),
    KeyE: () => inspector.press("ezafe"),
    KeyT: () => inspector.press("own"),
    KeyG: () => inspector.toggleScope(),
    KeyP: () => byId("sentence").querySelector(".hear")?.click(),
    KeyZ: undo,
  }[code];
}

/** They hold only while the focus is on the desk, which leaves a screen reader its own keys. */
export function listenToKeys(inspector) {
  byId("desk").addEventListener("keydown", (event) => {
    const action = !(event.ctrlKey || event.metaKey || event.altKey) && actionOf(event, inspector);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
