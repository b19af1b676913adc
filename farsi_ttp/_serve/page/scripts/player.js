// Play a line aloud, one at a time.

import { abilities, request, turns } from "./api.js";
import { make } from "./dom.js";
import { t } from "./wording.js";

const audio = new Audio();
const begin = turns();
let pressed = null;

function release() {
  pressed?.setAttribute("aria-pressed", "false");
  pressed = null;
}

async function toggle(button, text) {
  const isLatest = begin();
  const wasPlaying = pressed === button;
  audio.pause();
  release();
  if (wasPlaying) return;
  pressed = button;
  button.setAttribute("aria-pressed", "true");
  try {
    const sound = await (await request("page/hear", { text })).blob();
    if (!isLatest()) return;
    URL.revokeObjectURL(audio.src);
    audio.src = URL.createObjectURL(sound);
    await audio.play();
  } catch (error) {
    if (!isLatest()) return;
    release();
    throw error;
  }
}

audio.addEventListener("ended", release);

/** Make the button that plays a line, if the service has a voice. */
export function hearButton(text, number) {
  const label = t("hear", { number });
  return abilities.voice && make("button", {
    class: "hear", "aria-label": label, title: label, "aria-pressed": "false",
    onclick: (event) => toggle(event.currentTarget, text),
  });
}
