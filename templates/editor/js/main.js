// Start the editor.

import { without } from "./actions.js";
import { startCanvas } from "./drawing/canvas.js";
import { startSpaceFigure } from "./drawing/space.js";
import { startFile } from "./file.js";
import { startInspector } from "./inspector.js";
import { startKeyboard } from "./keyboard.js";
import { notify } from "./notice.js";
import { startPointer } from "./pointer.js";
import { restore } from "./saving.js";
import { Refusal, ask } from "./server.js";
import { inTurn, open, read } from "./session.js";
import { offerStarts, startStarting } from "./starting.js";
import { startStatus } from "./status.js";
import { state, update } from "./store.js";
import { offerUnits, startToolbar } from "./toolbar.js";
import { TOOLS } from "./tools.js";
import { canvas, canvasSize, fit } from "./viewport.js";
import { startCheck } from "./views/check.js";
import { startDownload } from "./views/download.js";
import { startSolution } from "./views/solution.js";
import { startTabs } from "./views/tabs.js";

/** A change of height alone comes from the inspector or a phone's keyboard, and must move nothing. */
function followResizing() {
  let [width] = canvasSize();
  new ResizeObserver(() => {
    if (Math.abs(canvasSize()[0] - width) > 20) fit();
    else update({ viewport: state.viewport });
    [width] = canvasSize();
  }).observe(canvas.parentNode);
}

async function load() {
  const { opened } = await ask("start");
  if (opened && opened.run !== state.run) {
    update({ run: opened.run });
    await open(opened.text, opened.name);
  } else {
    await read(fit);
  }
  const library = await ask("library");
  offerUnits(library.units);
  offerStarts(library);
}

restore();
fit();
startCanvas();
startSpaceFigure();
startStatus();
startInspector(() => TOOLS[state.tool].hint);
startToolbar();
startPointer();
startKeyboard();
startFile();
startStarting();
startTabs();
startSolution();
startCheck();
startDownload();
followResizing();
update(without(state, "isOffline"));
inTurn(async () => {
  try {
    await load();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notify(error.message);
  }
  document.body.ariaBusy = "false";
});
