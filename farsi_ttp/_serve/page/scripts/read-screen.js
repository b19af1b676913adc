// The screen on which a text is typed and read.

import { ask, turns } from "./api.js";
import { correct, linesOf } from "./corrections.js";
import { byId, fill, make } from "./dom.js";
import { drawLine, holds } from "./drawing.js";
import { EXAMPLES } from "./examples.js";
import { Inspector } from "./inspector.js";
import { showOutput } from "./output.js";
import { remember } from "./store.js";
import { named, t } from "./wording.js";

const MOST_DRAWN = 12000; // characters
const PAUSE_IN_TYPING = 200; // milliseconds

const [editor, board] = [byId("text"), byId("lines")];
const begin = turns();
let chosen = null; // the line's index, and an offset into it
let timer;

const inspector = new Inspector(byId("read-inspector"), {
  correct: (piece, reading, forGood) => correct("text", chosen.index, piece, reading, forGood),
  close,
});

function close() {
  const word = board.querySelector("[aria-current]");
  word?.removeAttribute("aria-current");
  word?.focus();
  chosen = null;
  inspector.show(null);
}

/** Return as much of the text as is drawn, cut at a space. */
function start() {
  const text = linesOf("text").join("\n");
  const isCut = text.length > MOST_DRAWN;
  const kept = isCut ? text.slice(0, MOST_DRAWN).replace(/\s\S{0,99}$|[\ud800-\udbff]$/, "") : text;
  return { lines: kept.split("\n"), isCut };
}

async function choose(index, piece) {
  chosen = { index, offset: piece.start };
  inspector.forGood = false;
  await show();
  board.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  inspector.root.querySelector("h2")?.focus({ preventScroll: true });
}

function setText(text, delay) {
  remember({ text });
  chosen = null;
  begin();
  inspector.show(null);
  board.inert = true; // its words no longer stand where the text has them
  clearTimeout(timer);
  timer = setTimeout(show, delay);
}

function showExamples() {
  // As an edit of the box, so that Ctrl+Z brings back what the example replaced.
  const put = (text) => {
    editor.focus();
    editor.select();
    if (!document.execCommand("insertText", false, text)) setText(text, 0);
    editor.blur();
  };
  fill(byId("examples"), Object.entries(EXAMPLES).map(([name, text]) => make("button", {
    "data-key": name,
    onclick: ({ currentTarget }) => {
      put(text);
      currentTarget.focus();
    },
  }, named("exampleNames", name))));
}

export async function show() {
  const isLatest = begin();
  const whole = linesOf("text");
  if (editor.value !== whole.join("\n")) editor.value = whole.join("\n");
  showExamples();
  const { lines, isCut } = start();
  const drawn = await ask("page/draw", { lines });
  const isThere = chosen && drawn[chosen.index]?.some((one) => one.sounds && holds(one, chosen.offset));
  const story = isThere ? await ask("page/explain", { line: whole[chosen.index], offset: chosen.offset }) : null;
  if (!isLatest()) return;
  fill(board, drawn.map((pieces, index) => pieces.length > 0 && drawLine(pieces, {
    text: lines[index], number: index + 1, chosen: chosen?.index === index ? chosen.offset : -1,
    choose: (piece) => choose(index, piece),
  })));
  board.inert = false;
  byId("lines-note").textContent = isCut ? t("onlyTheStart") : board.firstChild ? "" : t("nothingYet");
  inspector.show(story);
  await showOutput(lines);
}

editor.addEventListener("input", () => setText(editor.value, PAUSE_IN_TYPING));
byId("read-screen").addEventListener("keydown", ({ key }) => key === "Escape" && close());
