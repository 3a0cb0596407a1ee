import pytest

from tests.sheets.desk import Desk


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
