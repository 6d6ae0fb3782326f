"""Draws an excerpt of music, has it played, and labels it with what was written."""
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from .bars import BEAT_TICKS, CYCLE, RANK_OF, RANKS, SHAPE_OF, SHAPES, VALUES
from .exercises import exercise
from .features import Indices, attacks, features
from .shelves import Shelf
from .pieces import AT, BAR_LENGTH, BEAT_LENGTH, GRACE, IN_BAR, LENGTH, MARKS, METRE, PART, PITCH, STAFF, Table
from .player import OFFSET, ONSET, VELOCITY, play
from .popular import song

Lesson = dict[str, NDArray[Any]]

ATTACKS = 160
UNKNOWN = -100
SOURCES = dict(popular=0.1, exercises=0.06, songs=0.17, quartets=0.15, mutopia=0.28, chopin=0.08, polish=0.16)
RATIOS = np.array([1 / 8, 1 / 6, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 3 / 4, 1, 4 / 3, 3 / 2, 2, 3, 4, 6, 8])
SHARES = np.array([1, 1 / 2, 1 / 3, 2 / 3, 1 / 4, 3 / 4])
SPANS = 16
VALUE_OF = np.ones(400, int)
VALUE_OF[VALUES] = np.arange(len(VALUES))
# A note ends on a bar line, on a beat, on an eighth, or elsewhere.
END_LEVELS = 4
# A note has a new place, or that of an earlier attack, as in a spread chord, or none, as an ornament or a slip.
ROLES = 3
# Other ways to write the same rhythm: values so many times as long, in a shape, so many ticks later.
RIVALS = [(scale, shape, beat * BEAT_TICKS[shape]) for scale in (1, 2, 1 / 2, 3 / 2, 2 / 3, 3, 1 / 3, 3 / 4, 4 / 3)
          for shape, (beats, _) in enumerate(SHAPES) for beat in range(beats)]


def arrangement(shelves: dict[str, Shelf], dice: Generator) -> tuple[Table, bool]:
    """A passage, or some of its parts, and whether it is played in steady time."""
    source = list(SOURCES)[int(np.searchsorted(np.cumsum(list(SOURCES.values())), 0.999 * dice.random()))]
    if source not in shelves or not shelves[source].passages:
        return (exercise if source == "exercises" else song)(dice), dice.random() < 0.9
    piece = shelves[source].draw(dice)
    if source == "songs":
        keep = [piece[:, STAFF] >= 0, piece[:, PART] >= 0, piece[:, PART] == 0][dice.choice(3, p=[0.4, 0.35, 0.25])]
        piece = piece[keep]
        # A pianist plays the voice with the right hand.
        piece[:, STAFF] = np.where((piece[:, STAFF] < 0) & (piece[:, PITCH] > 62), 0, piece[:, STAFF])
        return piece, dice.random() < 0.2
    if source == "quartets":
        parts = [[0, 1, 2, 3], [0, 1, 3], [0, 2, 3], [0, 3], [0, 2],
                 [0]][dice.choice(6, p=[0.35, 0.2, 0.2, 0.15, 0.06, 0.04])]
        piece = piece[np.isin(np.arange(16), parts)[piece[:, PART].astype(int)]]
    return piece, dice.random() < 0.1


def excerpt(piece: Table, dice: Generator) -> tuple[Table, bool]:
    """Enough notes for a lesson, and whether a recording starts with them. A short passage is repeated."""
    places, first = np.unique(piece[:, AT], return_index=True)
    opens = dice.random() < 0.4
    odds = np.ones(max(1, len(places) - ATTACKS))
    if opens:
        # A recording starts with the piece, or else mostly at a bar line or after a breath.
        breath = np.diff(places, prepend=places[0]) >= np.quantile(np.diff(places), 0.95) * 1.1
        odds = (0.03 + (piece[first, IN_BAR] == 0) + breath)[:len(odds)]
        odds[0] = 0.8 * odds.sum()
    bar = piece[0, BAR_LENGTH]
    period = bar * np.ceil((places[-1] - places[0] + 0.01) / bar)
    start = first[dice.choice(len(odds), p=odds / odds.sum())]
    copies = 1 + (ATTACKS + 30) // len(places)
    piece = piece[start:start + 1500]
    piece = np.vstack([piece + np.eye(piece.shape[1])[AT] * period * copy for copy in range(copies)])[:1500]
    piece = piece[np.cumsum(np.diff(piece[:, AT], prepend=-1) > 0) <= ATTACKS + 30]
    piece[:, PITCH] += dice.integers(-4, 5) * (piece[:, PITCH] > 12)
    return piece, opens


def performance(shelves: dict[str, Shelf], dice: Generator) -> tuple[Table, Indices, Table, bool]:
    """The notes of ATTACKS attacks, the attack of each, the pedal, and whether a recording starts with them."""
    while True:
        piece, steady = arrangement(shelves, dice)
        if len(np.unique(piece[:, AT])) >= 30:
            piece, opens = excerpt(piece, dice)
            notes, pedal = play(piece, steady, dice)
            attack = attacks(notes[:, ONSET])
            if attack[-1] >= ATTACKS:
                order = np.lexsort((notes[:, PITCH], attack))[:int(np.searchsorted(attack, ATTACKS))]
                return notes[order], attack[order], pedal, opens


def lesson(shelves: dict[str, Shelf], dice: Generator) -> Lesson:
    """The features and labels of ATTACKS attacks, with those of their notes."""
    notes, attack, pedal, opens = performance(shelves, dice)
    of_notes, of_attacks = features(attack, notes[:, ONSET], notes[:, OFFSET],
                                    np.clip(notes[:, PITCH], 0, 127).astype(int), notes[:, VELOCITY], pedal, opens)
    return dict(notes=of_notes.astype(np.float32), attacks=of_attacks.astype(np.float32), attack=attack,
                **labels(notes, attack))


def nearest(values: Table, classes: Table) -> Table:
    """The class that each value is; one past the last if it is none."""
    errors = abs(np.log(np.maximum(values, 1e-6)[:, None] / classes))
    return np.where(errors.min(1) < 0.02, errors.argmin(1), len(classes))


def labels(notes: Table, attack: Indices) -> Lesson:
    stray = notes[:, MARKS].astype(int) & GRACE > 0
    leaders = np.lexsort((-notes[:, AT], stray, attack))[np.searchsorted(attack, np.arange(ATTACKS))]
    at, unplaced = notes[leaders, AT], stray[leaders]
    seconds = np.bincount(attack, notes[:, ONSET]) / np.bincount(attack)
    reached = np.maximum.accumulate(np.where(unplaced, at[unplaced.argmin()], at))
    shape = SHAPE_OF[int(notes[0, METRE])]
    exact = (reached - notes[0, AT] + notes[0, IN_BAR]) / notes[0, BEAT_LENGTH] * BEAT_TICKS[shape]
    # Quintuplets and the like take the nearest place that can be written.
    plain, triplet = 3 * np.round(exact / 3), 4 * np.round(exact / 4)
    ticks = np.where(abs(exact - exact.round()) < 0.05, exact.round(),
                     np.where(abs(plain - exact) <= abs(triplet - exact), plain, triplet)).astype(int)
    placed = np.flatnonzero(np.diff(ticks, prepend=-1 + ticks[0]) > 0)
    steps = np.diff(ticks[placed])
    ratio = np.full(ATTACKS, UNKNOWN)
    ratio[placed[2:]] = nearest(steps[1:] / steps[:-1], RATIOS)
    tick_seconds = np.median((seconds[placed[4:]] - seconds[placed[:-4]]) / (ticks[placed[4:]] - ticks[placed[:-4]]))
    taken = np.r_[-np.inf, np.maximum.accumulate(np.where(unplaced, -np.inf, at))]
    return dict(rank=RANK_OF[shape, ticks % CYCLE], ratio=ratio, metre=notes[:1, METRE].astype(int),
                role=np.where(stray, 2, notes[:, AT] <= taken[attack]),
                staff=np.where(notes[:, STAFF] < 0, UNKNOWN, notes[:, STAFF]).astype(int),
                **endings(notes, attack, reached), **rivals(ticks, shape, tick_seconds))


def endings(notes: Table, attack: Indices, reached: Table) -> Lesson:
    """A note ends so many attacks later, after a share of the last gap. Says how each such end would be written."""
    places = reached[np.minimum(attack[:, None] + np.arange(SPANS + 1), ATTACKS - 1)]
    gaps = np.diff(places)[:, :, None]
    ends = places[:, :-1, None] + gaps * SHARES
    ticks = np.round(48 * (ends - notes[:, AT, None, None])).astype(int)
    in_bar = ticks + np.round(48 * notes[:, IN_BAR, None, None]).astype(int)
    bar, beat = (int(48 * notes[0, column]) for column in (BAR_LENGTH, BEAT_LENGTH))
    levels = np.select([np.arange(bar) % unit == 0 for unit in (bar, beat, 24)], [0, 1, 2], 3)
    values = np.where((gaps > 0) & (ticks > 0), VALUE_OF[np.clip(ticks, 0, len(VALUE_OF) - 1)], 0)
    right = ((ticks == np.round(48 * notes[:, LENGTH, None, None])) & (values > 0)).reshape(len(notes), -1)
    known = right.any(1) & (notes[:, MARKS].astype(int) & GRACE == 0) & (notes[:, PITCH] > 12)
    near = np.zeros((ATTACKS + SPANS, 132), np.int8)
    near[attack[:, None], notes[:, [PITCH]].astype(int) + np.arange(5)] = 1
    return dict(end=np.where(known, right.argmax(1), UNKNOWN),
                spellings=(END_LEVELS * values + levels[in_bar % bar]).reshape(len(notes), -1).astype(np.uint8),
                near=near[attack[:, None] + np.arange(1, SPANS + 1), notes[:, [PITCH]].astype(int) + 2])


def rivals(ticks: Indices, shape: int, tick_seconds: float) -> Lesson:
    """The true reading first, then wrong ones: the shape and rank of each attack, and the seconds of a beat."""
    others = [rival for rival in RIVALS if rival != (1, shape, 0)]
    shifted = [(1, shape, shift) for shift in (12, 24, -24, -12, 24 + BEAT_TICKS[shape], BEAT_TICKS[shape] - 12)]
    every: Table = np.array([(1, shape, 0), *others, *shifted])
    scales, (shapes, shifts) = every[:, 0], every[:, 1:].T.astype(int)
    ranks = RANK_OF[shapes[:, None], (np.round(scales[:, None] * ticks).astype(int) + shifts[:, None]) % CYCLE]
    return dict(readings=(RANKS * shapes[:, None] + ranks).astype(np.int8)[None], shapes=shapes[None],
                beats=(tick_seconds / scales * BEAT_TICKS[shapes])[None])
