"""Plays written music as a person might, and as a transcriber might then hear it."""
import numpy as np
from numpy.random import Generator
from scipy.signal import lfilter

from features import DRUM_KEYS
from pieces import (AT, BAR_LENGTH, BEAT_LENGTH, FERMATA, GRACE, IN_BAR, LENGTH, MARKS, METRE, METRES, PART, PITCH,
                    ROLLED, STACCATO, STAFF, TEMPO, TRILL, Table)

# The columns that playing adds. A stray note, such as one of a trill, has the mark GRACE.
ONSET, OFFSET, VELOCITY = range(TEMPO + 1, TEMPO + 4)


def play(written: Table, steady: bool, dice: Generator) -> Table:
    """Takes notes in one metre, and returns them in the order of their onsets."""
    notes = np.c_[written, np.zeros((len(written), 3))]
    marks = notes[:, MARKS].astype(int)
    freedom = dice.uniform(0, 0.2) if steady else dice.uniform(0.25, 1.4)
    places, times = clock(notes, freedom, dice)
    onset = np.interp(notes[:, AT], places, times)
    meant = np.interp(notes[:, AT] + notes[:, LENGTH], places, times) - onset
    line = 2 * notes[:, PART].astype(int) + (notes[:, STAFF] == 1)
    _, chord, sizes = np.unique(notes[:, AT], return_inverse=True, return_counts=True)
    rank = np.arange(len(notes)) - (np.cumsum(sizes) - sizes)[chord]
    top = rank == sizes[chord] - 1
    jitter = dice.uniform(0.004, 0.035 if steady or sizes.mean() < 1.1 else 0.016) * (dice.random() < 0.95)
    onset += jitter * (0.6 * dice.standard_t(4, len(notes)) + 0.6
                       * dice.standard_t(4, (len(sizes), 32))[chord, line % 32])
    onset -= top * (sizes[chord] > 1) * dice.uniform(0, 0.02)
    rolled = (marks & ROLLED > 0) | (dice.random(len(sizes)) < 0.02 * freedom)[chord]
    onset += rolled * (rank - sizes[chord] / 2) * dice.uniform(0.005, 0.02 if steady else 0.06)
    for i in np.flatnonzero(marks & GRACE)[::-1]:
        follows = (chord[i + 1:] == chord[i]) & (marks[i + 1:] & GRACE > 0)
        onset[i] -= (1 + follows.sum()) * dice.uniform(0.05, 0.1)
    notes[:, ONSET], notes[:, OFFSET] = onset, onset + held(notes, meant, line, dice)
    strength = (notes[:, IN_BAR] == 0) * 0.6 + is_multiple(notes[:, IN_BAR], notes[:, BEAT_LENGTH])
    notes[:, VELOCITY] = 64 + (dice.random() < 0.92) * (
        dice.uniform(-0.5, 4) * strength + dice.uniform(0, 14) * top * (notes[:, STAFF] != 1)
        + dice.uniform(0, 4) * np.log(meant + 0.1)
        + dice.uniform(0, 0.4) * (notes[:, PITCH] - 60) + dice.uniform(3, 9) * dice.standard_normal(len(notes))
        + 8 * wander(len(sizes), 25, dice)[chord] + dice.uniform(0, 2) * np.minimum(sizes[chord], 5))
    notes = with_trills(notes, dice)
    if dice.random() < (0.5 if steady else 0.25):
        notes = heard(notes, places, times, dice)
    notes = notes[dice.random(len(notes)) > dice.uniform(0, 0.015)]
    return notes[np.argsort(notes[:, ONSET], kind="stable")]


def is_multiple(values: Table, unit: Table | float) -> Table:
    return (abs(values / unit - np.round(values / unit)) < 0.01).astype(float)


def wander(count: int, memory: float, dice: Generator) -> Table:
    """Noise of unit size that takes so many steps to change."""
    keep = np.exp(-1 / max(memory, 0.5))
    return lfilter([np.sqrt(1 - keep ** 2)], [1, -keep], dice.standard_normal(count), zi=[dice.standard_normal()])[0]


def clock(notes: Table, freedom: float, dice: Generator) -> tuple[Table, Table]:
    """The time of each place: with drift, arched phrases, uneven beats, breaths and swing."""
    places, first = np.unique(notes[:, AT], return_index=True)
    places = np.r_[places, places[-1] + 16]
    bar, beat, in_bar = notes[0, BAR_LENGTH], notes[0, BEAT_LENGTH], notes[first, IN_BAR]
    felt = places
    if METRES[int(notes[0, METRE])] == "swing":
        felt = places // 1 + np.interp(places % 1, [0, 0.5, 1], [0, dice.uniform(0.58, 0.72), 1])
    gaps = np.diff(felt) * 60 / np.median(notes[:, TEMPO])
    gaps *= np.exp(dice.normal(0, 0.14)) * max(1, dice.uniform(0.065, 0.1) / np.quantile(gaps, 0.3))
    usual, count = np.median(gaps), len(gaps)
    phrase = (places[:-1] - places[0] + in_bar[0]) / (bar * dice.choice([1, 2, 2, 4, 4])) % 1
    ends_bar = is_multiple(in_bar + np.diff(places), bar)
    stretch = (0.07 * wander(count, 6 / usual, dice) + 0.06 * wander(count, 0.7 / usual, dice)
               + dice.uniform(0, 0.25) * (2 * phrase - 1) ** 4
               + dice.uniform(0, 0.12) * ends_bar + dice.uniform(0, 0.1) * (in_bar == 0)
               + dice.uniform(0, 0.06) * is_multiple(in_bar, beat)
               + 0.035 * dice.standard_normal(48)[(12 * in_bar).astype(int) % 48]
               + dice.uniform(0.02, 0.06) * dice.standard_t(4, count)
               + dice.normal(0, 0.04) * np.clip(np.log(gaps / usual), -2, 2)
               + (dice.random(count) < 0.004 + 0.06 * (gaps > 2.5 * usual)) * dice.exponential(0.3, count))
    fermata = notes[first, MARKS].astype(int) & FERMATA > 0
    stretch = freedom * (stretch - np.median(stretch)) + fermata * dice.uniform(0.1, 0.7)
    return places, np.r_[0, np.cumsum(gaps * np.exp(np.clip(stretch, -0.7, 1.2)))] + 1


def held(notes: Table, meant: Table, line: Table, dice: Generator) -> Table:
    """How long each key stays down. A hand treats like values alike, and leaves long ones to the pedal."""
    count, marks = len(notes), notes[:, MARKS].astype(int)
    if dice.random() < 0.06:
        return np.maximum(0.03, meant * dice.uniform(0.8, 1))
    value = np.round(2 * np.log2(notes[:, LENGTH] + 0.05)).astype(int) % 16
    passage = (notes[:, AT] / (notes[0, BAR_LENGTH] * dice.choice([1, 2, 4, 16]))).astype(int) % 8
    touch = dice.random((8, 32, 16))[passage, line.astype(int) % 32, value]
    seconds = meant * np.exp(dice.normal(-0.1, dice.uniform(0.05, 0.22), count))
    seconds += dice.normal(dice.uniform(-0.02, 0.04), 0.02, count)
    seconds = np.minimum(seconds, meant * 1.05 + 0.12)
    detached = (touch < dice.uniform(0, 0.5)) | (dice.random(count) < 0.08)
    seconds = np.where(detached, meant * dice.uniform(0.3, 0.8, count), seconds)
    short = (marks & STACCATO > 0) | ((touch < dice.uniform(0, 0.25)) & (meant < 0.6))
    seconds = np.where(short, np.minimum(0.7 * meant, np.exp(dice.normal(np.log(0.08), 0.35, count))), seconds)
    clinging = (touch > 1 - dice.uniform(0, 0.3)) & (meant < 0.4) & ~short
    seconds = np.where(clinging, meant * dice.uniform(1, 2.8, count), seconds)
    return np.maximum(0.03, np.where(marks & GRACE > 0, dice.uniform(0.04, 0.12, count), seconds))


def with_trills(notes: Table, dice: Generator) -> Table:
    added = []
    for note in notes:
        if int(note[MARKS]) & TRILL or dice.random() < 0.002:
            step = dice.uniform(0.055, 0.1)
            end = note[OFFSET] if int(note[MARKS]) & TRILL else min(note[OFFSET], note[ONSET] + 0.2)
            for i, onset in enumerate(np.arange(note[ONSET] + step, end, step)[:24]):
                added.append(note.copy())
                added[-1][[ONSET, OFFSET, PITCH, MARKS]] = onset, onset + step, note[PITCH] + 2 * (1 - i % 2), GRACE
                note[OFFSET] = note[ONSET] + step
    return np.vstack([notes, *added])


def heard(notes: Table, places: Table, times: Table, dice: Generator) -> Table:
    """Notes ring on under the pedal and fade; some are missed, and some are made up."""
    count = len(notes)
    if dice.random() < 0.6:
        unit = notes[0, BAR_LENGTH] if dice.random() < 0.4 else notes[0, BEAT_LENGTH] * dice.choice([1, 1, 2])
        lifts = np.interp(np.arange(notes[0, AT] - notes[0, IN_BAR], places[-1], unit), places,
                          times) + dice.uniform(0, 0.08)
        until = np.minimum(np.searchsorted(lifts, notes[:, OFFSET] - 0.1), len(lifts) - 1)
        down = (wander(len(lifts), 6, dice) > dice.uniform(-1.5, 0.5))[until] & (notes[:, PITCH] >= DRUM_KEYS)
        notes[:, OFFSET] = np.where(down, np.maximum(notes[:, OFFSET], lifts[until]), notes[:, OFFSET])
    notes[:, OFFSET] = np.minimum(notes[:, OFFSET] + dice.uniform(0, 0.08), notes[:, ONSET]
                                  + np.exp(dice.normal(0.7, 0.6, count)))
    strays = notes[dice.random(count) < dice.uniform(0, 0.06)]
    late = dice.random(len(strays)) < 0.5
    strays[:, ONSET] += late * dice.random(len(strays)) * (strays[:, OFFSET] - strays[:, ONSET])
    strays[:, OFFSET] = strays[:, ONSET] + dice.uniform(0.06, 0.3, len(strays))
    strays[:, PITCH] += dice.choice([-12, -1, 0, 1, 12, 12, 19], len(strays)) * (strays[:, PITCH] > 20)
    strays[:, MARKS], strays[:, STAFF] = np.where(late, GRACE, strays[:, MARKS]), -1
    strays[:, VELOCITY] -= 10
    notes = np.vstack([notes[dice.random(count) > dice.uniform(0, 0.14)], strays])
    notes = notes[np.lexsort((notes[:, ONSET], notes[:, PITCH]))]
    struck_again = np.where(np.diff(notes[:, PITCH]) == 0, notes[1:, ONSET], np.inf)
    notes[:-1, OFFSET] = np.minimum(notes[:-1, OFFSET], np.maximum(struck_again, notes[:-1, ONSET] + 0.03))
    return notes
