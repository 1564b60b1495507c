#!/usr/bin/env python3
"""Time and memory on long inputs whose answers are easy, beside another build of `simplify`."""

import argparse
import random
import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import SIMPLIFY, random_sum, run_with_memory, show


def runs() -> Iterator[tuple[str, list[str], str]]:
    """A name, a command and its input."""
    rng = random.Random(1)
    ones = (str(row) for row in range(1 << 20) if rng.random() < 0.5)
    yield "list of 524,000", ["primes", "--count"], f"m({','.join(ones)})"
    yield "expression of 1 MB", [], random_sum(8, 41_700, 4)
    yield "expression of 10 MB", [], random_sum(8, 417_000, 4)
    topics = ["simplify 2", "simplify 3", "prove 2", "prove 3"]
    yield "key of 200 questions", ["sheet", "--key"], "".join(f"practice: {topic}\n" for topic in topics) * 50


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("other", help="the build to compare with")
    parser.add_argument("--simplify", default=SIMPLIFY)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        given = Path(scratch, "given")
        for name, words, text in runs():
            given.write_text(text)
            figures: dict[str, object] = {}
            for label, program in [("ours", options.simplify), ("other", options.other)]:
                done = [run_with_memory(program, *words, "--file", given, "--time-limit", "60") for _ in range(3)]
                figures[f"{label}_seconds"] = statistics.median(run.seconds for run, _ in done)
                figures[f"{label}_mib"] = max(mib for _, mib in done)
            show({"input": name, **figures})


if __name__ == "__main__":
    main()
