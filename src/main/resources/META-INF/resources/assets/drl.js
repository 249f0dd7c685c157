// What the editor knows of the rules' language: its colours, and which words fit at the cursor.
import { all, make } from "./dom.js";

/** @typedef {{name: string, verb: boolean, takes: number, gives: string, meaning: string}} Member */
/** @typedef {{name: string, fact: boolean, meaning: string, members: Member[]}} Type */
/** @typedef {{section: string, fact: string, name: string, label: string, details: string, values: string[]}} Name */
/** @typedef {{name: string, text: string, meaning: string}} Offer */

/** The part of a leaf's file that declares what each verb takes in quotes. */
const SECTIONS = new Map([
  ["input", "inputs"],
  ["conclude", "results"],
  ["expect", "results"],
  ["add", "components"],
  ["show", "components"],
  ["totalOf", "components"],
  ["totalExcept", "components"],
  ["charge", "lines"],
  ["chargeBeyondCredit", "lines"],
  ["discount", "lines"],
]);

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
  const quoted = rule.match(/(\w+)\(\s*(?:name == (?:"([^"\n]*)",\s*text [=!]= )?)?"([^"\n]*)$/);
  const typed = quoted?.[3] ?? rule.match(/\$?\w*$/)?.[0] ?? "";
  const offers = quoted
    ? await namesFor(quoted[1] ?? "", quoted[2])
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
 * What may go in quotes after a fact or a verb. Declarations are those of the utility's leaves as last saved.
 * @param {string} word
 * @param {string | undefined} picked the input or result whose choices are wanted
 * @returns {Promise<Offer[]>}
 */
async function namesFor(word, picked) {
  if (word === "clause") {
    return namesInTariff(/^ {2}- \{?id: "?([^",\n]+)/gm);
  }
  const [tariff] = all(document, "textarea[data-file^='tariffs/']", HTMLTextAreaElement);
  const utility = tariff?.dataset.file?.split("/")[1] ?? "";
  /** @type {Name[]} */
  const names = await fetch(`/revise/names?utility=${encodeURIComponent(utility)}`)
    .then((response) => (response.ok ? response.json() : []))
    .catch(() => []);
  const fitting = names.filter((each) => each.fact === word || each.section === SECTIONS.get(word));
  if (picked !== undefined) {
    const values = fitting.find((each) => each.name === picked)?.values ?? [];
    return values.map((name) => ({ name, text: name, meaning: "" }));
  }
  const own = word === "Figure" ? namesInTariff(/^ {2}([\w-]+): \{value:/gm) : [];
  const declared = fitting
    .filter(({ name }) => !own.some((offer) => offer.name === name))
    .map(({ name, label, details }) => ({ name, text: name, meaning: `${label} ${details}` }));
  return [...own, ...declared];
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
