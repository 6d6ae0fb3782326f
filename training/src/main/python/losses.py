"""Scores the outputs of the two networks against the labels of excerpts. Each loss is a sum, per frame."""
import torch
from torch import Tensor
from torch.nn import functional

from examples import CROP, FAMILY, LEVEL, LOUDNESS, ONSET, PEDAL, ROWS, SOUNDING, YOUTH, Excerpt
from notes import AGES, DELAY, FAMILIES, OUTPUTS
from songs import MELODY, PITCH, UNTIMED
from taps import KEYS

# For no family, then each of InstrumentFamily: they make up for how often each sounds.
FAMILY_WEIGHTS = torch.tensor([0, 0.2, 0.5, 1.8, 1.2, 1.8, 1.2])
# A note up to this age is prompt, and is told from the stroke before it.
FRESH = 3
LIVE_DELAY = 2
LOWEST_PITCH = 21


def surprise(logits: Tensor, targets: Tensor) -> Tensor:
    return functional.softplus(logits) - targets * logits


def of_candidates(logits: Tensor, excerpt: Excerpt, parts: dict[int, float]) -> Tensor:
    """A key should be a candidate from its onset, until the late outputs have seen its end.

    `parts` holds the shift of each part's labels, and how bad it is to miss one of its notes.
    """
    window = slice(excerpt.start, excerpt.start + CROP)
    wanted, age = torch.zeros(CROP, KEYS), torch.full((CROP, KEYS), 255)
    for shift, weight in parts.items():
        labels = excerpt.piece[:, shift:]
        sounding = (labels[:, SOUNDING:SOUNDING + KEYS] > 100).float().T
        lately = functional.max_pool1d(functional.pad(sounding, (DELAY + 1, 0)), DELAY + 2, 1).T[window]
        own_age = 255 - labels[window, YOUTH:YOUTH + KEYS].long()
        wanted, age = wanted.maximum(weight * lately.maximum(own_age < AGES)), age.minimum(own_age)
    # Nothing can be known in a note's first hop, and everything hangs on its next ones.
    importance = torch.where(age == 0, 0, torch.where(age <= FRESH + 1, 4, torch.where(age < AGES, 2, 1)))
    importance = importance * torch.where(wanted > 0, wanted, 1)
    return (excerpt.weights[:, None] * importance * surprise(logits, (wanted > 0).float())).sum()[None] / CROP


def labels_of(excerpt: Excerpt, picked: Tensor, shift: int = 0) -> Tensor:
    """Returns the columns that `of_notes` takes, for each candidate of an excerpt; `shift` chooses the part."""
    frames, keys = picked.nonzero().T
    now = excerpt.start + frames

    def read(column: int, delay: int = 0) -> Tensor:
        return excerpt.piece.take((now - delay).clamp(0, ROWS - 1) * excerpt.piece.shape[1] + column
                                  + (keys + shift if column < LEVEL else 0)).float()

    ends = (read(SOUNDING, DELAY + 2) - read(SOUNDING, DELAY - 2)).relu()
    return torch.stack([excerpt.weights[frames], now >= DELAY, 255 - read(YOUTH), read(SOUNDING, 1) / 255,
                        read(LOUDNESS), read(FAMILY), read(ONSET, DELAY) / 255, read(SOUNDING, DELAY) / 255, ends / 255,
                        read(LOUDNESS, DELAY - 2), read(PEDAL, DELAY), read(LEVEL), 1 / picked.sum(1)[frames],
                        1 - (shift == MELODY) * read(UNTIMED)])


def contour_of(excerpt: Excerpt, picked: Tensor) -> Tensor:
    """Returns for each candidate how far the melody lies above its key, and whether it is sung; live and late."""
    frames, keys = picked.nonzero().T
    rows = (excerpt.start + frames[:, None] - torch.tensor([LIVE_DELAY, DELAY])).clamp(min=0)
    bends = excerpt.piece[rows, PITCH] + excerpt.piece[rows, PITCH + 1] / 255 - (LOWEST_PITCH + keys[:, None])
    sung = (excerpt.piece[:, MELODY + FAMILY:MELODY + FAMILY + KEYS] == FAMILIES).any()
    return torch.cat([bends, sung.expand_as(bends)], 1)


def of_contour(outputs: Tensor, labels: Tensor) -> Tensor:
    """Only the keys near the melody know of it."""
    (bends, sung), (true_bends, truly_sung) = outputs.chunk(2, 1), labels.chunk(2, 1)
    near = (1.6 - true_bends.abs()).clamp(0, 1)
    return torch.stack([1.5 * (near * ((bends - true_bends).square() + 0.005).sqrt()).sum(),
                        0.8 * (near * surprise(sung, truly_sung)).sum()]) / CROP


def of_notes(outputs: Tensor, labels: Tensor) -> Tensor:
    """Returns the losses of age, late onset, sounding with release, loudness, family and pedal."""
    (ages, sounding, loudness, families, late_onset, late_sounding, late_release, late_loudness,
     late_pedal) = (part.squeeze(0) for part in outputs.T.contiguous().split(list(OUTPUTS.values())))
    (weight, late, age, sounds, decibels, family, starts, late_sounds, ends, late_decibels, pedal, level,
     share, timed) = labels

    def distance(output: Tensor, label: Tensor) -> Tensor:
        return (label > 0) * ((output - (label - level) / 20).square() + 0.01).sqrt()

    def younger(limit: int) -> Tensor:
        return surprise(ages[:limit].logsumexp(0) - ages[limit:].logsumexp(0), (age < limit).float())

    exact = -ages.log_softmax(0).gather(0, age.clamp(max=AGES).long()[None])[0]
    named = -families.log_softmax(0).gather(0, (family.long() - 1).clamp(min=0)[None])[0]
    # All that is known of a synthetic tone's family is that it is no voice, which is the last of them.
    unsung = (family == 0) * sounds * (families.logsumexp(0) - families[:-1].logsumexp(0))
    parts = torch.stack([
        timed * (0.2 * exact + younger(FRESH + 1) + 0.35 * younger(AGES)),
        3 * timed * late * ((1 + 2 * starts) * functional.softplus(late_onset) - 3 * starts * late_onset),
        0.35 * surprise(sounding, sounds) + 0.7 * late * (surprise(late_sounding, late_sounds)
                                                          + surprise(late_release, ends)),
        (age < AGES) * (0.3 + (age <= FRESH)) * distance(loudness, decibels)
        + 2 * late * starts * distance(late_loudness, late_decibels),
        0.5 * FAMILY_WEIGHTS[family.long()] * named + 0.3 * unsung,
        2.5 * late * share * surprise(late_pedal, pedal)])
    return parts @ weight / CROP
