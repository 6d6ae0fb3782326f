"""Made-up songs, for what the scores lack: syncopation, strumming, walking bass, drums and swing."""
import numpy as np
from numpy.random import Generator

from .pieces import AT, BAR_LENGTH, IN_BAR, METRES, ARPEGGIO, STACCATO, Table

MELODY, BASS, CHORDS, DRUMS = range(4)
KICK, SNARE, CYMBAL = range(3)
SCALE = [0, 2, 4, 5, 7, 9, 11]
# Onsets in eighths: two bars of four beats each.
FIGURES = [[0, 3, 6, 10, 12], [0, 2, 5, 7, 9, 12], [0, 3, 6, 10, 13], [0, 3, 6, 8, 11, 14], [0, 3, 8, 11],
           [0, 3, 4, 7, 8, 11, 12, 15],
           [0, 2, 3, 5, 6, 7, 8, 10, 11, 13, 14, 15], [2, 6, 10, 14], [1, 3, 5, 7, 9, 11, 13, 15], [0, 2, 5, 8, 10, 13]]


def song(dice: Generator) -> Table:
    """Up to 32 bars, for some of melody, bass, chords and drums."""
    metre = str(dice.choice(["4/4", "swing", "3/4", "6/8"], p=[0.7, 0.13, 0.11, 0.06]))
    bar, beat = (4.0 if metre in ("4/4", "swing") else 3.0), (1.5 if metre == "6/8" else 1.0)
    tempo = float(np.clip(np.exp(dice.normal(np.log(135 if metre == "swing" else 108), 0.23)), 60, 210))
    finest = 0.25 if metre == "4/4" and dice.random() < (150 - tempo) / 70 else 0.5
    tonic, span = int(dice.integers(12)), bar * dice.choice([0.5 if bar == 4 else 1, 1, 1, 1, 2])
    loop = dice.choice(6, size=dice.choice([4, 4, 8, 16]), p=[0.28, 0.12, 0.06, 0.2, 0.2, 0.14])
    push = 0.5 * (dice.random() < 0.3)
    notes: list[tuple[float, float, int, int, int]] = []

    def key(degree: int) -> int:
        return tonic + 12 * (degree // 7) + SCALE[degree % 7]

    def root(at: float) -> int:
        return int(loop[int((at + push) / span) % len(loop)])

    def rhythm(density: float, syncopation: float, bars: int) -> list[float]:
        places = np.arange(0, bars * bar, finest)
        odds = np.select([places % bar == 0, places % beat == 0, places % 0.5 == 0], [2.5, 1.4, 0.7], 0.3) * density
        onsets = places[dice.random(len(places)) < odds]
        early = (onsets % beat == 0) & (dice.random(len(onsets)) < syncopation)
        return sorted({float(t) for t in (onsets - early * dice.choice([0.5, finest])) % (bars * bar)}) or [0.0]

    def repeated(figure: list[float], bars: int, change: float) -> list[tuple[float, float]]:
        """The onsets of a figure through the song, each with the time to the next."""
        onsets = [start + t for start in np.arange(0, 32, bars) * bar
                  for t in (rhythm(len(figure) / bars / 8, 0.25, bars) if dice.random() < change else figure)]
        return list(zip(onsets, np.diff(onsets + [32 * bar])))

    def accompanying() -> list[tuple[float, float]]:
        if bar == 4 and dice.random() < 0.45:
            return repeated([t / 2 for t in FIGURES[dice.integers(len(FIGURES))]], 2, dice.uniform(0, 0.3))
        bars = int(dice.integers(1, 3))
        return repeated(rhythm(dice.uniform(0.25, 1.3), dice.choice([0, 0.25]), bars), bars, dice.uniform(0, 0.3))

    parts = [[MELODY], [CHORDS], [BASS], [BASS, CHORDS], [MELODY, BASS], [MELODY, BASS, CHORDS],
             [MELODY, BASS, CHORDS, DRUMS]][
        dice.choice(7, p=[0.17, 0.08, 0.04, 0.17, 0.09, 0.22, 0.23])]
    if MELODY in parts:
        degree = centre = int(dice.integers(30, 41) if len(parts) == 1 else dice.integers(35, 41))
        steps = dice.choice([-3, -2, -1, -1, -1, 0, 0, 1, 1, 2, 3], size=64)
        figure, rests = rhythm(dice.uniform(0.5, 1.5), dice.choice([0, 0.15, 0.35]), 2), dice.choice([0, 2, 2, 4])
        for at, length in repeated(figure, 2, dice.uniform(0.1, 0.9)):
            left = rests * bar - at % (rests * bar) if rests else np.inf
            if left < bar * (0.4 + 0.1 * rests) and left > 1:
                continue
            step = steps[int(4 * at) % int(8 * bar)] if dice.random() < 0.5 else dice.choice(steps)
            degree += int(step) - int(np.sign(degree - centre)) * (abs(degree - centre) > 4)
            degree -= int((length >= 1 or at % 2 == 0) and (degree - root(at)) % 7 not in (0, 2, 4))
            notes.append((at, length, key(degree), MELODY, 0))
    if BASS in parts:
        walks = dice.random() < (0.75 if metre == "swing" else 0.1)
        plain = repeated(list(np.arange(0, bar, beat if walks else dice.choice([0.5, bar, 2 if bar == 4 else bar]))),
                         1, 0)
        moves = dice.choice([0, 0, 0, 4, 4, 2, 7], size=16) * (dice.random() < 0.7)
        for at, length in plain if walks or dice.random() < 0.5 else accompanying():
            move = 0 if (at + push) % span <= push else dice.integers(1, 6) if walks else moves[int(2 * (at % bar))]
            notes.append((at, length, 28 + (key(root(at)) - 28) % 12 + key(root(at) + int(move)) - key(root(at)), BASS,
                          0))
    if CHORDS in parts:
        low, size, broken = int(dice.integers(43, 62)), int(dice.integers(3, 6)), dice.random() < 0.25
        tones, marks = [0, 2, 4, 6][:dice.integers(3, 5)], int(dice.choice([0, 0, ARPEGGIO, STACCATO]))
        order = np.r_[0, dice.integers(1, size, size=15)]
        for at, length in repeated(list(np.arange(0, bar, finest)), 1, 0) if broken else accompanying():
            classes = {key(root(at) + tone) % 12 for tone in tones}
            chord = [pitch for pitch in range(low, low + 24) if pitch % 12 in classes][:size]
            if broken:
                chord = [chord[order[int(at % bar / finest) % (8 if dice.random() < 0.5 else 16)]]]
            for pitch in chord:
                notes.append((at, length, pitch, CHORDS, 0 if broken else marks))
    if DRUMS in parts:
        backbeat = {"3/4": [1.0, 2.0], "6/8": [1.5]}.get(metre, [1.0, 3.0])
        kicks = [t for t in {0.0, *rhythm(dice.uniform(0.1, 0.6), 0.2, 1)} if t not in backbeat or dice.random() < 0.2]
        cymbals = ([0, 1, 1.5, 2, 3, 3.5] if metre == "swing"
                   else list(np.arange(0, bar, dice.choice([beat, 0.5, 0.5, finest]))))
        for drum, figure in (KICK, sorted(kicks)), (SNARE, backbeat), (CYMBAL, cymbals):
            notes.extend((at, 0.25, drum, DRUMS, STACCATO) for at, _ in repeated(figure, 1, 0.06))
    table = np.array([[at, length, pitch, part, -1, marks, 0, bar, beat, METRES.index(metre), tempo]
                      for at, length, pitch, part, marks in sorted(notes)])
    table[:, IN_BAR] = table[:, AT] % table[:, BAR_LENGTH]
    return table
