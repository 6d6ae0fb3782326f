"""What the network is shown of a performance. NoteFeatures.java and OnsetFeatures.java compute the same."""
import numpy as np
from numpy.typing import NDArray

from .pieces import Table

Indices = NDArray[np.int64]

TOGETHER_SECONDS = 0.035
DRUM_KEYS = 3
REACH = 24
LONGEST_SECONDS = 4


def attacks(onsets: Table) -> Indices:
    """For rising onsets, the number of the attack that each belongs to."""
    numbers, first = [0], onsets[0]
    for onset in onsets[1:]:
        apart = onset - first > TOGETHER_SECONDS
        numbers.append(numbers[-1] + int(apart))
        first = onset if apart else first
    return np.array(numbers)


def hats(values: Table, count: int) -> Table:
    """Shares each value between the two nearest of 0, 1, ... count - 1."""
    return np.maximum(0, 1 - abs(np.clip(values, 0, count - 1)[:, None] - np.arange(count)))


def around(values: Table, reach: int) -> Table:
    """The mean of each value's neighbourhood."""
    sums, index = np.r_[0, np.cumsum(values)], np.arange(len(values))
    low, high = np.maximum(0, index - reach), np.minimum(len(values), index + reach + 1)
    return (sums[high] - sums[low]) / (high - low)


def features(attack: Indices, onset: Table, offset: Table, pitch: Indices, velocity: Table, pedal: Table,
             opens: bool) -> tuple[Table, Table]:
    """A row for each note, and one for each attack. The notes are ordered by attack, then from low to high."""
    sizes = np.bincount(attack)
    count, last = len(sizes), np.cumsum(sizes) - 1
    first = last - sizes + 1
    seconds = np.bincount(attack, onset) / sizes
    low, high = pitch[first], pitch[last]
    distance = np.minimum.reduceat(abs(pitch[:, None] - np.arange(128)), first)
    chroma = np.zeros((count, 12))
    np.add.at(chroma, (attack, pitch % 12), (np.minimum(offset - onset, 2) + 0.1) * (pitch >= DRUM_KEYS))

    rank = np.arange(len(pitch)) - first[attack]
    above = sizes[attack] - 1 - rank
    columns = [(pitch - 60) / 20, *(np.tanh((pitch - key) / 5) for key in (43, 52, 60, 67, 76)),
               *(pitch == key for key in range(DRUM_KEYS)),
               np.log(np.minimum(offset - onset, LONGEST_SECONDS) + 0.03) + 1, (velocity - around(velocity, 12)) / 12,
               np.minimum(rank, 4) / 2, np.minimum(above, 4) / 2,
               np.where(rank > 0, np.tanh((pitch - np.roll(pitch, 1)) / 12), -1),
               np.where(above > 0, np.tanh((np.roll(pitch, -1) - pitch) / 12), -1),
               np.tanh((pitch - low[attack]) / 16), np.tanh((high[attack] - pitch) / 16)]
    for step in (-4, -3, -2, -1, 1, 2, 3, 4):
        other = np.clip(attack + step, 0, count - 1)
        columns += [np.tanh((high[other] - pitch) / 12), np.tanh((pitch - low[other]) / 12),
                    np.exp(-distance[other, pitch] / 3)]
    for sign in (-1, 1):
        others = attack[:, None] + sign * np.arange(1, REACH + 1)
        inside, others = (others >= 0) & (others < count), np.clip(others, 0, count - 1)
        near = distance[others, pitch[:, None]]
        for found in (near == 0, chroma[others, pitch[:, None] % 12] > 0, near <= 2, near <= 7,
                      low[others] <= pitch[:, None] + 2):
            wait = np.where(found & inside, abs(seconds[others] - seconds[attack, None]), LONGEST_SECONDS).min(1)
            columns.append(np.log(np.minimum(wait, LONGEST_SECONDS) + 0.03) + 0.5)
    next_near = np.where((near <= 4) & inside, np.arange(REACH), REACH).min(1)
    earlier = np.arange(len(pitch))[:, None] - np.arange(1, REACH + 1)
    index = earlier % len(pitch)
    ringing = (earlier >= 0) & (attack[index] < attack[:, None]) & (offset[index] > onset[:, None] + 0.08)
    columns += [np.log1p((ringing & (sign * (pitch[index] - pitch[:, None]) > 0)).sum(1)) for sign in (-1, 1)]
    lifts = np.r_[0, pedal[:, 1]]
    sounds = np.maximum(offset, lifts[np.searchsorted(pedal[:, 0], offset)]) - onset
    columns.append(np.log((np.minimum(sounds, LONGEST_SECONDS) + 0.03)
                          / (np.minimum(offset - onset, LONGEST_SECONDS) + 0.03)))
    # How common the note, and those at some intervals above it, are round about: its place in the key.
    struck = np.vstack([np.zeros(12), np.cumsum(chroma, 0)])
    scale = struck[np.searchsorted(seconds, seconds + 4)] - struck[np.searchsorted(seconds, seconds - 4)]
    scale = 4 * np.sqrt(np.maximum(0, scale) / (scale.sum(1, keepdims=True) + 0.01)) - 1
    columns += [scale[attack, (pitch + interval) % 12] for interval in (0, 1, 4, 5, 7, 11)]
    release = np.interp(offset, np.r_[seconds, seconds[-1] + 1], np.arange(count + 1)) - attack
    notes = np.column_stack([*columns, hats(next_near.astype(float), 9), hats(np.asarray(release, float), 18)])

    gaps = np.log2(np.minimum(np.r_[np.diff(seconds), 1], LONGEST_SECONDS) + 0.01)
    before = np.r_[0, gaps[:-1]]
    columns = [gaps / 2 + 1, before / 2 + 1, gaps - around(gaps, 8), np.log(sizes), opens * (np.arange(count) == 0),
               opens * np.exp(-np.arange(count) / 4)]
    ahead = np.r_[seconds, seconds[-1] + 1]
    middles = (ahead[1:] + ahead[:-1]) / 2
    columns += [np.diff(np.searchsorted(pedal[:, 0], ahead - 0.03)) > 0,
                np.diff(np.searchsorted(pedal[:, 1], np.r_[0, middles])) > 0,
                lifts[np.searchsorted(pedal[:, 0], middles)] > middles]
    columns += [chroma[np.arange(count), (low + interval) % 12] > 0 for interval in range(1, 12)]
    for window in (0.4, 0.8, 1.6, 3.2):
        old = struck[:-1] - struck[np.searchsorted(seconds, seconds - window)]
        new = struck[np.searchsorted(seconds, seconds + window)] - struck[:-1]
        columns.append(4 * np.sqrt(np.maximum(0, old * new)).sum(1) / np.sqrt(old.sum(1) * new.sum(1) + 1e-4) - 2)
    moves = [np.diff(line, prepend=line[0]) for line in (high, low)]
    for lag in (2, 3, 4, 6, 8, 9, 12, 16, 18, 24, 32):
        other = np.maximum(0, np.arange(count) - lag)
        alike = sum(np.exp(-abs(move - move[other]) / 2) * (np.sign(move) == np.sign(move[other])) for move in moves)
        columns.append(2 * around(alike * np.exp(-abs(before - before[other])), 6) - 1)
    return notes, np.column_stack([*columns, hats(2 * gaps + 9, 14), hats(4 * (gaps - before) + 10, 21)])
