"""Made-up scales and plain tunes, as a learner plays them: at a pace that can be counted."""
import numpy as np
from numpy.random import Generator

from .pieces import METRES, Table, metre_columns, table
from .popular import SCALE

TIMES = {"4/4": 0.44, "3/4": 0.2, "2/4": 0.09, "6/8": 0.17, "9/8": 0.04, "12/8": 0.06}
# Ways to fill one or two beats, in twelfths of a quarter, with their odds.
PLAIN: dict[tuple[float, ...], float] = {
    (12,): 6, (6, 6): 5, (24,): 2, (18, 6): 1.5, (9, 3): 1, (6, 3, 3): 1, (3, 3, 6): 0.5, (3, 3, 3, 3): 1.5,
    (4, 4, 4): 1, (6, 12, 6): 0.4, (8, 8, 8): 0.15, (6, 2, 2, 2): 0.3, (2,) * 6: 0.1, (1.5,) * 4 + (6,): 0.1}
DOTTED: dict[tuple[float, ...], float] = {
    (18,): 3, (12, 6): 5, (6, 6, 6): 5, (9, 3, 6): 1, (6, 3, 3, 6): 0.7, (12, 3, 3): 0.7, (3,) * 6: 0.5, (36,): 1}


def exercise(dice: Generator) -> Table:
    """24 bars of one line, mostly over a simple left hand."""
    time = str(dice.choice(list(TIMES), p=list(TIMES.values())))
    even = dice.random() < 0.2
    time = "4/4" if even and dice.random() < 0.8 else time
    bar, beat, _ = metre_columns(*map(int, time.split("/")))
    tempo = float(np.exp(dice.normal(np.log(96 if beat == 1 else 114), 0.17)))
    usual = PLAIN if beat == 1 else DOTTED
    figures, odds = list(usual), np.array(list(usual.values())) * dice.exponential(1, len(usual))
    if even:
        figures, odds = [figures[dice.choice([0, 0, 0, 1, 1, 7]) if beat == 1 else 2]], np.ones(1)

    def rhythm() -> list[float]:
        lengths: list[float] = []
        while (left := 12 * bar - sum(lengths)) > 0:
            fits = odds * [sum(figure) <= left for figure in figures]
            lengths += figures[int(np.searchsorted(np.cumsum(fits), dice.random() * fits.sum()))]
        return [length / 12 for length in lengths]

    tonic, centre = int(dice.integers(12)), int(dice.integers(33, 41))
    degree, run = 7 * (centre // 7), int(dice.choice([0, 4, 7, 8, 14]))
    motifs, fresh, phrase = [rhythm(), rhythm()], dice.random(), int(dice.choice([4, 8, 24]))
    left_hand = dice.choice(["none", "held", "halves", "chords", "broken"], p=[0.35, 0.2, 0.15, 0.15, 0.15])
    notes: list[tuple[float, float, int, int]] = []
    for number in range(24):
        start, root = number * bar, 0 if number % 4 == 0 else int(dice.choice([0, 1, 3, 3, 4, 4, 5]))
        lengths = ([bar] if number % phrase == phrase - 1 and not even
                   else rhythm() if dice.random() < fresh else motifs[number % 2])
        for at, length in zip(np.cumsum([0, *lengths]).round(6), lengths):
            if even and left_hand == "none":
                degree += 0 if not run else 1 if (len(notes) - 1) // run % 2 == 0 or not notes else -1
            else:
                degree += int(dice.choice([-2, -1, -1, 0, 1, 1, 2, 3])) - (degree > centre + 2) * 2
                degree += (degree < centre - 4) * 3 - (at == 0 and (degree - root) % 7 not in (0, 2, 4))
            notes.append((start + at, length, degree, 0))
        unit = {"halves": bar / 2 if bar % 2 == 0 or bar / beat == 2 else bar, "chords": beat, "broken": 0.5}.get(
            left_hand, bar)
        for i in range(round(bar / unit) * (left_hand != "none")):
            for tone in [2, 4] if left_hand == "chords" and i else [[0, 4, 2, 4][i % (4 if beat == 1 else 3)]]:
                notes.append((start + i * unit, unit, 7 * (centre // 7 - 2) + root + tone, 1))
    return table([[at, length, tonic + 12 * (degree // 7) + SCALE[degree % 7], 0, staff, 0, round(at, 4) % bar, bar,
                   beat, METRES.index(time), tempo]
                  for at, length, degree, staff in sorted(notes, key=lambda note: (round(note[0], 4), note[2]))])
