// A passing message over the drawing, for an action that could not be done.

import { byId, prose } from "./dom.js";

const SHOWN_FOR = 8000;
let timer;

export function notify(message) {
  const notice = byId("notice");
  notice.replaceChildren(...prose(message));
  notice.hidden = !message;
  clearTimeout(timer);
  timer = setTimeout(() => (notice.hidden = true), SHOWN_FOR);
}
