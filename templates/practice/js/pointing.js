// Picking joints, members and bodies on the figure, with a mouse or a finger.

const JOINT_REACH = 26; // pixels
const BAR_REACH = 18;

function point(target) {
  byId("overlay").querySelector(".pointed")?.classList.remove("pointed");
  target?.classList.add("pointed");
}

// The nearest thing, so that a finger need not be exact. Joints give way while members are wanted.
function targetAt(event) {
  const matrix = byId("overlay").getScreenCTM();
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix.inverse());
  const nearest = (selector, reach) => {
    const targets = [...byId("overlay").querySelectorAll(selector)];
    const distances = targets.map((target) => distanceTo(target.firstElementChild, at) * matrix.a);
    const least = Math.min(reach, ...distances);
    return targets[distances.indexOf(least)];
  };
  if (progress.tool !== "body") return nearest(".joint", 7) ?? nearest(".member", BAR_REACH);
  if (document.querySelector("[name=tool]")) return nearest(".joint", JOINT_REACH);
  return nearest(".joint", JOINT_REACH / 2) ?? nearest(".body, .member", BAR_REACH);
}

function distanceTo(shape, at) {
  if (shape.cx) return Math.hypot(shape.cx.baseVal.value - at.x, shape.cy.baseVal.value - at.y);
  const distances = shape
    .getAttribute("d")
    .split("M")
    .flatMap((stroke) => {
      const numbers = stroke.split(" ").map(Number);
      const found = [];
      for (let i = 0; i + 3 < numbers.length; i += 2) {
        const [x, y, dx, dy] = [
          at.x - numbers[i],
          at.y - numbers[i + 1],
          numbers[i + 2] - numbers[i],
          numbers[i + 3] - numbers[i + 1],
        ];
        const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
        found.push(Math.hypot(x - share * dx, y - share * dy));
      }
      return found;
    });
  return Math.min(...distances);
}

function pickOnFigure(target) {
  if (!target) return;
  const { place, force } = target.dataset;
  if (place === undefined)
    return { zero: markZero, cut: toggleCut, body: pickLink }[progress.tool](Number(force));
  progress.tool = "body";
  pickPlace(Number(place));
}
