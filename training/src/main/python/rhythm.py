"""The network that hears drums, beats and whether a kit plays. RhythmNetwork.java has the places of its outputs."""
import random
from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional

import examples
import notes
import songs
from examples import FEATURE_SCALE
from losses import surprise
from notes import DELAY, SIDE, Items, TimeBlock
from songs import DRUM_BYTES, DRUM_COUNT, RHYTHM_BANDS, RHYTHM_PLANES

# The columns of a piece: the level, and then those of a song from its drums on.
LEVEL = 0
DRUMS, BEAT, HAS_BEATS, RHYTHM, ROW_BYTES = (
    1 + column - songs.DRUMS for column in (songs.DRUMS, songs.BEAT, songs.HAS_BEATS, songs.RHYTHM, songs.SONG_BYTES))
# The frames of hindsight of the beats.
BEAT_DELAY = 40
# A hit is fresh until it is this many frames old.
FRESH = 3
OUTPUTS = {**dict.fromkeys(["fresh", "loudness", "kind", "late onset", "late loudness", "late kind"], DRUM_COUNT),
           "beat": 2, "kit": 1}
LAGS = [(0, 1, 2), (0, 2, 4), (0, 1, 3), (0, 4, 8), (0, 3, 6, 12), (0, 9, 18, 27), (0, 5, 22, 44), (0, 14, 33, 66),
        (0, 25, 50, 100), (0, 7, 20, 40)]
LONGEST = max(max(lags) for lags in LAGS)
# Hi-hats and cymbals are faint, and toms are rare.
DRUM_WEIGHTS = torch.tensor([0.8, 1.2, 1.2, 1.5, 1.3])
# A kick has one kind. A hit's kind counts in one or two frames only, so it needs more weight than the hit.
KIND_WEIGHTS = torch.tensor([0, 5, 6, 25, 4])
# Its first frames say little about it.
FRESH_KIND_SHARE = 0.1
# A kit plays if it was struck twice in so many frames.
KIT_FRAMES = 125
# A guitar that gets drums is worse than a bar of drums that is missed.
FALSE_KIT = 2.5


def network() -> notes.NoteNetwork:
    """It is a note network of a single key, which is always a candidate."""
    taps = torch.zeros(RHYTHM_PLANES * RHYTHM_BANDS, 3, dtype=torch.long)
    return notes.NoteNetwork(taps, 1, [TimeBlock(*lags) for lags in LAGS], sum(OUTPUTS.values()))


def items_of(features: Tensor) -> Items:
    """Takes features (piece, frame, value)."""
    grid = functional.pad(torch.ones(*features.shape[:2], 1, dtype=torch.bool), (SIDE, SIDE, LONGEST, 0))
    return Items.on(features.flatten(0, 1), grid.flatten(0, 1))


def load(shard: Path) -> Tensor:
    """Takes a shard of songs, or one that has only these columns."""
    if shard.stem.endswith(".rhythm"):
        return examples.load(shard, ROW_BYTES)
    pieces = examples.load(shard, songs.SONG_BYTES)
    return torch.cat([pieces[:, :, examples.LEVEL, None], pieces[:, :, songs.DRUMS:]], 2)


def retimed(piece: Tensor, dice: random.Random) -> Tensor:
    """Returns a piece at another tempo: of every few frames, the calmest is dropped or doubled."""
    every = dice.choice([7, 8, 10, 13, 18, 30, len(piece)])
    stir = (piece[:, RHYTHM + RHYTHM_BANDS:RHYTHM + 2 * RHYTHM_BANDS].sum(1)
            + 10 * piece[:, DRUMS:BEAT:DRUM_BYTES].sum(1))
    calmest = (stir + 10 * piece[:, BEAT].long()).unfold(0, every, every).argmin(1)
    repeats = torch.ones(len(piece), dtype=torch.long)
    repeats[calmest + every * torch.arange(len(calmest))] = dice.choice([0, 2])
    return piece.repeat_interleave(repeats, 0)


def coloured(piece: Tensor, dice: random.Random) -> Tensor:
    """Returns a piece's features with another tone colour, so that it never comes twice the same."""
    def curve(spread: float) -> Tensor:
        knots = torch.tensor([[[dice.gauss(0, spread) for _ in range(dice.randint(2, 12))]]])
        return functional.interpolate(knots, RHYTHM_BANDS, mode="linear", align_corners=True).exp()

    planes = (piece[:, RHYTHM:] / FEATURE_SCALE).view(-1, RHYTHM_PLANES, RHYTHM_BANDS)
    # Spectra and their rises alternate.
    planes[:, 0::2] = torch.log(1 + curve(0.55) * (torch.exp(3 * planes[:, 0::2]) - 1)) / 3
    planes[:, 1::2] *= curve(0.15)
    return planes.flatten(1)


def losses(outputs: Tensor, pieces: Tensor) -> Tensor:
    """Returns the losses of fresh hits, late hits, loudness with kind, beats, downbeats and kit."""
    fresh, loudness, kind, late_onset, late_loudness, late_kind, beats, kit = (
        outputs.view(*pieces.shape[:2], -1).split(list(OUTPUTS.values()), 2))

    def read(first: int, count: int = 1, step: int = 1, delay: int = 0) -> Tensor:
        return functional.pad(pieces[:, :, first:first + count * step:step].float(), (0, 0, delay, -delay))

    def drums(column: int, delay: int = 0) -> Tensor:
        return read(DRUMS + column, DRUM_COUNT, DRUM_BYTES, delay)

    def details(decibels: Tensor, sort: Tensor, delay: int) -> Tensor:
        weights = KIND_WEIGHTS * (1 if delay else FRESH_KIND_SHARE)
        return (0.3 * ((decibels - (drums(2, delay) - read(LEVEL)) / 20).square() + 0.01).sqrt()
                + weights * surprise(sort, (drums(3, delay) - 1).relu() / 254)) * (drums(3, delay) > 0)

    young, starts = (drums(1) > 255 - FRESH).float(), drums(0, DELAY) / 255
    pulse = read(BEAT, 2, delay=BEAT_DELAY) / 255
    # A beat is not heard as exactly as a stroke.
    pulse = torch.maximum(pulse, 0.5 * functional.max_pool1d(pulse.transpose(1, 2), 3, 1, 1).transpose(1, 2))
    tapped = read(HAS_BEATS) * ((1 + pulse) * functional.softplus(beats) - 2 * pulse * beats)
    struck = (drums(1) == 255).any(2, keepdim=True).cumsum(1)

    def strokes(since: int, until: int) -> Tensor:
        return functional.pad(struck, (0, 0, until, -until)) - functional.pad(struck, (0, 0, since, -since))

    plays, rests = strokes(KIT_FRAMES, DELAY) > 1, strokes(KIT_FRAMES + DELAY, 0) == 0
    parts = [DRUM_WEIGHTS * surprise(fresh, young),
             2 * DRUM_WEIGHTS * ((1 + starts) * functional.softplus(late_onset) - 2 * starts * late_onset),
             young * details(loudness, kind, 0) + (starts > 0.6) * details(late_loudness, late_kind, DELAY - 2),
             3 * tapped[..., :1], 4 * tapped[..., 1:],
             0.6 * (plays + FALSE_KIT * rests) * surprise(kit, plays.float())]
    return torch.stack([part.sum(2).mean() for part in parts])
