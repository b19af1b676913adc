// All that the page remembers. Each change is written to the browser's storage at once.

const PREFIX = "farsi-ttp:";
const DEFAULTS = {
  language: navigator.languages.some((tag) => tag.startsWith("fa")) ? "fa" : "en",
  script: "latin",
  format: "ipa",
  token: "",
  text: null, // null until something is typed
  file: null, // under review: its name and lines
  queue: [], // its doubtful places
  at: 0, // in the queue; its length once all are done
  history: [], // the corrections that can be undone
};

function stored(key) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key)) ?? DEFAULTS[key];
  } catch {
    return DEFAULTS[key];
  }
}

export const state = Object.fromEntries(Object.keys(DEFAULTS).map((key) => [key, stored(key)]));

/** Tells of `unsaved`, when the storage is full or forbidden, and `elsewhere`, for another tab. */
export const storeEvents = new EventTarget();

export function remember(changes) {
  Object.assign(state, changes);
  try {
    for (const key in changes) localStorage.setItem(PREFIX + key, JSON.stringify(changes[key]));
  } catch {
    storeEvents.dispatchEvent(new Event("unsaved"));
  }
}

// Following another tab keeps this one from writing older work over it.
addEventListener("storage", ({ key }) => {
  const name = key?.slice(PREFIX.length);
  if (!key?.startsWith(PREFIX) || !(name in DEFAULTS)) return;
  state[name] = stored(name);
  storeEvents.dispatchEvent(new Event("elsewhere"));
});
