// Building elements. Text always goes in as text, never as markup.

export const byId = (id) => document.getElementById(id);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) element.append(child);
  return element;
}

export const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** `choices` maps each value to its label. */
export const options = (choices, chosen) =>
  Object.entries(choices).map(([value, label]) =>
    html("option", { value, selected: value === chosen }, label));

/** A message from the server, whose `backticks` mark what the user typed. */
export const prose = (text) =>
  text.split("`").map((piece, index) => (index % 2 ? html("code", {}, piece) : piece));

/** The pieces of `A_x = 3`, with what follows the first underscore made by `subscript`. */
export function subscripted(text, subscript) {
  const [, base, index, rest] = text.match(/^([^_\s]+)_([^\s@]+)(.*)$/) ?? [];
  return base ? [base, subscript(index), rest] : [text];
}
