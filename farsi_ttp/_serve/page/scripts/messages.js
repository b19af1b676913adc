// Tell the user what happened.

import { byId, fill, make } from "./dom.js";

const SECONDS = 7;
let timer;

/** Show a message for a while. An `action` is a button's `label` and what it is to `run`. */
export function tell(message, action) {
  const button = action && make("button", { onclick: action.run }, action.label);
  fill(byId("toast"), make("span", {}, message), button);
  clearTimeout(timer);
  timer = setTimeout(hush, SECONDS * 1000);
}

export const hush = () => fill(byId("toast"));

/** Say something to a screen reader only. */
export function announce(message) {
  byId("announcer").textContent = message;
}
