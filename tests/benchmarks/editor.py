"""How long the colours take to follow an edit, in Chromium, on a truss of 21 members.

python -m tests.benchmarks.editor
"""

import statistics

import tutor
from tests.browser import launched
from tests.web.serving import Student, serving

EDITS = 30
AIM = 150  # ms

# From the key press that moves a joint to the frame after the new forces are on the canvas.
_STOPWATCH = """async () => {
    const { state, watch } = await import('./js/store.js');
    let start;
    window.laps = [];
    addEventListener('keydown', (event) => (start = event.timeStamp), true);
    watch(['results'], () => {
        if (!state.results) return;
        requestAnimationFrame(() => setTimeout(() => laps.push(performance.now() - start)));
    });
}"""


def laps(page, pause):
    for count in range(1, EDITS + 1):
        page.keyboard.press("Shift+ArrowUp" if count % 2 else "Shift+ArrowDown")
        page.wait_for_function("(count) => laps.length >= count", arg=count)
        page.wait_for_timeout(pause)
    return sorted(page.evaluate("laps.splice(0)"))


def main():
    text = tutor.truss_file("pratt", 18, 6, 3)
    with serving(text) as address, launched() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 800})
        student = Student(page, address)
        page.wait_for_selector("#solution iframe")
        student.click((6, 3))
        page.evaluate(_STOPWATCH)
        print(f"{page.locator('#canvas .member').count()} members, {EDITS} edits, aim {AIM} ms")
        for what, pause in (("in quick succession", 100), ("while the solution is written", 450)):
            times = laps(page, pause)
            median, high = statistics.median(times), times[int(0.9 * EDITS) - 1]
            print(f"{what:<30} median {median:4.0f} ms   90% within {high:4.0f} ms")


if __name__ == "__main__":
    main()
