"""Runs each command of an installed copy in an empty folder, to find files left unshipped."""

import os
import socket
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

import tutor

SCRIPTS = Path(sys.executable).parent


def run(*arguments: str, program: str = "tutor", status: int = 0) -> str:
    done = subprocess.run([SCRIPTS / program, *arguments], capture_output=True, text=True)
    assert done.returncode == status, f"{arguments}: {done.stderr}"
    return done.stdout


def editor_page() -> str:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    server = subprocess.Popen([SCRIPTS / "tutor", "serve", "--no-browser", "--port", str(port)])
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        for _ in range(100):
            try:
                return direct.open(f"http://127.0.0.1:{port}/", timeout=10).read().decode()
            except OSError:
                time.sleep(0.2)
        raise AssertionError("the editor did not start")
    finally:
        server.terminate()
        server.wait()


os.chdir(sys.argv[1])
assert Path(tutor.__file__).is_relative_to(sys.prefix), tutor.__file__
Path("mine.yaml").write_text(run("examples", "pratt_mixed", program="statics-tutor"))
assert "26.7 kN (C)" in run("-m", "tutor", "solve", "mine.yaml", program="python")
for name in ("a.html", "a.pdf", "a.tex", "a.md"):
    run("solve", "mine.yaml", "-o", name)
run("solve", "mine.yaml", "--style", "practice", "-o", "practice.html")
assert all("<svg" in Path(name).read_text() for name in ("a.html", "practice.html"))
Path("answers.txt").write_text("AB = 26.7 kN T\n")
assert '"sense"' in run("check", "mine.yaml", "answers.txt", "--format", "json", status=1)
run("sheet", "homework", "-o", "sheets", "--variants", "1")
assert list(Path("sheets").rglob("*.pdf"))
assert "<script" in editor_page()
print(f"statics-tutor {tutor.__version__} runs from {sys.prefix}")
