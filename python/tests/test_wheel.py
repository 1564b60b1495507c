"""The installed wheel, used from outside the checkout."""

import json
import os
import random
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import boolean_simplify as bs
from boolean_simplify import _native

TABLES = json.loads(_native.tables())


def test_the_package_and_the_command_come_from_the_wheel():
    assert Path(bs.__file__).is_relative_to(sys.prefix)
    assert Path(shutil.which("simplify")).is_relative_to(sys.prefix)
    assert Path(bs.__file__).with_name("py.typed").exists()


def test_every_command_is_a_function():
    names = [command["name"] for command in TABLES["commands"]]
    assert [getattr(bs, name).name for name in names] == names


@pytest.mark.parametrize("command", ["simplify", "steps", "table", "kmap", "circuit", "check", "prove"])
def test_the_json_is_that_of_the_command_line(command):
    words = [] if command == "simplify" else [command]
    line = ["simplify", *words, "AB + AB' + A'C", "--notation", "unicode", "--json"]
    printed = subprocess.run(line, capture_output=True, check=False)
    result = bs.run(command, "AB + AB' + A'C", notation="unicode")
    assert (result.data, result.status) == (json.loads(printed.stdout), printed.returncode)


def test_a_negative_verdict_is_false_and_no_error():
    result = bs.check("A + B", "A + A'B", minimal=True)
    assert not result
    assert (result["equivalent"], result["minimal"]) == (True, False)


def test_options_take_pythons_own_values(tmp_path):
    assert bs.simplify("m(1)", vars=["it rains, hard", "b"], form=None)["variables"] == [
        "it rains, hard",
        "b",
    ]
    answers = tmp_path / "class.csv"
    answers.write_text("name,answer\nAl,A\nBo,B\n")
    for given in answers, bs.File("class.csv", answers.read_text()):
        assert bs.check("AB + AB'", answers=given, time_limit=2.5)["summary"]["wrong"] == 1


def test_an_error_names_its_place_and_spells_options_as_keywords():
    with pytest.raises(bs.Error) as raised:
        bs.simplify("A + (B")
    assert (raised.value.kind, raised.value.column) == ("input", 5)
    with pytest.raises(bs.Error, match="did you mean `time_limit=`"):
        bs.simplify("A", time_limt=1)


def test_a_notebook_gets_typeset_html_in_which_a_name_stays_text():
    shown = bs.kmap('"<script>" & b')._repr_html_()
    assert "<svg" in shown and "&lt;script&gt;" in shown and "<script>" not in shown
    assert "<math" in bs.prove("A + AB")._repr_html_()


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
def test_ctrl_c_stops_a_search_that_would_never_end():
    rows = random.Random(1854).sample(range(1 << 14), 1 << 13)
    # A background job inherits an ignored SIGINT, and Python then sets no handler.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        bs.simplify(f"m({','.join(map(str, rows))})", exact=True)
