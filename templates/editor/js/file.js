// The problem file beside the drawing, with its mistakes at their lines.

import { byId, html, prose } from "./dom.js";
import { typed } from "./session.js";
import { shownFaults } from "./status.js";
import { findPart, state, watch } from "./store.js";

const area = byId("text");
const mirror = byId("mirror");
let drawnLines = []; // a description of each line of the mirror

const listedFaults = () => shownFaults().filter((fault) => fault.level !== "unfinished");

/** The pieces of a line. `marked` is the selected span, counted in characters from the line's start. */
function pieces(characters, marked) {
  const line = characters.join("");
  const keyEnd = [...(line.match(/^[^\s#:{[-][^#:]*:/)?.[0] ?? "")].length;
  const commentStart = characters.length - [...(line.match(/(?<!\S)#.*/)?.[0] ?? "")].length;
  const cuts = [...new Set([0, keyEnd, commentStart, ...marked, characters.length])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index];
    const styles = [start < keyEnd && "key", start >= commentStart && "comment", start >= marked[0] && start < marked[1] && "selected"];
    return html("span", { class: styles.filter(Boolean).join(" ") }, characters.slice(start, end).join(""));
  });
}

function showText() {
  if (area.value !== state.text) area.value = state.text;
  const span = findPart(state.selection)?.span ?? [0, 0];
  const levels = new Map(listedFaults().reverse().map((fault) => [fault.line, fault.level]));
  let offset = 0;
  drawnLines = state.text.split("\n").map((line, index) => {
    const characters = [...line]; // the server counts code points
    const marked = span.map((place) => Math.max(0, Math.min(characters.length, place - offset)));
    offset += characters.length + 1;
    const description = `${levels.get(index + 1)} ${marked[0] < marked[1] && marked} ${line}`;
    if (description !== drawnLines[index]) {
      const row = html("div", { class: levels.get(index + 1) }, pieces(characters, marked));
      if (index < drawnLines.length) mirror.children[index].replaceWith(row);
      else mirror.append(row);
    }
    return description;
  });
  while (mirror.children.length > drawnLines.length) mirror.lastChild.remove();
}

/** Scroll only the file, never the page. */
function reveal(row) {
  const scroller = byId("scroller");
  const top = row.offsetTop - scroller.scrollTop;
  if (top < 0 || top + row.offsetHeight > scroller.clientHeight) scroller.scrollTop = row.offsetTop - scroller.clientHeight / 2;
}

function goTo(line) {
  if (!mirror.children[line - 1]) return;
  const end = state.text.split("\n", line).join("\n").length;
  area.setSelectionRange(end, end);
  area.focus({ preventScroll: true });
  reveal(mirror.children[line - 1]);
}

function showFaults() {
  const item = ({ level, line, cause, remedy }) => {
    const place = line && html("strong", {}, `Line ${line}: `);
    return html("li", {}, html("button", { class: level, onclick: () => goTo(line) }, place, prose(`${cause} ${remedy}`)));
  };
  byId("faults").replaceChildren(...listedFaults().map(item));
}

/** A new line starts as the one above does. */
function keepIndent(event) {
  if (event.key !== "Enter" || event.isComposing) return;
  const above = area.value.slice(0, area.selectionStart).split("\n").at(-1);
  event.preventDefault();
  const indent = above.match(/^\s*/)[0] + (/:\s*$/.test(above) ? "  " : "");
  document.execCommand("insertText", false, `\n${indent}`);
}

export function startFile() {
  area.addEventListener("input", () => typed(area.value));
  area.addEventListener("keydown", keepIndent);
  // The copy under it sets the height; the textarea must never scroll on its own.
  area.addEventListener("scroll", () => {
    byId("scroller").scrollTop += area.scrollTop;
    area.scrollTop = 0;
  });
  watch(["text", "sketch", "selection", "results", "view"], showText);
  watch(["sketch", "results", "view"], showFaults);
  watch(["selection"], () => {
    const marked = mirror.querySelector(".selected");
    if (marked) reveal(marked.parentNode);
  });
}
