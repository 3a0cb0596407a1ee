// Saving the solution or the problem file.

import { byId, html } from "../dom.js";
import { ask } from "../server.js";
import { state, watch } from "../store.js";
import { say } from "./frame.js";

const panel = byId("download");
const message = panel.querySelector(".message");
const buttons = [...panel.querySelectorAll("[data-format]")];

function save(blob, extension) {
  const stem = (state.name || state.drawing.title).replace(/[^\p{L}\p{N}_-]+/gu, "-").replace(/^-|-$/g, "");
  const link = html("a", { href: URL.createObjectURL(blob), download: `${stem.slice(0, 60) || "problem"}.${extension}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  say(message, `Downloaded ${link.download}.`);
}

async function download(format) {
  if (format === "yaml") return save(new Blob([state.text]), format);
  say(message, "Preparing the file…");
  try {
    const choices = { format, style: byId("style").value, paper: byId("paper").value };
    return save(await ask("download", { text: state.text, ...choices }), format);
  } catch (refusal) {
    return say(message, refusal.message, true);
  }
}

function offer() {
  const isOffered = (format) => state.sketch.ready && (format === "html" || byId("style").value !== "practice");
  for (const button of buttons) button.disabled = button.dataset.format !== "yaml" && !isOffered(button.dataset.format);
  say(message, state.sketch.ready ? "" : "Until the problem is complete, only its file can be saved.");
}

export function startDownload() {
  if (/-(US|CA|MX)$/.test(navigator.language)) byId("paper").value = "letter";
  for (const button of buttons) button.addEventListener("click", () => download(button.dataset.format));
  byId("style").addEventListener("change", offer);
  watch(["sketch"], offer);
}
