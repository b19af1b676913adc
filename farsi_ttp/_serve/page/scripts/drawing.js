// Draw a line, with each word's reading under it.

import { make } from "./dom.js";
import { hearButton } from "./player.js";
import { state } from "./store.js";
import { t } from "./wording.js";

const SOUND_LANGUAGES = { latin: "fa-Latn", ipa: "fa-fonipa" };

const isLatin = (piece) => piece.kind === "word" && /^\p{Script=Latin}/u.test(piece.typed);
const isFigure = (piece) => piece.kind === "word" && /^[0-9]/.test(piece.typed);

export const holds = (piece, offset) => piece.start <= offset && offset < piece.end;

/** Draw a reading in a script. A word that is not in Persian letters cannot be vowelled. */
export function drawSounds(sounds, script = state.script) {
  if (script === "vowelled" && sounds.vowelled) {
    return make("span", { class: "sounds", lang: "fa", dir: "rtl" }, sounds.vowelled);
  }
  const used = script === "ipa" ? "ipa" : "latin";
  const runs = sounds[used].map(([text, role]) => (role ? make("b", { class: role }, text) : text));
  return make("span", { class: "sounds", lang: SOUND_LANGUAGES[used], dir: "ltr" }, runs);
}

function drawWord(piece, { number, chosen, choose }) {
  const notes = [piece.ezafe && t("withEzafe"), piece.doubtful && t("doubtful")].filter(Boolean);
  return make("button", {
    class: ["word", piece.ezafe && "linked", piece.doubtful && "doubtful"].filter(Boolean).join(" "),
    tabindex: -1, "data-key": `word-${number}-${piece.start}`,
    "aria-current": holds(piece, chosen) && "true", onclick: () => choose(piece),
  },
  make("bdi", { class: "typed", lang: isLatin(piece) ? "en" : "fa" }, piece.typed),
  drawSounds(piece.sounds),
  notes.length > 0 && make("span", { class: "unseen" }, notes.join(", ")));
}

function drawPiece(piece, options) {
  if (piece.kind === "word") return drawWord(piece, options);
  if (piece.kind === "mark") return make("span", { class: "mark" }, piece.typed);
  return make("bdi", { class: "skipped", title: t("skipped") }, piece.typed);
}

/** Return where the left-to-right run that starts at a piece ends: New York, COVID-19. */
function runEnd(pieces, start) {
  let end = start + 1;
  for (let at = end; isLatin(pieces[start]) && at < pieces.length; at++) {
    const touches = pieces[at].start === pieces[at - 1].end;
    if (isLatin(pieces[at]) || (touches && isFigure(pieces[at]))) end = at + 1;
    else if (pieces[at].kind !== "mark" || !touches || pieces[at].typed > "~") break;
  }
  return end;
}

/** Group what was typed without a space, so that a mark never wraps away from its word. */
function drawClusters(pieces, options) {
  const clusters = [];
  let boundary = 0;
  for (let at = 0, end; at < pieces.length; at = end) {
    end = runEnd(pieces, at);
    if (at === 0 || pieces[at].start > pieces[at - 1].end) {
      if (boundary) clusters.at(-1).append(make("i", { class: "pause", "data-boundary": boundary }));
      clusters.push(make("span", { class: "cluster" }));
      boundary = 0;
    }
    const run = pieces.slice(at, end).map((piece) => drawPiece(piece, options));
    clusters.at(-1).append(run[1] ? make("span", { class: "latin-run", dir: "ltr" }, run) : run[0]);
    if (pieces[end - 1].kind === "word") boundary = pieces[end - 1].boundary;
  }
  return clusters;
}

/** A line is one stop for Tab, and the arrows move within it. */
function moveFocus(event) {
  const words = [...event.currentTarget.querySelectorAll(".word")];
  const at = words.indexOf(event.target);
  const to = { ArrowLeft: at + 1, ArrowRight: at - 1, Home: 0, End: words.length - 1 }[event.key];
  if (!words[to] || event.altKey) return;
  event.preventDefault();
  words[to].focus();
}

/** The options are the line's `text` and `number`, the `chosen` offset, and `choose(piece)`. */
export function drawLine(pieces, options) {
  const row = make("div", {
    class: "pieces", role: "toolbar", "aria-label": t("line", options), onkeydown: moveFocus,
  }, drawClusters(pieces, options));
  const first = row.querySelector("[aria-current]") ?? row.querySelector(".word");
  first?.setAttribute("tabindex", 0);
  return make("div", { class: "line", dir: "rtl" }, row, first && hearButton(options.text, options.number));
}
