// The panel that tells a word's story and takes its correction.

import { abilities } from "./api.js";
import { fill, make, segments } from "./dom.js";
import { drawSounds } from "./drawing.js";
import { state } from "./store.js";
import { named, percent, t } from "./wording.js";

const listed = (parts) => parts.filter(Boolean).join(state.language === "fa" ? "، " : ", ");
const grammar = ({ pos, lemma }, typed) => [named("tags", pos), lemma && lemma !== typed && t("lemma", { lemma })];

function parts(story) {
  const features = Object.entries(story.features).map((pair) => named("features", pair.join("=")));
  const chips = story.morphemes.flatMap((part) => ["+", make("bdi", { lang: "fa" }, part)]).slice(1);
  const row = make("div", { class: "row morphemes", dir: "rtl", role: "group", "aria-label": t("morphemes") }, chips);
  return make("div", { class: "row parts" }, chips.length > 1 && row,
    make("p", { class: "note" }, listed([...grammar(story, story.morphemes.join("")), ...features])));
}

/** The confidence is that of the sounds times that of the ezafe: say if the second is the lower. */
function doubtsEzafe({ piece, confidence, ezafe_probability: share }) {
  const sure = piece.ezafe ? share : 1 - share;
  return piece.doubtful && sure * sure < confidence;
}

function why(story) {
  const { origin, reason, confidence } = story;
  const sure = confidence !== null && t("confidence", { share: percent(confidence) });
  const doubt = doubtsEzafe(story) && t("doubtsEzafe");
  const sentences = [named("origins", origin), named("reasons", reason), doubt, sure].filter(Boolean);
  return make("section", {}, make("h3", {}, t("why")), make("p", { class: "why" }, sentences.join(" ")));
}

export class Inspector {
  /** `correct(piece, reading, forGood)` makes a correction. With `close`, the panel has a ×. */
  constructor(root, { correct, close, showsKeys = false }) {
    Object.assign(this, { root, correct, close, showsKeys, story: null, forGood: false });
  }

  /** Show a word's story, or with null the invitation to choose one. */
  show(story, forGood = this.forGood) {
    this.story = story;
    this.forGood = forGood && this.canSave;
    this.root.classList.toggle("empty", !story);
    if (!story) return fill(this.root, make("p", { class: "hint" }, t("chooseWord")));
    this.fault = make("p", { class: "fault", role: "alert" });
    fill(this.root, this.heading(), parts(story), why(story), make("section", {},
      make("div", { class: "row spread" }, make("h3", {}, t("correct")), this.scope()),
      story.choices.map((choice, at) => this.choice(choice, at)),
      this.form(), this.fault, make("p", { class: "note" }, t("ownReadingHelp")), this.ezafe()));
  }

  get canSave() {
    return Boolean(this.story?.can_be_saved && abilities.owns_lexicon);
  }

  /** Work a control as a click would, by its `data-key`. */
  press(key) {
    const control = this.root.querySelector(`[data-key="${key}"]`);
    if (control instanceof HTMLInputElement) control.focus();
    else control?.click();
  }

  toggleScope() {
    this.show(this.story, !this.forGood);
  }

  async submit(reading, forGood) {
    try {
      await this.correct(this.story.piece, reading, forGood);
    } catch (error) {
      this.fault.textContent = error.message;
    }
  }

  heading() {
    const { typed, sounds } = this.story.piece;
    return make("header", {},
      make("h2", { tabindex: -1, "data-key": "title" }, make("bdi", { lang: "fa" }, typed)),
      drawSounds(sounds, "ipa"),
      this.close && make("button", { class: "quiet close", "aria-label": t("close"), onclick: this.close }, "×"));
  }

  scope() {
    const options = [[false, t("here")], [true, t("forGood")]];
    const choose = (forGood) => this.show(this.story, forGood);
    return this.canSave && segments("scope", t("scope"), options, this.forGood, choose);
  }

  choice(choice, at) {
    return make("button", {
      class: "choice", "data-key": `choice-${at + 1}`, "aria-pressed": String(choice.is_current),
      onclick: () => this.submit(choice.sounds.ascii, this.forGood),
    },
    this.showsKeys && make("kbd", {}, at + 1), drawSounds(choice.sounds),
    // Vowel marks cannot show the stress, in which alone two readings may differ.
    state.script === "vowelled" && choice.sounds.vowelled !== "" && drawSounds(choice.sounds, "latin"),
    make("span", { class: "note" }, listed(grammar(choice, this.story.morphemes.join("")))),
    choice.probability !== null && make("span", { class: "odds" }, percent(choice.probability)));
  }

  form() {
    const input = make("input", {
      "data-key": "own", "aria-label": t("ownReading"), placeholder: t("ownReading"), required: "",
      dir: "auto", autocomplete: "off", autocapitalize: "off", spellcheck: "false", maxlength: 200,
    });
    const onsubmit = (event) => {
      event.preventDefault();
      this.submit(input.value, this.forGood);
    };
    return make("form", { onsubmit }, input, make("button", { "data-key": "apply" }, t("apply")));
  }

  /** An ezafe belongs to its place, so it is never saved for good. */
  ezafe() {
    const { piece, turned, ezafe_probability: share } = this.story;
    return (turned || piece.ezafe) && make("button", {
      class: doubtsEzafe(this.story) ? "switch doubted" : "switch",
      role: "switch", "data-key": "ezafe", "aria-checked": String(piece.ezafe),
      disabled: !turned && "", onclick: () => this.submit(turned, false),
    }, t("ezafe"),
    make("span", { class: "note" }, share > 0 && share < 1 && t("likely", { share: percent(share) })));
  }
}
