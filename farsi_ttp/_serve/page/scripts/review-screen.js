// The screen on which a file's doubtful places are checked, one after another.

import { ask, turns } from "./api.js";
import { correct } from "./corrections.js";
import { byId, fill, make } from "./dom.js";
import { drawLine, holds } from "./drawing.js";
import { downloadPhonemes, downloadText, openFile } from "./files.js";
import { Inspector } from "./inspector.js";
import { announce } from "./messages.js";
import { listenToKeys, showKeys } from "./review-keys.js";
import { remember, state } from "./store.js";
import { t } from "./wording.js";

const PIECES_AROUND = 20; // on each side of the doubt, in a line that is a whole paragraph
const QUEUE_BEFORE = 4;
const QUEUE_SHOWN = 24;

const [screen, sentence, picker] = [byId("review-screen"), byId("sentence"), byId("file")];
const begin = turns();
let neighbour = null; // the offset of another word of the line, while that one is chosen
let shown = null; // which word the panel has

const inspector = new Inspector(byId("review-inspector"), {
  showsKeys: true,
  async correct(piece, reading, forGood) {
    await correct("file", state.queue[state.at].line, piece, reading, forGood);
    sentence.focus({ preventScroll: true });
  },
});

function go(at) {
  remember({ at });
  neighbour = null;
  inspector.show(null); // a quick key must not correct the word that has just been left
  sentence.focus({ preventScroll: true });
  return show();
}

/** Go on to the next open doubt, or round to one that was skipped. */
function accept() {
  const queue = state.queue.map((item, at) => (at === state.at ? { ...item, done: true } : item));
  remember({ queue });
  const open = [queue.findIndex((item, at) => at > state.at && !item.done), queue.findIndex((item) => !item.done)];
  return go(open.find((at) => at >= 0) ?? queue.length);
}

function showQueue() {
  const { queue, at } = state;
  const first = Math.max(Math.min(at - QUEUE_BEFORE, queue.length - QUEUE_SHOWN), 0);
  fill(byId("queue"), queue.slice(first, first + QUEUE_SHOWN).map((item, place) => make("li", {},
    make("button", {
      class: item.done && "done", "aria-current": first + place === at && "step",
      onclick: () => go(first + place),
    }, make("bdi", { lang: "fa" }, item.word), item.done && make("span", { class: "unseen" }, t("checked"))))));
  byId("progress").max = queue.length || 1;
  byId("progress").value = queue.length ? queue.filter((item) => item.done).length : 1;
  byId("previous").disabled = at === 0;
  byId("next").disabled = at >= queue.length - 1;
  byId("accept").disabled = at >= queue.length;
}

function showEnd() {
  byId("position").textContent = t("finished");
  byId("whereabouts").textContent = "";
  fill(sentence, make("p", {}, t(state.queue.length ? "allChecked" : "noDoubts")));
  announce(sentence.textContent);
}

/** Return the pieces near an offset, with an ellipsis where the line is cut. */
function around(pieces, offset) {
  const at = pieces.findIndex((piece) => holds(piece, offset));
  const [first, last] = [Math.max(at - PIECES_AROUND, 0), at + PIECES_AROUND];
  const near = pieces.slice(first, last + 1);
  const ellipsis = (place) => ({ kind: "mark", typed: "…", start: place, end: place });
  if (first > 0) near.unshift(ellipsis(near[0].start));
  if (last + 1 < pieces.length) near.push(ellipsis(near.at(-1).end));
  return near;
}

async function showDoubt(item, isLatest) {
  const [line, offset] = [state.file.lines[item.line], neighbour ?? item.offset];
  const [[pieces], story] = await Promise.all([
    ask("page/draw", { lines: [line] }), ask("page/explain", { line, offset }),
  ]);
  if (!isLatest()) return;
  const position = t("position", { number: state.at + 1, total: state.queue.length });
  byId("position").textContent = position;
  byId("whereabouts").textContent = t("whereabouts", { line: item.line + 1, count: item.count });
  const near = around(pieces, offset);
  fill(sentence, drawLine(near, {
    text: [...line].slice(near[0].start, near.at(-1).end).join(""), number: item.line + 1, chosen: offset,
    choose(piece) {
      neighbour = holds(piece, item.offset) ? null : piece.start;
      sentence.focus({ preventScroll: true });
      return show();
    },
  }));
  const word = `${state.at} ${neighbour}`;
  const isNew = word !== shown || !inspector.story;
  inspector.show(story, isNew ? item.everywhere && neighbour === null : inspector.forGood);
  shown = word;
  announce(`${position}: ${story.piece.sounds.vowelled || story.piece.typed}`);
}

export async function show() {
  const isLatest = begin();
  byId("invitation").hidden = Boolean(state.file);
  byId("desk").hidden = !state.file;
  if (!state.file) return;
  if (document.activeElement === document.body) sentence.focus({ preventScroll: true });
  const item = state.queue[state.at];
  byId("file-name").textContent = state.file.name;
  inspector.root.hidden = !item;
  showQueue();
  showKeys();
  await (item ? showDoubt(item, isLatest) : showEnd());
}

async function open(file) {
  if (!file) return;
  screen.ariaBusy = "true";
  try {
    await openFile(file);
  } finally {
    screen.ariaBusy = "false";
    picker.value = "";
  }
  await go(state.at);
  sentence.focus({ preventScroll: true });
}

const clicks = {
  open: () => picker.click(),
  reopen: () => picker.click(),
  accept,
  previous: () => go(state.at - 1),
  next: () => go(state.at + 1),
  "download-text": downloadText,
  "download-phonemes": downloadPhonemes,
};
for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", action);
picker.addEventListener("change", () => open(picker.files[0]));
for (const kind of ["dragover", "dragleave", "drop"]) {
  screen.addEventListener(kind, (event) => {
    event.preventDefault();
    screen.classList.toggle("dropping", kind === "dragover");
    if (kind === "drop") open(event.dataTransfer.files[0]);
  });
}
listenToKeys(inspector);
