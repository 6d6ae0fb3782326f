"""A simulated player: turns written notes into onsets, offsets, velocities and presses of the pedal."""
import numpy as np
from numpy.random import Generator
from scipy.signal import lfilter

from .features import DRUM_KEYS
from .pieces import (ARPEGGIO, AT, BAR_LENGTH, BEAT_LENGTH, FERMATA, GRACE, IN_BAR, LENGTH, MARKS, METRE, METRES, PART,
                     PITCH, STACCATO, STAFF, TEMPO, TRILL, UNKNOWN_TEMPO, Table)

# The columns that playing adds. A stray note, such as one of a trill, has the mark GRACE.
ONSET, OFFSET, VELOCITY = range(TEMPO + 1, TEMPO + 4)
NO_PEDAL = np.zeros((0, 2))


def play(written: Table, steady: bool, dice: Generator) -> tuple[Table, Table]:
    """Takes notes in one metre. Returns them in the order of their onsets, and when the pedal goes down and up."""
    notes = np.c_[written, np.zeros((len(written), 3))]
    marks = notes[:, MARKS].astype(int)
    freedom = dice.uniform(0, 0.2) if steady else dice.uniform(0.3, 1.3) * dice.choice([0.7, 1.1, 1.5])
    places, times = clock(notes, freedom, dice)
    onset = np.interp(notes[:, AT], places, times)
    meant = np.interp(notes[:, AT] + notes[:, LENGTH], places, times) - onset
    line = (2 * notes[:, PART].astype(int) + (notes[:, STAFF] == 1)) % 8
    _, chord, sizes = np.unique(notes[:, AT], return_inverse=True, return_counts=True)
    rank = np.arange(len(notes)) - (np.cumsum(sizes) - sizes)[chord]
    top = rank == sizes[chord] - 1
    gaps = np.diff(times)
    room = np.minimum(gaps, np.r_[1, gaps[:-1]])[chord]
    jitter = dice.uniform(0.005, 0.035 if steady or sizes.mean() < 1.1 else 0.018 + 0.012 * freedom)
    jitter *= dice.random() < 0.95
    together = 0.5 if steady else dice.uniform(0.2, 0.8)
    onset += jitter * np.clip(room / 0.15, 0.7, 1 if steady else 1.4) * (
        0.4 * dice.standard_t(4, len(notes)) + 0.5 * dice.standard_t(5, (len(sizes), 8))[chord, line]
        + together * dice.standard_normal(len(sizes))[chord])
    onset -= top * (sizes[chord] > 1) * dice.uniform(0, 0.02) * (jitter > 0)
    # The hands drift apart and meet again, most plainly in quick passages.
    onset += (notes[:, STAFF] == 1) * dice.uniform(0, 0.03) * min(1, freedom) * wander(len(sizes), 5, dice)[chord]
    # One hand comes before the other, or a wide chord is rolled.
    apart = (dice.random(len(sizes)) < dice.exponential(0.06) * freedom)[chord] & (notes[:, STAFF] == 1)
    onset += apart * (dice.normal(-0.4, 0.7, len(sizes)))[chord] * np.minimum(0.1, 0.35 * room)
    rolled = (marks & ARPEGGIO > 0) | (dice.random(len(sizes)) < 0.015 * freedom)[chord]
    onset += rolled * (rank - 0.6 * sizes[chord]) * np.minimum(dice.uniform(0.005, 0.02 if steady else 0.07), room / 4)
    for i in np.flatnonzero(marks & GRACE)[::-1]:
        follows = (chord[i + 1:] == chord[i]) & (marks[i + 1:] & GRACE > 0)
        onset[i] -= (1 + follows.sum()) * dice.uniform(0.045, 0.09 + 0.05 * min(1, room[i]))
    notes[:, ONSET], notes[:, OFFSET] = onset, onset + held(notes, meant, line, dice)
    notes[:, VELOCITY] = 64 + (dice.random() < 0.92) * (
        dice.normal(0.5 + 2 * steady, 2) * (notes[:, IN_BAR] == 0)
        + dice.normal(1.5, 2.2) * is_multiple(notes[:, IN_BAR], notes[:, BEAT_LENGTH])
        + dice.uniform(0, 15) * top * (notes[:, STAFF] != 1) + dice.normal(-1, 3.5) * (notes[:, STAFF] == 1)
        + dice.normal(1.3, 2.3) * np.log(meant + 0.1) + dice.uniform(0, 0.35) * (notes[:, PITCH] - 60)
        + dice.uniform(4, 9) * dice.standard_normal(len(notes))
        + (8 * wander(len(sizes), 25, dice) + 4 * wander(len(sizes), 2, dice))[chord]
        + dice.normal(0.3, 1.2) * np.minimum(sizes[chord], 5))
    pedal = pedalling(notes, places, times, dice) if dice.random() < (0.3 if steady else 0.8) else NO_PEDAL
    notes = with_trills(notes, dice)
    if dice.random() < (0.5 if steady else 0.22):
        notes = heard(notes, pedal, dice)
        pedal = pedal[dice.random(len(pedal)) < dice.choice([0, 0.7, 0.9])] + dice.uniform(-0.02, 0.08)
    notes = struck_again(notes[dice.random(len(notes)) > dice.uniform(0, 0.02)])
    return notes[np.argsort(notes[:, ONSET], kind="stable")], pedal if dice.random() < 0.85 else NO_PEDAL


def is_multiple(values: Table, unit: Table | float) -> Table:
    return (abs(values / unit - np.round(values / unit)) < 0.01).astype(float)


def wander(count: int, memory: float, dice: Generator) -> Table:
    """Noise of unit size that takes so many steps to change."""
    keep = np.exp(-1 / max(memory, 0.5))
    return lfilter([np.sqrt(1 - keep ** 2)], [1, -keep], dice.standard_normal(count), zi=[dice.standard_normal()])[0]


def quarter_seconds(notes: Table, steps: Table, steady: bool, dice: Generator) -> float:
    """Near the stated tempo, if there is one. Else long values are taken a little more slowly than short ones."""
    tempo, quick = np.median(notes[:, TEMPO]), np.quantile(steps, 0.3)
    seconds = (0.15 * (4 * quick) ** 0.45 / quick * np.exp(dice.normal(0.03, 0.38)) if tempo == UNKNOWN_TEMPO
               else 60 / tempo * np.exp(dice.normal(-0.04, 0.12 if steady else 0.18)))
    if steady:
        # Who plays to a click sets it to a pace that is easily counted.
        seconds *= (seconds * notes[0, BEAT_LENGTH] ** 0.5 / 0.6) ** -0.25
    else:
        # Concert players take quick pieces more quickly than editors say, and slow ones more slowly.
        seconds *= np.clip(seconds * quick / 0.3, 0.4, 2) ** dice.uniform(0, 0.5)
    return max(seconds, dice.uniform(0.055, 0.09) / quick)


def clock(notes: Table, freedom: float, dice: Generator) -> tuple[Table, Table]:
    """The time of each place: with drift, arched phrases, ritardandi, uneven beats, breaths and swing."""
    places, first = np.unique(notes[:, AT], return_index=True)
    places = np.r_[places, places[-1] + 16]
    bar, beat, in_bar = notes[0, BAR_LENGTH], notes[0, BEAT_LENGTH], notes[first, IN_BAR]
    felt, steps = places, np.diff(places)
    if METRES[int(notes[0, METRE])] == "swing":
        felt = places // 1 + np.interp(places % 1, [0, 0.5, 1], [0, dice.uniform(0.58, 0.72), 1])
    gaps = np.diff(felt) * quarter_seconds(notes, steps, freedom < 0.2, dice)
    usual, count = np.median(gaps), len(gaps)
    bars = (places[:-1] - places[0] + in_bar[0]) / bar
    phrase = (bars + 1e-3) / dice.choice([1, 2, 2, 4, 4]) % 1
    # Time is taken around the beat, which a quick note feels more than a slow one.
    agogic = (dice.normal(0.08, 0.07) * is_multiple(in_bar + steps, beat) + dice.normal(0.03, 0.05)
              * is_multiple(in_bar, beat) + dice.normal(0.07, 0.09) * is_multiple(in_bar + steps, bar)
              + dice.normal(0.04, 0.07) * (in_bar == 0)) * np.minimum(1, (0.25 / gaps) ** 0.5)
    long = gaps > 2.5 * usual
    slowing = (dice.random(count) < 0.004 + 0.12 * np.r_[long[1:], 0]) * dice.exponential(0.3, count)
    leap = abs(np.diff(notes[first, PITCH], append=60)) > 14
    stretch = (dice.uniform(0.03, 0.1) * wander(count, 6 / usual, dice)
               + dice.uniform(0.03, 0.1) * wander(count, 0.7 / usual, dice)
               + dice.uniform(0, 0.25) * (2 * phrase - 1) ** 4 + agogic
               + lfilter([1], [1, -np.exp(-max(usual, 0.15) / 0.9)], slowing[::-1])[::-1]
               + dice.exponential(0.1) * np.exp(-np.arange(count) / 2.5)
               + np.cumsum((dice.random(count) < 0.003) * dice.normal(0, 0.2, count))
               + dice.uniform(0.02, 0.08) * dice.standard_normal(48)[(12 * in_bar).astype(int) % 48]
               + 0.07 * dice.standard_normal(16)[np.round(2 * np.log2(steps)).astype(int) % 16]
               + dice.uniform(0.02, 0.07) * dice.standard_t(4, count) + dice.uniform(0, 0.08) * leap
               + dice.normal(-0.03, 0.06) * np.clip(np.log(gaps / usual), -2, 2)
               + (dice.random(count) < 0.006 + 0.06 * long) * dice.exponential(0.3, count))
    # A short note between long ones, as in a dotted rhythm, is played sharply or lazily.
    snap = (np.r_[0, steps[:-1]] > 1.9 * steps) & (np.r_[steps[1:], 0] > 1.9 * steps) & (felt is places)
    stretch += snap * (dice.normal(0.03, 0.17) + dice.normal(0, 0.1, count))
    fermata = notes[first, MARKS].astype(int) & FERMATA > 0
    stretch = freedom * (stretch - np.median(stretch)) + fermata * dice.uniform(0.1, 0.8)
    return places, np.r_[0, np.cumsum(gaps * np.exp(np.clip(stretch, -0.7, 1.3)))] + 1


def held(notes: Table, meant: Table, line: Table, dice: Generator) -> Table:
    """How long each key stays down. A hand treats like values alike, and leaves long ones to the pedal."""
    count, marks = len(notes), notes[:, MARKS].astype(int)
    if dice.random() < 0.06:
        return np.maximum(0.03, meant * dice.uniform(0.8, 1))
    value = np.round(2 * np.log2(notes[:, LENGTH] + 0.05)).astype(int) % 16
    passage = (notes[:, AT] / (notes[0, BAR_LENGTH] * dice.choice([1, 2, 4, 16]))).astype(int) % 8
    # Low for a crisp touch and high for a clinging one. Chords and leaps are let go sooner than steps.
    ends = notes[:, AT] + notes[:, LENGTH]
    struck = np.zeros((count + 1, 132), bool)
    struck[np.searchsorted(notes[:, AT], notes[:, AT]), notes[:, PITCH].astype(int) + 2] = True
    following = struck[np.searchsorted(notes[:, AT], ends - 0.01)[:, None], notes[:, [PITCH]].astype(int) + range(5)]
    _, hand, fingers = np.unique(notes[:, AT] * 1000 + line / 100, return_inverse=True, return_counts=True)
    touch = (dice.normal(0, 0.6) + 0.8 * dice.standard_normal((8, 8, 16))[passage, line.astype(int), value]
             + 0.4 * dice.standard_normal(len(fingers))[hand] + 0.2 * dice.standard_normal(count)
             + 0.35 * following[:, [0, 1, 3, 4]].any(1) - 0.4 * (fingers[hand] > 1) - 1.6 * (marks & STACCATO > 0)
             + 0.3 * np.clip(np.log(meant / 0.25 + 1e-3), -1, 1.2))
    crisp = np.minimum(0.7 * meant, dice.uniform(0.03, 0.065) * (1 + 1.2 * np.minimum(meant, 2)))
    legato = np.minimum(meant * np.exp(dice.normal(-0.02, dice.uniform(0.05, 0.2), count)), meant + 0.15)
    legato += dice.normal(dice.uniform(-0.01, 0.04), 0.02, count)
    seconds = np.select(
        [touch < -0.55, touch < 0.15, (touch > 1.25) & (meant < 0.9) & (dice.random() < 0.7)],
        [crisp * np.exp(dice.normal(0, 0.25, count)), crisp + (meant - crisp) * (0.8 + touch) * 0.9,
         legato * (1 + dice.exponential(dice.uniform(0.1, 1), count))], legato)
    seconds = np.where(following[:, 2], np.minimum(seconds, meant * dice.uniform(0.6, 1) - 0.02), seconds)
    return np.maximum(0.025, np.where(marks & GRACE > 0, dice.uniform(0.03, 0.12, count), seconds))


def pedalling(notes: Table, places: Table, times: Table, dice: Generator) -> Table:
    """The pedal is changed at strong places, new basses and long notes, and left up in some passages."""
    first, gaps = np.searchsorted(notes[:, AT], places[:-1]), np.diff(times)
    bass, in_bar, count = notes[first, PITCH], notes[first, IN_BAR], len(first)
    recent = np.array([np.roll(bass, back) for back in range(1, 7)]).min(0)
    wish = (dice.uniform(0, 3) * (in_bar == 0) + dice.uniform(0, 1.5) * is_multiple(in_bar, notes[0, BAR_LENGTH] / 2)
            + dice.uniform(0, 2.5) * is_multiple(in_bar, notes[0, BEAT_LENGTH])
            + dice.uniform(0.5, 2.5) * (bass <= recent + 3) * ((bass - recent) % 12 != 0)
            + dice.uniform(0.3, 1.5) * np.log(gaps / 0.25) + dice.uniform(0, 1) * np.log(notes[first, LENGTH] + 0.2)
            + 0.3 * np.diff(first, append=len(notes)) + dice.uniform(0.5, 1.2) * dice.logistic(size=count))
    changes = np.flatnonzero(wish > np.quantile(wish, 1 - min(0.9, gaps[:-1].mean() / dice.uniform(0.5, 1.6))))
    late = np.minimum(dice.uniform(0.02, 0.2), 0.7 * gaps[changes]) * np.exp(dice.normal(0, 0.45, len(changes)))
    downs = times[changes] + late
    ups = np.r_[times[changes[1:]], times[-2] + 1] + dice.normal(dice.uniform(-0.03, 0.05), 0.04, len(changes))
    ups = np.minimum(ups, downs + np.exp(dice.normal(dice.uniform(-1.3, 1.5), 0.6, len(changes))))
    ups = np.minimum(ups, np.r_[downs[1:], np.inf] - 0.02)
    return np.c_[downs, ups][(ups > downs) & (wander(len(changes), 6, dice) > dice.uniform(-2, 1))]


def with_trills(notes: Table, dice: Generator) -> Table:
    """Adds the trills that are marked, a few mordents, and keys that are brushed by mistake."""
    marked, added = notes[:, MARKS].astype(int) & TRILL > 0, []
    for i in np.flatnonzero(marked | (dice.random(len(notes)) < dice.exponential(0.003))):
        note, step = notes[i], dice.uniform(0.05, 0.1)
        end = max(note[OFFSET], note[ONSET] + 2.5 * step) if marked[i] else note[ONSET] + 2.5 * step
        for turn, onset in enumerate(np.arange(note[ONSET] + step, end, step)[:32]):
            added.append(note.copy())
            added[-1][[ONSET, OFFSET, PITCH, MARKS]] = (onset + dice.normal(0, 0.008), onset + step,
                                                        note[PITCH] + 2 * (1 - turn % 2), GRACE)
        note[OFFSET] = note[ONSET] + step
    slips = notes[dice.random(len(notes)) < dice.exponential(0.005)]
    slips[:, PITCH] += dice.choice([-2, -1, 1, 2], len(slips))
    slips[:, ONSET] += dice.normal(0.01, 0.025, len(slips))
    slips[:, OFFSET], slips[:, MARKS], slips[:, VELOCITY] = slips[:, ONSET] + 0.04, GRACE, slips[:, VELOCITY] - 20
    strays = np.vstack([slips, *added])
    return np.vstack([notes, strays[strays[:, PITCH] > 20]])


def heard(notes: Table, pedal: Table, dice: Generator) -> Table:
    """As a transcriber hears them: notes ring on under the pedal and fade; some are missed, and some are made up."""
    count = len(notes)
    lift = np.r_[0, pedal[:, 1]][np.searchsorted(pedal[:, 0], notes[:, OFFSET])] * (notes[:, PITCH] >= DRUM_KEYS)
    notes[:, OFFSET] = np.minimum(np.maximum(notes[:, OFFSET], lift) + dice.uniform(0, 0.08), notes[:, ONSET]
                                  + np.exp(dice.normal(0.7, 0.6, count)))
    strays = notes[dice.random(count) < dice.uniform(0, 0.06)]
    late = dice.random(len(strays)) < 0.5
    strays[:, ONSET] += late * dice.random(len(strays)) * (strays[:, OFFSET] - strays[:, ONSET])
    strays[:, OFFSET] = strays[:, ONSET] + dice.uniform(0.06, 0.3, len(strays))
    strays[:, PITCH] += dice.choice([-12, -1, 0, 1, 12, 12, 19], len(strays)) * (strays[:, PITCH] > 20)
    strays[:, MARKS], strays[:, STAFF] = np.where(late, GRACE, strays[:, MARKS]), -1
    strays[:, VELOCITY] -= 10
    return np.vstack([notes[dice.random(count) > dice.uniform(0, 0.14)], strays])


def struck_again(notes: Table) -> Table:
    """Ends each note when its key is next struck."""
    notes = notes[np.lexsort((notes[:, ONSET], notes[:, PITCH]))]
    again = np.where(np.diff(notes[:, PITCH]) == 0, notes[1:, ONSET], np.inf)
    notes[:-1, OFFSET] = np.minimum(notes[:-1, OFFSET], np.maximum(again, notes[:-1, ONSET] + 0.025))
    return notes
