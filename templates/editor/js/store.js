// The state of the page. The problem file's text is the truth; all else is derived or cosmetic.

export const BLANK = "units: {length: m, force: kN}\n";

export const NO_DRAWING = { parts: [], values: {}, find: [], units: {}, title: "" };

export const state = {
  text: BLANK,
  name: "", // of the downloads
  past: [], // each {text, name}
  future: [],
  run: "", // the run of the server whose problem has been opened
  view: "solution",
  isHiding: false, // results, from entering the check until the worked solution is opened
  answers: {},
  grid: "", // the step as typed; empty follows the zoom
  viewport: null,
  tool: "member",
  selection: null, // {kind, id}
  chain: null, // {id, body}: the joint that the next click draws from
  preview: null, // {from, to}: the stroke under the pointer
  sketch: { drawing: null, faults: [], ready: false },
  drawing: NO_DRAWING, // the last that could be read
  lastSound: null, // the drawing before a mistake was typed
  results: null,
  failure: null, // the faults of a solve that failed
  isOffline: false,
};

const listeners = [];

/** Call `listener` whenever one of these keys is updated. */
export function watch(keys, listener) {
  listeners.push({ keys, listener });
}

export function update(changes) {
  Object.assign(state, changes);
  for (const { keys, listener } of listeners) if (keys.some((key) => key in changes)) listener();
}

export const partsOf = (kind) => state.drawing.parts.filter((part) => part.kind === kind);

export const findPart = (wanted) =>
  wanted && state.drawing.parts.find(({ kind, id }) => kind === wanted.kind && id === wanted.id);

export const findJoint = (id) => findPart({ kind: "joint", id });

export const isSelected = ({ kind, id }) =>
  state.selection?.kind === kind && state.selection.id === id;

/** No result may be on show while the student checks their own. */
export const shownResults = () => (state.isHiding ? null : state.results);
