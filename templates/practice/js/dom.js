// Making elements and sentences. Strings are HTML from the tables; typed text goes through escaped().

const byId = (id) => document.getElementById(id);

function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value);
    else made.setAttribute(name, value);
  }
  for (const child of children) {
    if (typeof child === "string") made.insertAdjacentHTML("beforeend", child);
    else if (child) made.append(child);
  }
  return made;
}

function button(html, click, kind = "") {
  return element("button", { type: "button", class: kind, click }, html);
}

function disclosure(summary, ...content) {
  return element("details", {}, element("summary", {}, summary), ...content);
}

function escaped(text) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

// Screen readers skip MathML in names and live regions, so those get plain words.
function spoken(html) {
  const spaced = html
    .replaceAll("<mfrac>", "<mfrac data-over>")
    .replaceAll("<msqrt>", "<msqrt> root ");
  const copy = element("div", {}, spaced.replace(/<\/(mi|mn|mo|mtext|p|div)>/g, " $&"));
  for (const fraction of copy.querySelectorAll("[data-over]")) fraction.firstChild.after(" over ");
  return copy.textContent
    .replace(/\s+/g, " ")
    .replace(/ (?=[,.:;])/g, "")
    .trim();
}

function announce(html) {
  byId("announcer").replaceChildren(element("p", {}, escaped(spoken(html))));
}

function listing(items) {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

function spelled(count) {
  return "no one two three four five six seven eight nine ten".split(" ")[count] ?? String(count);
}

function counted(count, noun) {
  return `${spelled(count)} ${noun}${count === 1 ? "" : "s"}`;
}

function capitalised(html) {
  return html[0].toUpperCase() + html.slice(1);
}

// One stop for the Tab key; the arrow keys move within it.
function asToolbar(bar) {
  const buttons = [...bar.children];
  const rest = (on) => buttons.forEach((each) => (each.tabIndex = each === on ? 0 : -1));
  rest(buttons[0]);
  bar.addEventListener("focusin", (event) => rest(event.target));
  bar.addEventListener("keydown", (event) => {
    const at = buttons.indexOf(event.target);
    const moves = {
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      Home: 0,
      End: -1,
    };
    if (!(event.key in moves) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    buttons.at(moves[event.key] % buttons.length).focus();
  });
}
