"""Draws an excerpt of music, has it played, and labels it with what was written."""
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from features import Indices, attacks, features
from pieces import (AT, BAR_LENGTH, BEAT_LENGTH, GRACE, IN_BAR, LENGTH, MARKS, METRE, METRES, PART, PITCH, STAFF,
                    TEMPO, Table)
from player import OFFSET, ONSET, VELOCITY, is_multiple, play
from popular import song

Lesson = dict[str, NDArray[Any]]

ATTACKS = 144
UNKNOWN = -100
# The classes of the outputs. NotationOdds.java reads them in this order.
DOWNBEAT, MIDDLE, BEAT, DIVISION, FINER, NO_PLACE = range(6)
RATIOS = np.array([1 / 8, 1 / 6, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4, 1, 4 / 3, 3 / 2, 2, 3, 4, 6, 8])
SHARES = np.array([1, 1 / 2, 1 / 3, 2 / 3, 1 / 4, 3 / 4])
SPANS, PERIODS = 17, 28
ATTACK_HEADS = dict(level=6, joined=2, ratio=len(RATIOS) + 1, metre=len(METRES), beat=PERIODS, bar=PERIODS)
NOTE_HEADS = dict(staff=2, span=SPANS, share=len(SHARES) + 1)


def arrangement(songs: list[Table], quartets: list[Table], dice: Generator) -> tuple[Table, bool]:
    """A piece, or some of its parts, and whether it is played in steady time."""
    choice = dice.random()
    if choice < 0.17:
        return song(dice), dice.random() < 0.9
    if choice < 0.62:
        piece = songs[dice.integers(len(songs))]
        keep = [piece[:, STAFF] >= 0, piece[:, PART] >= 0, piece[:, PART] == 0][dice.choice(3, p=[0.6, 0.22, 0.18])]
        return piece[keep], dice.random() < 0.15
    piece = quartets[dice.choice(len(quartets))]
    start = dice.integers(len(piece))
    piece = piece[start:start + 1500].copy()
    # As a pianist would share the parts; where either hand might take a note, it is not asked.
    upper, high = piece[:, PART] < 2, piece[:, PITCH]
    piece[:, STAFF] = np.where(upper, np.where(high >= 60, 0, -1), np.where(high <= 62, 1, -1))
    parts = [[0, 1, 2, 3], [0, 1, 3], [0, 2, 3], [0, 3], [0, 2],
             [0]][dice.choice(6, p=[0.4, 0.15, 0.15, 0.2, 0.06, 0.04])]
    return piece[np.isin(piece[:, PART], parts)], dice.random() < 0.1


def excerpt(piece: Table, dice: Generator) -> Table:
    """From the start or a bar line, for as long as the metre and the tempo last. A key is struck once at a time."""
    lines = np.flatnonzero(np.diff(piece[:, AT] - piece[:, IN_BAR]) > 0.1) + 1
    whole = len(piece) and piece[0, AT] < 32
    from_start = not len(lines) or (whole and dice.random() < 0.3)
    piece = piece[0 if from_start else dice.choice(lines[:1 + len(lines) // 2]):][:1200]
    if len(piece):
        changed = ((piece[:, [METRE, BAR_LENGTH]] != piece[0, [METRE, BAR_LENGTH]]).any(1)
                   | (abs(np.log((piece[:, TEMPO] + 1) / (np.median(piece[:100, TEMPO]) + 1))) > 0.7))
        piece = piece[np.cumsum(changed) == 0]
    piece = piece[np.lexsort((-piece[:, LENGTH], piece[:, PITCH], piece[:, AT]))]
    piece = piece[(np.diff(piece[:, [AT, PITCH]], axis=0, prepend=-1) != 0).any(1)]
    piece = piece[np.cumsum(np.diff(piece[:, AT], prepend=-1) > 0) <= ATTACKS + 24]
    piece[:, PITCH] += dice.integers(-3, 5) * (piece[:, PITCH] > 12)
    return piece


def lesson(songs: list[Table], quartets: list[Table], dice: Generator) -> Lesson:
    """The features and labels of ATTACKS attacks, with those of their notes, and the notes as `played`."""
    while True:
        piece, steady = arrangement(songs, quartets, dice)
        piece = excerpt(piece, dice)
        if len(piece) >= ATTACKS and piece[0, METRE] >= 0 and piece[:, TEMPO].min() > 15:
            notes = play(piece, steady, dice)
            attack = attacks(notes[:, ONSET])
            if attack[-1] >= ATTACKS:
                break
    order = np.lexsort((notes[:, PITCH], attack))[:int(np.searchsorted(attack, ATTACKS))]
    notes, attack = notes[order], attack[order]
    of_notes, of_attacks = features(attack, notes[:, ONSET], notes[:, OFFSET],
                                    np.clip(notes[:, PITCH], 0, 127).astype(int), notes[:, VELOCITY])
    return dict(notes=of_notes, attacks=of_attacks, attack=attack, played=notes, **labels(notes, attack))


def nearest(values: Table, classes: Table) -> Table:
    """The class that each value is; one past the last if it is none."""
    errors = abs(np.log(np.maximum(values, 1e-6)[:, None] / classes))
    return np.where(errors.min(1) < 0.02, errors.argmin(1), len(classes))


def labels(notes: Table, attack: Indices) -> Lesson:
    stray = notes[:, MARKS].astype(int) & GRACE > 0
    leaders = np.lexsort((stray, attack))[np.searchsorted(attack, np.arange(ATTACKS))]
    at, in_bar, seconds, unplaced = notes[leaders, AT], notes[leaders, IN_BAR], notes[leaders, ONSET], stray[leaders]
    bar, beat = notes[0, BAR_LENGTH], notes[0, BEAT_LENGTH]
    reached = np.maximum.accumulate(np.where(unplaced, -1, at))
    joined = ~unplaced & (at <= np.r_[-1, reached[:-1]])
    placed = np.flatnonzero(~unplaced & ~joined)
    compound = METRES[int(notes[0, METRE])] in ("6/8", "9/8", "12/8")
    level = np.select([unplaced, is_multiple(in_bar, bar) > 0, is_multiple(in_bar, bar / 2)
                       * (round(bar / beat) == 4) > 0,
                       is_multiple(in_bar, beat) > 0, is_multiple(in_bar, beat / (3 if compound else 2)) > 0],
                      [NO_PLACE, DOWNBEAT, MIDDLE, BEAT, DIVISION], FINER)
    steps = np.diff(at[placed])
    ratio = np.full(ATTACKS, UNKNOWN)
    ratio[placed[2:]] = nearest(steps[1:] / steps[:-1], RATIOS)
    quarter = np.median((seconds[placed[4:]] - seconds[placed[:-4]]) / (at[placed[4:]] - at[placed[:-4]]))
    # A note ends so many attacks later, after this share of the last gap.
    end = notes[:, AT] + notes[:, LENGTH]
    closer = np.minimum(np.searchsorted(reached, end - 0.01), ATTACKS - 1)
    known = ~stray & (reached[closer] >= end - 0.01) & (closer > attack) & (notes[:, PITCH] > 12)
    share = (end - reached[closer - 1]) / np.maximum(1e-6, reached[closer] - reached[closer - 1])
    return dict(level=level, joined=joined, ratio=ratio, metre=np.full(ATTACKS, notes[0, METRE]),
                beat=np.full(ATTACKS, 5 * np.log2(quarter * beat) + 14),
                bar=np.full(ATTACKS, 5 * np.log2(quarter * bar) + 9),
                staff=np.where(notes[:, STAFF] < 0, UNKNOWN, notes[:, STAFF]),
                span=np.where(known, np.minimum(closer - attack, SPANS) - 1, UNKNOWN),
                share=np.where(known, nearest(share, SHARES), UNKNOWN))
