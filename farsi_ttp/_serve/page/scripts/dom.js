// Make and find elements. A string always becomes a text node, so no text is ever read as HTML.

export const byId = (id) => document.getElementById(id);

const isPresent = (value) => value !== null && value !== undefined && value !== false;

/** Make an element. An attribute such as `onclick` is a listener; an absent value is left out. */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (isPresent(value)) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter(isPresent));
  return element;
}

/** Replace what an element holds. The focus goes to the new control with the same `data-key`. */
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.key;
  element.replaceChildren(...children.flat().filter(isPresent));
  if (key) element.querySelector(`[data-key="${key}"]`)?.focus({ preventScroll: true });
}

/** Make a row of buttons of which one is pressed. Each option is a value and its label. */
export function segments(name, label, options, chosen, choose) {
  const buttons = options.map(([value, text]) =>
    make("button", {
      type: "button", "data-key": `${name}-${value}`, "aria-pressed": String(value === chosen),
      onclick: () => choose(value),
    }, text));
  return make("div", { class: "segments", role: "group", "aria-label": label }, buttons);
}
