// Elements are only ever built from names and text. No string is parsed as HTML.

const builder =
  (namespace) =>
  (name, attributes = {}, ...children) => {
    const element = document.createElementNS(namespace, name);
    for (const [key, value] of Object.entries(attributes)) {
      element.setAttribute(key, value);
    }
    element.append(...present(children));
    return element;
  };

export const html = builder("http://www.w3.org/1999/xhtml");
export const svg = builder("http://www.w3.org/2000/svg");
export const mathml = builder("http://www.w3.org/1998/Math/MathML");

/** Replaces the content. Children may be nested lists, and those that are false or missing are left out. */
export function fill(element, ...children) {
  element.replaceChildren(...present(children));
}

function present(children) {
  return children.flat(Number.POSITIVE_INFINITY).filter(Boolean);
}
