// Make corrections and undo them, in the typed text, the file under review and the lexicon.

import { ask, request } from "./api.js";
import { OPENING } from "./examples.js";
import { tell } from "./messages.js";
import { remember, state } from "./store.js";
import { t } from "./wording.js";

const MOST_UNDONE = 200;

/** Tells of each `change`, after which whatever is shown may be out of date. */
export const correctionEvents = new EventTarget();

export const linesOf = (source) =>
  source === "file" ? state.file.lines : (state.text ?? OPENING).split("\n");

// The service counts in code points, and JavaScript in halves of some of them.
const length = (text) => [...text].length;

let isBusy = false;

/** A second click would work on a line that the first is about to change. */
async function alone(work) {
  if (isBusy) return;
  isBusy = true;
  try {
    await work();
  } finally {
    isBusy = false;
  }
  correctionEvents.dispatchEvent(new Event("change"));
}

function setLine(source, index, line) {
  const lines = linesOf(source).with(index, line);
  if (source === "file") remember({ file: { ...state.file, lines, isDownloaded: false } });
  else remember({ text: lines.join("\n") });
}

/** Keep the queue's offsets true after a word has grown or shrunk. Return the items as they were. */
function moveQueue(index, piece, growth) {
  const items = [];
  const queue = state.queue.map((item, at) => {
    if (item.line !== index || item.offset < piece.start) return item;
    items.push([at, item]);
    if (item.offset >= piece.end) return { ...item, offset: item.offset + growth };
    return { ...item, offset: piece.start, done: item.done || at === state.at };
  });
  remember({ queue });
  return { items, at: state.at };
}

function record(entry, message) {
  remember({ history: [...state.history, entry].slice(-MOST_UNDONE) });
  tell(message, { label: t("undo"), run: undo });
}

export const correct = (source, index, piece, reading, forGood) => alone(async () => {
  const before = linesOf(source)[index];
  const route = forGood ? "page/correct-for-good" : "page/correct-here";
  const { line, word, change } = await ask(route, { line: before, offset: piece.start, reading });
  const after = linesOf(source)[index] === before ? line : before; // unless it was typed in meanwhile
  if (after !== before) setLine(source, index, after);
  const moved = source === "file" && moveQueue(index, piece, length(after) - length(before));
  record({ source, index, before, after, change, ...moved }, word ? t("saved", { word }) : t("changedHere"));
});

export const saveWord = (word, reading) => alone(async () => {
  record({ change: await ask("lexicon/save", { word, reading }) }, t("saved", { word }));
});

export const removeWord = (word) => alone(async () => {
  record({ change: await ask("lexicon/remove", { word }) }, t("removed", { word }));
});

/** Put a line back, and say whether that could be done. */
function restore({ source, index, before, after, items, at }) {
  if (before !== after) {
    const lines = linesOf(source);
    const found = lines[index] === after ? index : lines.indexOf(after);
    if (found < 0) return false;
    setLine(source, found, before);
  }
  if (items) {
    const queue = [...state.queue];
    for (const [place, item] of items) queue[place] = item;
    remember({ queue, at });
  }
  return true;
}

export const undo = () => alone(async () => {
  const entry = state.history.at(-1);
  if (!entry) return;
  let message = t("undone");
  try {
    if (entry.change) await request("lexicon/undo", entry.change);
  } catch (error) {
    if (error.cause !== 422) throw error; // worth another try, unlike a row that is gone
    message = error.message;
  }
  if (!restore(entry)) message = t("editedSince");
  remember({ history: state.history.slice(0, -1) });
  tell(message);
});

/** When a file is closed, only what its corrections did to the lexicon can still be undone. */
export function forgetFile() {
  const kept = state.history.filter((entry) => entry.source !== "file" || entry.change);
  remember({ history: kept.map((entry) => (entry.source === "file" ? { change: entry.change } : entry)) });
}
