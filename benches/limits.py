#!/usr/bin/env python3
"""How closely the limits of time and memory hold, and how soon Ctrl-C is heeded, on work that does not finish."""

import argparse
import random
import signal
import subprocess
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from measure import SIMPLIFY, minterm_pla, random_sum, show

LIMITS = ["--time-limit", "2", "--memory-limit", "64"]


def random_machine(states: int, inputs: int) -> str:
    rng = random.Random(1)
    cubes = ((state, ("-" * (state % inputs) + bit).ljust(inputs, "-")) for state in range(states) for bit in "01")
    rows = (f"{cube} s{state} s{rng.randrange(states)} {rng.randrange(2)}\n" for state, cube in cubes)
    return f".i {inputs}\n.o 1\n{''.join(rows)}"


def runs() -> Iterator[tuple[str, str, str]]:
    """A command, a name for its input, and the input."""
    for variables in (14, 18, 22):
        rng = random.Random(variables)
        ones = (row for row in range(1 << variables) if rng.random() < 0.5)
        yield "simplify", f"table({variables})", minterm_pla(variables, ones)
    sums = {
        "simplify": [(1000, 3000, 4), (40, 300, 5)],
        "prove": [(16, 300, 7), (16, 100, 7)],
        "hint": [(16, 200, 7)],
        "hazards": [(16, 300, 7)],
        "steps": [(12, 100, 5)],
        "primes --count": [(40, 300, 5)],
        "negate": [(40, 300, 5)],
        "circuit --gates nand --fan-in 2": [(16, 300, 7), (40, 300, 5)],
    }
    for command, shapes in sums.items():
        yield from ((command, f"sum{shape}", random_sum(*shape)) for shape in shapes)
    yield "simplify", "chain(15 MB)", " | ".join("abcdefgh" * 470_000)
    yield "check", "derivation(5 MB)", "\n= ".join([random_sum(30, 40, 4)] * 5000)
    yield "fsm --reduce", "machine(1000, 40)", random_machine(1000, 40)
    yield "sheet --key", "proofs(100)", "practice: prove 3\n" * 100


def seconds_to_stop(command: list[str]) -> float | None:
    """From a Ctrl-C a second after the start. None if the run is over by then."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        time.sleep(1)
        if process.poll() is not None:
            return None
        start = time.perf_counter()
        process.send_signal(signal.SIGINT)
        process.wait()
        return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--simplify", default=SIMPLIFY)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        given, report = Path(scratch, "given"), Path(scratch, "report")
        for words, name, text in runs():
            given.write_text(text)
            command = [options.simplify, *words.removeprefix("simplify").split(), "--file", str(given)]
            timed = ["/usr/bin/time", "-f", "%e %M", "-o", str(report), *command, *LIMITS]
            status = subprocess.run(timed, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode
            seconds, kib = report.read_text().split()[-2:]
            figures = {"status": status, "seconds": seconds, "mib": int(kib) // 1024}
            show({words: name, **figures, "ctrl_c": seconds_to_stop(command)})


if __name__ == "__main__":
    main()
