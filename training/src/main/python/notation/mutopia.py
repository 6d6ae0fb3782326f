"""Reads the keyboard pieces of the Mutopia Project that are in the public domain or under CC BY, with LilyPond."""
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

import numpy as np

from .pieces import (ARPEGGIO, AT, FERMATA, GRACE, LENGTH, PITCH, STACCATO, STAFF, TRILL, UNKNOWN_TEMPO, Table,
                     metre_columns, table)

KEYBOARD = re.compile(r'mutopiainstrument\s*=\s*"((Piano|Harpsichord|Clavichord|Clavier),? ?)+"')
FREE = re.compile(r'(license|copyright)\s*=\s*"(Public Domain|Creative Commons Attribution \d)')
# A score may hold Scheme. Those that reach beyond the music are left alone.
UNWANTED = re.compile(r"ShareAlike|Share-Alike|\((ly:)?(system|open-pipe|open-output|open-file|delete-file)")
MARK_WORDS = {"staccat": STACCATO, "grace": GRACE, "trill": TRILL, "arpeggio": ARPEGGIO, "fermata": FERMATA}
DEFAULT_TEMPO = 60
# LilyPond takes longer to start than to read a score.
BATCH = 30


def read_mutopia(root: Path) -> Iterator[tuple[str, Table]]:
    """Takes the repository's folder `ftp`. A piece is a folder, whose scores may come in two sizes of paper."""
    folders = {Path(*takewhile(lambda part: not part.endswith("-lys"), file.relative_to(root).parent.parts))
               for file in root.rglob("*.*ly") if KEYBOARD.search(file.read_text(errors="replace"))}
    texts = {folder: "".join(file.read_text(errors="replace") for file in (root / folder).rglob("*.*ly"))
             for folder in folders}
    free = sorted(folder for folder, text in texts.items() if FREE.search(text) and not UNWANTED.search(text))
    for first in range(0, len(free), BATCH):
        batch = free[first:first + BATCH]
        listed = re.split(r"^score ", listing(root, batch), flags=re.MULTILINE)[1:]
        for folder in batch:
            scores = [score for score in listed if f" {folder}/" in score.partition("\n")[0]]
            # Only a score that is meant for MIDI has a tempo, but `articulate` changes its values.
            played = [score for score in scores if score.startswith("played") != ("\\articulate" in texts[folder])]
            for piece in {piece[:40, PITCH].tobytes(): piece for piece in map(parse, played or scores)}.values():
                yield str(folder), piece


def listing(root: Path, folders: list[Path]) -> str:
    """What list_notes.ly prints. A score that today's LilyPond cannot read prints nothing."""
    with tempfile.TemporaryDirectory() as copy:
        for folder in folders:
            shutil.copytree(root / folder, Path(copy, folder), ignore=shutil.ignore_patterns("Makefile"),
                            dirs_exist_ok=True)
        files = sorted(Path(copy).rglob("*.*ly"))
        subprocess.run(["convert-ly", "--edit", *files], capture_output=True)
        scores = [file.relative_to(copy) for file in files
                  if file.suffix == ".ly" and "\\score" in file.read_text(errors="replace")]
        settings = Path(__file__).with_name("list_notes.ly").resolve()
        printed = ""
        while scores:
            run = subprocess.run(["lilypond", f"-dinclude-settings={settings}", *scores], cwd=copy,
                                 capture_output=True, text=True, errors="replace")
            # A score that makes it crash is passed over.
            printed, scores = printed + run.stdout + "\n", scores[max(1, run.stderr.count("Parsing...")):]
        return printed


def parse(score: str) -> Table:
    rows: list[list[float]] = []
    tied: dict[float, list[float]] = {}
    for line in re.findall(r"^note (.*\))$", score, flags=re.MULTILINE):
        *numbers, words = line.split(maxsplit=8)
        at, length, pitch, staff, in_bar, count, unit, tempo = map(float, numbers)
        marks = sum(mark for word, mark in MARK_WORDS.items() if word in words)
        row = tied.pop(pitch, None)
        if row and abs(row[AT] + row[LENGTH] - at) < 0.01:
            row[LENGTH] += length
        else:
            row = [at, 0 if marks & GRACE else length, pitch, 0, staff, marks, in_bar % (4 * count / unit),
                   *metre_columns(int(count), int(unit)), UNKNOWN_TEMPO if tempo == DEFAULT_TEMPO else tempo]
            rows.append(row)
        if "tie-event" in words:
            tied[pitch] = row
    piece = table(rows)
    staves, staff_of = np.unique(piece[:, STAFF], return_inverse=True)
    heights = np.bincount(staff_of, piece[:, PITCH]) / np.bincount(staff_of)
    piece[:, STAFF] = np.argsort(-heights)[staff_of] if len(staves) == 2 else -1
    return piece
