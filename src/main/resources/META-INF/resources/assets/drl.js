// What the editor knows of the rules' language: its colours, and which words fit at the cursor.
import { all, make } from "./dom.js";

/** @typedef {{name: string, verb: boolean, takes: number, gives: string, meaning: string}} Member */
/** @typedef {{name: string, fact: boolean, meaning: string, members: Member[]}} Type */
/** @typedef {{name: string, text: string, meaning: string}} Offer */

/** @type {Promise<Type[]> | undefined} */
let vocabulary;

export function defineDrl() {
  CodeMirror.defineSimpleMode("drl", {
    start: [
      { regex: /\/\/.*/, token: "comment" },
      { regex: /"(?:[^\\"]|\\.)*"?/, token: "string" },
      { regex: /@\w+/, token: "meta" },
      { regex: /\$\w+/, token: "variable-2" },
      { regex: /(?:rule|when|then|end|not|exists|in|package|import|null|true|false)\b/, token: "keyword" },
      { regex: /[A-Z]\w*/, token: "type" },
      { regex: /\d+(?:\.\d+)?B?/, token: "number" },
      { regex: /\w+/, token: "variable" },
    ],
  });
}

/**
 * @param {CodeMirror.Editor} editor
 * @returns {Promise<CodeMirror.Hints>}
 */
export async function completeRule(editor) {
  vocabulary ??= fetch("/revise/vocabulary")
    .then((response) => (response.ok ? response.json() : []))
    .catch(() => []);
  const types = await vocabulary;
  const cursor = editor.getCursor();
  const before = editor.getRange({ line: 0, ch: 0 }, cursor);
  const rule = before.slice(before.lastIndexOf("\nrule ") + 1);
  const cited = rule.match(/(@clause\(\s*|Figure\(\s*name == )"([^"\n]*)$/);
  const typed = cited?.[2] ?? rule.match(/\$?\w*$/)?.[0] ?? "";
  const offers = cited
    ? namesInTariff(cited[1]?.startsWith("@") ? /^ {2}- id: "?([^"\n]+)/gm : /^ {2}([\w-]+): \{value:/gm)
    : wordsAfter(rule.slice(0, rule.length - typed.length), types);
  return {
    from: { line: cursor.line, ch: cursor.ch - typed.length },
    to: cursor,
    list: offers
      .filter((offer) => offer.name.toLowerCase().startsWith(typed.toLowerCase()) && offer.text !== typed)
      .map((offer) => ({
        text: offer.text,
        render: (item) => item.append(make("strong", "", offer.name), make("span", "", offer.meaning)),
      })),
  };
}

/**
 * The provisions or figures that the draft's tariff file has, as it stands in its editor.
 * @param {RegExp} pattern
 * @returns {Offer[]}
 */
function namesInTariff(pattern) {
  const [tariff] = all(document, "textarea[data-file^='tariffs/']", HTMLTextAreaElement);
  return [...(tariff?.value ?? "").matchAll(pattern)].map(([, name = ""]) => ({ name, text: name, meaning: "" }));
}

/**
 * @param {string} text the rule, up to the word being typed
 * @param {Type[]} types
 * @returns {Offer[]}
 */
function wordsAfter(text, types) {
  const code = text.replace(/"(?:[^\\"\n]|\\.)*"|\/\/.*\n/g, " ");
  if (/"|\/\/|^\s*end\b/m.test(code) || !/\bwhen\s/.test(code)) {
    return [];
  }
  const acting = /\bthen\s/.test(code);
  const named = new Map([...code.matchAll(/(\$\w+)\s*:\s*([A-Z]\w*)/g)].map(([, name = "", type]) => [name, type]));
  /** @param {string | undefined} name */
  const membersOf = (name) => types.find((type) => type.name === name)?.members ?? [];

  let flat = code;
  while (/\([^()]*\)/.test(flat)) {
    flat = flat.replace(/\([^()]*\)/g, "");
  }
  const [start, ...path] = flat.match(/\$\w+(?:\.\w+)*(?=\.$)/)?.[0].split(".") ?? [];
  const inside = acting ? undefined : flat.match(/([A-Z]\w*)\s*\([^()]*$/)?.[1];
  const owner = start
    ? path.reduce((type, word) => membersOf(type).find((each) => each.name === word)?.gives, named.get(start))
    : inside;
  const words = membersOf(owner)
    .filter((member) => acting || !member.verb)
    .sort((one, other) => Number(other.verb) - Number(one.verb))
    .map(({ name, takes, meaning }) => ({ name, meaning, text: name + (takes > 0 ? "( " : acting ? "()" : "") }));
  if (start) {
    return words;
  }
  return acting || inside
    ? [...words, ...[...named].map(([name, type = ""]) => ({ name, text: name, meaning: type }))]
    : types.filter((type) => type.fact).map(({ name, meaning }) => ({ name, meaning, text: `${name}( ` }));
}
