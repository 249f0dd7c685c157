// Keeps what is typed into a form with data-keep in this browser until the service has it.
import { all, button, make, reveal } from "./dom.js";

/** @typedef {HTMLInputElement | HTMLTextAreaElement} Field */

const PREFIX = "leafbill ";

export function keepUnsaved() {
  for (const form of all(document, "form[data-keep]", HTMLFormElement)) {
    const fields = [
      ...all(form, "textarea:not([readonly])", HTMLTextAreaElement),
      ...all(form, "input:not([type=hidden], [type=radio], [type=file])", HTMLInputElement),
    ];
    form.addEventListener("accepted", (event) => {
      if (event instanceof CustomEvent && event.detail.has("discard")) {
        for (const key of keysOf(form.dataset.keep)) {
          localStorage.removeItem(key);
        }
      }
    });
    for (const field of fields) {
      // A figure's name is its place in the file, which other edits move, so its label names it here.
      const key = `${PREFIX}${form.dataset.keep} ${field.getAttribute("aria-label") ?? field.name}`;
      restore(field, key);
      field.addEventListener("input", () => remember(field, key));
      // Another tab shares the key, and clears it when it saves.
      addEventListener("pagehide", () => field.value !== field.defaultValue && remember(field, key));
      form.addEventListener("accepted", (event) => {
        const typed = field.value;
        field.defaultValue = String(event instanceof CustomEvent ? event.detail.get(field.name) : typed);
        field.value = typed;
        remember(field, key);
      });
    }
  }
  warn();
}

/**
 * @param {Field} field
 * @param {string} key
 */
function remember(field, key) {
  if (field.value === field.defaultValue) {
    localStorage.removeItem(key);
  } else {
    localStorage.setItem(key, JSON.stringify({ base: field.defaultValue, value: field.value }));
  }
  warn();
}

/**
 * Text that was based on an older version is offered rather than restored, so that nobody's edit is lost unseen.
 * @param {Field} field
 * @param {string} key
 */
function restore(field, key) {
  /** @type {{base: string, value: string} | null} */
  const kept = JSON.parse(localStorage.getItem(key) ?? "null");
  const older = `${key} older`;
  if (kept?.base === field.defaultValue) {
    field.value = kept.value;
  } else if (kept) {
    localStorage.removeItem(key);
    if (kept.value !== field.defaultValue) {
      localStorage.setItem(older, kept.value);
    }
  }
  const mine = localStorage.getItem(older);
  if (mine === null) {
    return;
  }
  const settle = () => {
    localStorage.removeItem(older);
    offer.remove();
    remember(field, key);
  };
  const use = () => {
    field.value = mine;
    field.dispatchEvent(new Event("change"));
    settle();
  };
  const offer = make(
    "div",
    "notice",
    make("p", "", "This was saved with other changes after you began yours. It shows what is saved now."),
    make(
      "details",
      "",
      make("summary", "", "Your unsaved text"),
      Object.assign(make("pre", "", mine), { tabIndex: 0 }),
    ),
    make("p", "actions", button("Use mine instead", "quiet", use), button("Forget mine", "quiet", settle)),
  );
  field.closest(".field")?.before(offer);
  reveal(offer);
}

function warn() {
  for (const warning of all(document, "[data-unsaved]", HTMLElement)) {
    warning.hidden = keysOf(warning.dataset.unsaved).length === 0;
  }
}

/** @param {string | undefined} draft */
function keysOf(draft) {
  return Object.keys(localStorage).filter((key) => key.startsWith(`${PREFIX}${draft} `));
}
