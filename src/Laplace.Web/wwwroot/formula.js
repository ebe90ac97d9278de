import { html, mathml } from "./dom.js";

const BREAKS = new Set(["+", "−", "-", "="]);

/** Type that is smaller than this share of its size is hard to read. */
const SMALLEST = 0.7;

/** The outermost items of the engine's MathML, which is parsed as XML and holds only escaped text. */
function itemsOf(math) {
  const root = new DOMParser().parseFromString(math, "application/xml").documentElement;
  const copy = document.importNode(root, true);
  lowerPrimes(copy);
  return flatten(copy);
}

/** The font draws a prime raised already, and browsers do not choose its form for superscripts. */
function lowerPrimes(math) {
  for (const power of math.querySelectorAll("msup")) {
    const [base, { textContent }] = power.children;
    if (/^[′″‴]+$/.test(textContent)) {
      power.replaceWith(mathml("mrow", {}, base, mathml("mtext", {}, textContent)));
    }
  }
}

function flatten(node) {
  const isFenced = node.firstElementChild?.localName === "mo" && !BREAKS.has(node.firstElementChild.textContent);
  const isRow = node.localName === "math" || (node.localName === "mrow" && !isFenced);
  return isRow ? [...node.children].flatMap(flatten) : [node];
}

/** A label such as F(s) or Re s, in the type of the formulas. */
export function labelItems(label) {
  return [...label.matchAll(/\p{L}[\p{L}\d_]*|\d+|./gu)].map(([word]) => {
    if (word === " ") {
      return mathml("mspace", { width: "0.2em" });
    }
    const tag = /^\p{L}/u.test(word) ? "mi" : /^\d/.test(word) ? "mn" : "mo";
    return mathml(tag, tag === "mo" ? { stretchy: "false" } : {}, word);
  });
}

export const operator = (text) => mathml("mo", {}, text);

/** A formula within a sentence. */
export function inline(...parts) {
  return mathml(
    "math",
    {},
    parts.flat().map((part) => (part?.math ? mathml("mrow", {}, itemsOf(part.math)) : part)),
  );
}

/** A sentence whose parts are text, or the pieces of a formula. */
export function prose(parts) {
  const piece = ({ sign, math, transform }) => {
    if (!transform) {
      return sign ? operator(sign) : { math };
    }
    const letter = mathml("mi", {}, "ℒ");
    const name = transform === "inverse" ? mathml("msup", {}, letter, mathml("mn", {}, "−1")) : letter;
    return [name, mathml("mrow", {}, operator("{"), mathml("mrow", {}, itemsOf(math)), operator("}"))];
  };
  return parts.map((part) => (Array.isArray(part) ? inline(part.flatMap(piece)) : part));
}

/** A formula on lines of its own. Browsers do not break MathML, so each term is an element that can wrap. */
export function display({ label, math }, lead) {
  const start = label
    ? [...labelItems(label), operator("=")]
    : lead
      ? [mathml("mo", { lspace: "0", rspace: "0.5em" }, lead)]
      : [];
  const terms = [[]];
  let previous;
  for (const item of [...start, ...itemsOf(math)]) {
    const isInfix =
      item.localName === "mo" && BREAKS.has(item.textContent) && !BREAKS.has(previous?.textContent ?? "=");
    if (isInfix) {
      item.setAttribute("form", "infix");
      terms.push([]);
    } else if (item.localName === "mo" && previous?.textContent === "=") {
      item.setAttribute("form", "prefix");
    }
    terms.at(-1).push(item);
    previous = item;
  }
  const lines = terms.map((term) => mathml("math", { displaystyle: "true" }, term));
  return html("div", { class: "formula" }, lines);
}

/** Sets a formula in smaller type where a term is wider than the page. What is still too wide scrolls. */
export function fit(container) {
  for (const formula of container.querySelectorAll(".formula")) {
    formula.style.fontSize = "";
    const share = formula.clientWidth / formula.scrollWidth;
    if (share < 1) {
      formula.style.fontSize = `${Math.max(SMALLEST, 0.97 * share)}em`;
    }
  }
}

export function separated(items, separator) {
  return items.flatMap((item, k) => (k === 0 ? [item] : [separator, item]));
}
