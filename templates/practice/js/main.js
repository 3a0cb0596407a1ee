// Unpack the tables, and take up the work where it was left.

function refresh() {
  showBoard();
  showPanel();
  showLog();
  saveProgress();
}

async function unpacked(text) {
  const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).json();
}

async function start() {
  tables = await unpacked(byId("tables").textContent);
  progress = loadProgress();
  buildBoard();
  byId("restart").addEventListener("click", restart);
  try {
    refresh();
  } catch {
    progress = freshProgress(); // what was saved is damaged
    refresh();
  }
  byId("trouble").hidden = true;
  byId("picker").hidden = byId("paper").hidden = false;
}

start();
