"""The network that hears drums, beats and whether a band plays. BandOutputs.java reads its outputs."""
import random

import torch
from torch import Tensor
from torch.nn import functional

import notes
from examples import FEATURE_SCALE, LEVEL
from losses import surprise
from notes import DELAY, SIDE, Items, TimeBlock
from songs import BEAT, DRUM_BYTES, DRUM_COUNT, DRUMS, HAS_BEATS, IS_BAND, RHYTHM, RHYTHM_BANDS, RHYTHM_PLANES

# The frames of hindsight of the beats.
BEAT_DELAY = 40
# A hit is fresh until it is this many frames old.
FRESH = 3
OUTPUTS = {**dict.fromkeys(["fresh", "loudness", "kind", "late onset", "late loudness", "late kind"], DRUM_COUNT),
           "beat": 2, "band": 1}
LAGS = [(0, 1, 2), (0, 2, 4), (0, 1, 3), (0, 4, 8), (0, 3, 6, 12), (0, 9, 18, 27), (0, 5, 22, 44), (0, 14, 33, 66),
        (0, 25, 50, 100), (0, 7, 20, 40)]
LONGEST = max(max(lags) for lags in LAGS)
# Hi-hats and cymbals are faint, and toms are rare.
DRUM_WEIGHTS = torch.tensor([0.8, 1.2, 1.2, 1.5, 1.3])
# A kick has one kind. A hit's kind counts in one or two frames only, so it needs more weight than the hit.
KIND_WEIGHTS = torch.tensor([0, 5, 6, 25, 4])
# Its first frames say little about it.
FRESH_KIND_SHARE = 0.1
# A song that is taken for one instrument loses its melody and drums, which is worse than the other mistake.
MISSED_BAND = 4


def network() -> notes.NoteNetwork:
    """It is a note network of a single key, which is always a candidate."""
    taps = torch.zeros(RHYTHM_PLANES * RHYTHM_BANDS, 3, dtype=torch.long)
    return notes.NoteNetwork(taps, 1, [TimeBlock(*lags) for lags in LAGS], sum(OUTPUTS.values()))


def items_of(features: Tensor) -> Items:
    """Takes features (piece, frame, value)."""
    grid = functional.pad(torch.ones(*features.shape[:2], 1, dtype=torch.bool), (SIDE, SIDE, LONGEST, 0))
    return Items.on(features.flatten(0, 1), grid.flatten(0, 1))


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
    """Returns the losses of fresh hits, late hits, loudness with kind, beats, downbeats and band."""
    fresh, loudness, kind, late_onset, late_loudness, late_kind, beats, band = (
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
    is_band = (read(IS_BAND)[:, -1:] > 1).float()
    settled = (torch.arange(pieces.shape[1]) / 100).clamp(max=1)[:, None]
    parts = [DRUM_WEIGHTS * surprise(fresh, young),
             2 * DRUM_WEIGHTS * ((1 + starts) * functional.softplus(late_onset) - 2 * starts * late_onset),
             young * details(loudness, kind, 0) + (starts > 0.6) * details(late_loudness, late_kind, DELAY - 2),
             3 * tapped[..., :1], 4 * tapped[..., 1:],
             0.5 * settled * (1 + (MISSED_BAND - 1) * is_band) * surprise(band, is_band)]
    return torch.stack([part.sum(2).mean() for part in parts])
