// Small typed helpers over the DOM.

/**
 * The elements under a root that match a selector and are of a class.
 * @template {Element} T
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T[]}
 */
export function all(root, selector, type) {
  return [...root.querySelectorAll(selector)].flatMap((element) => (element instanceof type ? [element] : []));
}

/**
 * A new element. Its text is set as text, never as markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(string | Node)} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {string} className
 * @param {() => void} action
 */
export function button(label, className, action) {
  const made = make("button", className, label);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

/**
 * Opens whatever hides an element: closed details, and tabs that are not chosen.
 * @param {Element} element
 */
export function reveal(element) {
  for (let above = /** @type {Element | null} */ (element); above; above = above.parentElement) {
    if (above instanceof HTMLDetailsElement) {
      above.open = true;
    } else if (above instanceof HTMLDivElement && above.hidden && above.dataset.when) {
      const when = above.dataset.when;
      all(document, "input[type=radio]", HTMLInputElement)
        .find((tab) => `${tab.name}=${tab.value}` === when)
        ?.click();
    }
  }
}

/** @type {Map<string, Promise<unknown>>} */
const scripts = new Map();

/**
 * Loads a library's plain script, once.
 * @param {string} source
 */
export function load(source) {
  const loading =
    scripts.get(source) ??
    new Promise((resolve, reject) => {
      document.head.append(Object.assign(make("script", ""), { src: source, onload: resolve, onerror: reject }));
    });
  scripts.set(source, loading);
  return loading;
}
