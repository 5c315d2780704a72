import json
import re
from pathlib import Path

import pytest

from jupyterlab_tabstops.recall.secrets import REMOVED, without_secrets

CASES = json.loads(Path(__file__).with_name("secrets.json").read_bytes())["cases"]


@pytest.mark.parametrize("marked", CASES)
def test_just_what_is_marked_is_removed(marked):
    expected = re.sub("«[^»]*»", REMOVED, marked)
    assert without_secrets(re.sub("[«»]", "", marked)) == expected
    assert without_secrets(expected) == expected
