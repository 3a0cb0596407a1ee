"""A running editor, and a student's hand on its page."""

import threading
from contextlib import contextmanager

from tutor.web.app import create_app
from tutor.web.server import address_of, listen, server_for


@contextmanager
def serving(*arguments, **options):
    """The address of a server of our own, on a free port."""
    server = server_for(create_app(*arguments, **options))
    with listen(0) as listener:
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
        page.goto(address)
        self.wait_for_start()

    def wait_for_start(self):
        self.page.wait_for_selector("body[aria-busy=false]", timeout=90_000)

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
