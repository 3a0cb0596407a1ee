import errno
from pathlib import Path

import pytest

from tutor.problem.errors import ProblemError
from tutor.render.files import write_whole


def test_folders_are_made_and_permissions_are_ordinary(tmp_path):
    path, ordinary = tmp_path / "a" / "b" / "page.html", tmp_path / "ordinary"
    write_whole(path, b"new")
    ordinary.write_bytes(b"")
    assert path.read_bytes() == b"new"
    assert path.stat().st_mode == ordinary.stat().st_mode
    assert list(path.parent.iterdir()) == [path]


def test_a_link_is_followed_and_its_file_keeps_its_permissions(tmp_path):
    path, link = tmp_path / "key.csv", tmp_path / "link"
    path.write_bytes(b"old")
    path.chmod(0o600)
    link.symlink_to(path)
    write_whole(link, b"new")
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == (b"new", 0o600)


def test_a_full_disk_leaves_the_old_file_and_no_draft(tmp_path, monkeypatch):
    path = tmp_path / "page.html"
    path.write_bytes(b"old")

    def write_half(self, data):
        self.write_text("ne")
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", write_half)
    with pytest.raises(ProblemError, match=r"page\.html: .* no space left"):
        write_whole(path, b"new")
    assert path.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize(("name", "cause"), [("", "it is a folder"), ("file/page", "is a file")])
def test_a_bad_path_is_explained(tmp_path, name, cause):
    (tmp_path / "file").write_bytes(b"")
    with pytest.raises(ProblemError, match=cause):
        write_whole(tmp_path / name, b"new")
