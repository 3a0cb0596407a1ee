"""The server's guards and its answers to bad requests."""

import json

import httpx
import pytest
from click.testing import CliRunner

import tutor
from tests.web.serving import PATIENCE
from tutor.cli import main
from tutor.web.guard import REQUEST_BYTES
from tutor.web.server import listen


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, timeout=PATIENCE, trust_env=False) as opened:
        yield opened


def causes(response):
    return " ".join(fault["cause"] for fault in response.json()["faults"])


def test_it_listens_on_loopback_only():
    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "site.example"},
        {"Host": "localhost.site.example"},
        {"Origin": "http://site.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
    ],
)
def test_other_hosts_and_origins_are_refused(client, headers):
    assert client.get("/", headers=headers).status_code == 403
    assert client.post("/api/start", headers=headers).status_code == 403


def test_its_own_page_is_served_under_a_policy(client):
    own = {"Host": "localhost:8765", "Origin": "http://localhost:8765"}
    response = client.get("/", headers=own)
    assert response.status_code == 200
    assert "default-src 'none'; script-src 'self';" in response.headers["Content-Security-Policy"]


def test_a_large_request_is_refused_with_or_without_its_length(client):
    body = b" " * (REQUEST_BYTES + 1)
    assert client.post("/api/sketch", content=body).status_code == 413
    assert client.post("/api/decode", content=iter([body[:10], body[10:]])).status_code == 413


def test_no_path_in_a_request_is_read(client, tmp_path):
    file = tmp_path / "private.yaml"
    file.write_text(tutor.examples()["right_triangle"], encoding="utf-8")
    for text in (str(file), "right_triangle"):
        assert client.post("/api/page", json={"text": text}).status_code == 422
    for path in (f"/{file}", "/%2e%2e/html/base.html", "/js/%2e%2e/%2e%2e/html/base.html"):
        assert client.get(str(client.base_url).rstrip("/") + path).status_code == 404


@pytest.mark.parametrize(
    "body",
    [b"", b"\xff", b"[]", b"[" * 100_000, b'{"text": 1}', b'{"text": "", "templates": "."}'],
    ids=range(6),
)
def test_a_malformed_request_is_a_bad_request(client, body):
    assert client.post("/api/page", content=body).status_code == 400


@pytest.mark.parametrize("text", ["\ud800", "\0", "[1]", "joints: 3", "joints: {A: {on: {}}}"])
def test_any_text_gets_a_sketch_with_its_faults(client, text):
    response = client.post("/api/sketch", content=json.dumps({"text": text}))
    assert response.status_code == 200
    assert causes(response)


def test_a_file_is_opened_in_any_encoding(client):
    text = "title: Pont à poutres, côté été\n"
    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        data = text.replace("\n", "\r\n").encode(encoding)
        assert client.post("/api/decode", content=data).json() == {"text": text}
    assert "not a text file" in causes(client.post("/api/decode", content=b"%PDF-1.7"))


def test_a_port_that_is_taken_is_explained():
    with listen(0) as taken:
        port = str(taken.getsockname()[1])
        result = CliRunner().invoke(main, ["serve", "--no-browser", "--port", port])
    assert result.exit_code == 2
    assert f"Port {port} is in use" in result.stderr


def test_a_problem_that_is_not_there_is_explained():
    result = CliRunner().invoke(main, ["serve", "--no-browser", "--port", "0", "right_triangl"])
    assert result.exit_code == 2
    assert "Did you mean `right_triangle`?" in result.stderr
