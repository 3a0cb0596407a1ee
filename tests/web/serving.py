"""A running editor, and a student's hand on its page."""

import json
import threading
from contextlib import contextmanager
from itertools import chain, pairwise

from tutor.web.app import create_app
from tutor.web.server import Server, address_of, listen

PATIENCE = 180  # seconds; only a test that fails waits this long


def _endless(panels=24):
    """Six symbols and 48 unrelated angles: quick to draw, and far slower to solve."""
    low = {f"L{i}": [f"{i}*a + {i * i % 3}*b/9", 0] for i in range(panels + 1)}
    high = {f"U{i}": [f"{i}*a + c", f"h + {i % 4}*d*tan({i + 20})"] for i in range(panels)}
    zigzag = [*chain.from_iterable(zip(low, high, strict=False)), f"L{panels}"]
    return json.dumps(
        {
            "symbols": {"a": 4, "b": 1, "c": 2, "d": 1, "h": 3, "P": 1},
            "joints": low | high,
            "members": [ends for run in (low, high, zigzag) for ends in pairwise(run)],
            "supports": {"L0": "pin", f"L{panels}": "roller"},
            "loads": [{"at": at, "magnitude": "P", "angle": 250 + i} for i, at in enumerate(high)],
        }
    )


ENDLESS = _endless()


@contextmanager
def serving(*arguments, port=0, solve_seconds=PATIENCE):
    """The address of a server of our own, on a free port unless one is given."""
    server = Server(create_app(*arguments, solve_seconds=solve_seconds))
    with listen(port) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield address_of(listener)
        finally:
            server.should_exit = True
            thread.join()


class Student:
    """Points are in the problem's own coordinates."""

    def __init__(self, page, address):
        self.page = page
        page.set_default_timeout(PATIENCE * 1000)
        page.goto(address)
        self.wait_for_start()

    def wait_for_start(self):
        self.page.wait_for_selector("body[aria-busy=false]")

    def open(self, text, encoding="utf-8"):
        file = {"name": "homework.yaml", "mimeType": "text/plain", "buffer": text.encode(encoding)}
        self.page.set_input_files("#chosen-file", file)
        self.page.wait_for_function("(t) => document.getElementById('text').value === t", arg=text)
        self.settle()
        return self.page

    def wait_for_results(self):
        self.page.wait_for_selector("#status:is(.good, .warning)")

    def settle(self):
        """Wait until the edits made so far have been applied."""
        self.page.evaluate("import('./js/session.js').then((m) => m.inTurn(() => null))")

    def on_screen(self, point):
        self.settle()
        return self.page.evaluate(
            """async (point) => {
                const { canvas, toScreen } = await import('./js/viewport.js');
                const [box, [x, y]] = [canvas.getBoundingClientRect(), toScreen(point)];
                return [box.x + x, box.y + y];
            }""",
            list(point),
        )

    def tool(self, name):
        self.page.get_by_role("toolbar").get_by_role("button", name=name).click()

    def click(self, *points):
        for place in [self.on_screen(point) for point in points]:
            self.page.mouse.click(*place)
        self.settle()

    def drag(self, start, end):
        start, end = self.on_screen(start), self.on_screen(end)
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=4)
        self.page.mouse.up()
        self.settle()

    def type(self, *values):
        """Into the field that has the keyboard and those after it, then Enter."""
        for index, value in enumerate(values):
            self.page.keyboard.type(value)
            self.page.keyboard.press("Tab" if index < len(values) - 1 else "Enter")
        self.settle()

    def write(self, text):
        self.page.locator("#text").fill(text)

    @property
    def text(self):
        self.settle()
        return self.page.locator("#text").input_value()
