"""The scores to learn from, cut into passages of one metre and tempo."""
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
from numpy.random import Generator

from .humdrum import read_humdrum
from .mutopia import read_mutopia
from .pieces import AT, BAR_LENGTH, IN_BAR, LENGTH, METRE, PITCH, TEMPO, Table, read

# The repertoire of ASAP, on which the manual's figures are measured, as the collections name it; and second copies
# of Chopin.
MEASURED = re.compile(r"BWV(84[6-9]|8[5-8]\d|89[0-3]|971)|BeethovenLv/O(2|7|10|13|14|27|31|5[37]|78|81a|90|1[01]\d)\b"
                      r"|D(664|780|899|935)|KV(310|33[12]|475)|XVI-(6|3[129]|4[689]|50)\b|SchumannR/O(7|1[68])\b"
                      r"|BrahmsJ/O118|RachmaninoffS/O(23|32)|^0(10|2[035]|3[1589]|47|5[23478]|60)|ChopinFF|chopin-fryd")
FEWEST_PLACES = 40


def read_library(root: Path) -> dict[str, list[tuple[str, Table]]]:
    """Takes the folder into which the repositories were cloned."""
    def music_xml(folder: str) -> Iterator[tuple[str, Table]]:
        return ((str(file.relative_to(root)), read(file)) for file in sorted((root / folder / "scores").rglob("*.mxl")))

    return dict(songs=list(music_xml("Lieder")), quartets=list(music_xml("StringQuartets")),
                mutopia=list(read_mutopia(root / "MutopiaProject" / "ftp")),
                chopin=list(read_humdrum(root / "humdrum-chopin-first-editions")),
                polish=list(read_humdrum(root / "humdrum-polish-scores")))


def passages(piece: Table) -> Iterator[Table]:
    """Cuts where the metre or the tempo changes, or a bar is incomplete. A key is struck once at a time."""
    piece = piece[np.lexsort((-piece[:, LENGTH], piece[:, PITCH], piece[:, AT]))]
    piece = piece[(np.diff(np.c_[piece[:, [AT, PITCH]], piece[:, LENGTH] > 0], axis=0, prepend=-1) != 0).any(1)]
    piece = piece[(piece[:, PITCH] > 20) & (piece[:, PITCH] < 109)]
    bars = np.diff(piece[:, AT] - piece[:, IN_BAR]) / piece[1:, BAR_LENGTH]
    cuts = ((np.diff(piece[:, [METRE, BAR_LENGTH]], axis=0) != 0).any(1) | (abs(bars - bars.round()) > 0.004)
            | (abs(np.diff(np.log(piece[:, TEMPO] + 1))) > 0.45) | (np.diff(piece[:, AT]) > 16))
    for passage in np.split(piece, np.flatnonzero(cuts) + 1):
        if len(np.unique(passage[:, AT])) >= FEWEST_PLACES and passage[0, METRE] >= 0:
            if not 0 < np.median(passage[:, TEMPO]) < 15:
                yield passage


class Shelf:
    """The passages of one collection. A long one is drawn more often, but less than in proportion."""

    def __init__(self, pieces: Iterable[tuple[str, Table]]) -> None:
        self.passages = [passage for name, piece in pieces if len(piece) and not MEASURED.search(name)
                         for passage in passages(piece)]
        self.shares = np.cumsum([len(np.unique(passage[:, AT])) ** 0.7 for passage in self.passages])

    def draw(self, dice: Generator) -> Table:
        return self.passages[int(np.searchsorted(self.shares, dice.random() * self.shares[-1]))]
