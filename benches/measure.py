"""What the benchmarks of the two-level engine share: timing a process, PLA text, and CSV results."""

import csv
import random
import re
import subprocess
import tempfile
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

SIMPLIFY = "target/release/simplify"


@dataclass(frozen=True)
class Run:
    output: str
    seconds: float


@dataclass(frozen=True)
class Cover:
    """What `simplify --format pla` gave."""

    text: str
    terms: int
    bound: int
    seconds: float

    @property
    def proved(self) -> bool:
        return self.terms == self.bound


def run(*command: str | Path, limit: float = 3600) -> Run:
    """Wall time of the whole process. Raises if it fails or passes the limit."""
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True, timeout=limit, check=True)
    return Run(done.stdout, time.perf_counter() - start)


def run_within(limit: float, *command: str | Path) -> Run | None:
    """None for a peer that does not finish."""
    try:
        return run(*command, limit=limit)
    except (subprocess.TimeoutExpired, subprocess.CalledProcessError):
        return None


def run_with_memory(*command: str | Path) -> tuple[Run, float]:
    """Also the peak MiB, by GNU time: a direct child would inherit this interpreter's peak."""
    with tempfile.NamedTemporaryFile("r") as report:
        done = run("/usr/bin/time", "-f", "%M", "-o", report.name, *command)
        return done, int(report.read()) / 1024


def minimize(simplify: str, pla: Path, *flags: str) -> Cover:
    done = run(simplify, "--file", pla, "--format", "pla", "--cost", "terms", *flags)
    claim = re.match(r"# [a-z ]+: (\d+) terms?(?:, lower bound (\d+))?", done.output)
    if claim is None or int(claim[1]) != len(pla_rows(done.output)[2]):
        raise ValueError(f"{pla}: the first line does not give the number of terms")
    return Cover(done.output, int(claim[1]), int(claim[2] or claim[1]), done.seconds)


def pla_rows(text: str) -> tuple[int, int, list[tuple[str, str]]]:
    """The numbers of inputs and outputs, and the two parts of each row."""
    inputs, outputs = (int(re.findall(rf"^\.{key}\s+(\d+)", text, re.MULTILINE)[0]) for key in "io")
    body = re.split(r"^\.i\s.*", text, maxsplit=1, flags=re.MULTILINE)[1]
    cells = re.sub(r"^\..*|#.*|[\s|]", "", body, flags=re.MULTILINE)
    starts = range(0, len(cells), inputs + outputs)
    return (
        inputs,
        outputs,
        [(cells[at : at + inputs], cells[at + inputs : at + inputs + outputs]) for at in starts],
    )


def pla_text(inputs: int, outputs: int, rows: Iterable[tuple[str, str]]) -> str:
    return "".join([f".i {inputs}\n.o {outputs}\n", *(f"{cube} {values}\n" for cube, values in rows), ".e\n"])


def minterm_pla(variables: int, ones: Iterable[int]) -> str:
    return pla_text(variables, 1, ((f"{one:0{variables}b}", "1") for one in ones))


def show(row: Mapping[str, object]) -> None:
    cells = (f"{key} {value:.4g}" if isinstance(value, float) else f"{key} {value}" for key, value in row.items())
    print("  ".join(cells), flush=True)


def save(path: Path | None, rows: Sequence[Mapping[str, object]]) -> None:
    if path is not None:
        with path.open("w", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
            writer.writeheader()
            writer.writerows(rows)


def random_sum(variables: int, terms: int, literals: int) -> str:
    rng = random.Random(1)
    chosen = (rng.sample(range(variables), literals) for _ in range(terms))
    products = ([rng.choice(["", "~"]) + f"x{at}" for at in places] for places in chosen)
    return " | ".join(f"({' & '.join(product)})" for product in products)
