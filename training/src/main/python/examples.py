"""Reads the examples that Example.java writes, and scores the network's outputs against them."""
from pathlib import Path

import torch
from torch import Tensor
from torch.nn import functional

from kernels import KEYS
from network import BINS, DELAYS, FAMILIES, RELEASE_HEADS

ROWS = 500
FEATURES = 3 * BINS
ROW_BYTES = FEATURES + 4 * KEYS
FEATURE_SCALE = 110
CROP = 160
# An excerpt that starts in the middle of a piece gives the network no past; its first frames are not scored.
WARM_UP = 14
# For no family, then each of InstrumentFamily: they make up for how often each sounds.
FAMILY_WEIGHTS = torch.tensor([0, 0.2, 0.5, 1.8, 1.2, 1.8, 1.2])


def load(folder: Path) -> list[Tensor]:
    """Maps every piece of a folder into memory."""
    return [piece for file in sorted(folder.glob("*.examples"))
            for piece in torch.from_file(str(file), size=file.stat().st_size, dtype=torch.uint8)
            .view(-1, ROWS, ROW_BYTES)]


def excerpt(piece: Tensor, place: float) -> tuple[Tensor, Tensor, Tensor]:
    """Returns features, labels (kind, frame, delay, key) and weights (frame, delay, 1) at a place from 0 to 1."""
    start = max(0, round(place * (ROWS - CROP + 60)) - 60)
    features = piece[start:start + CROP, :FEATURES].view(CROP, 3, BINS) / FEATURE_SCALE
    rows = torch.arange(start, start + CROP)[:, None] - torch.tensor(DELAYS)
    labels = piece[:, FEATURES:][rows.clamp(min=0)].view(CROP, len(DELAYS), 4, KEYS).permute(2, 0, 1, 3)
    scored = rows >= 0
    if start > 0:
        scored[:WARM_UP] = False
    # Without this the busy piano pieces would drown out the single lines.
    notes = float(piece[:, FEATURES:FEATURES + KEYS].sum()) / 255 / 2.4
    weight = min(1.8, max(0.8, (60 / (notes + 1)) ** 0.35))
    return features, labels.contiguous().float(), weight * scored[:, :, None]


def losses(outputs: Tensor, labels: Tensor, weights: Tensor) -> Tensor:
    """Returns the losses of onset, sounding with release, loudness and family, per frame."""
    count = len(DELAYS)
    sizes = [count] * 3 + [FAMILIES, len(RELEASE_HEADS)]
    onset, sounding, loudness, logits, release = (part.contiguous() for part in outputs.split(sizes, 1))
    starts, sounds = labels[0] / 255, labels[1] / 255
    onset_loss = (1 + 2 * starts) * functional.softplus(onset) - 3 * starts * onset
    sounding_loss = functional.softplus(sounding) - sounds * sounding
    nearby = sounds[:, RELEASE_HEADS][(torch.arange(CROP) + torch.tensor([[-2], [2]])).clamp(0, CROP - 1)]
    ends = (nearby[0] - nearby[1]).relu()
    release_loss = (functional.softplus(release) - ends * release) * weights[:, RELEASE_HEADS]
    loudness_loss = (labels[2] > 0) * ((loudness - (labels[2] - 128) / 30).square() + 0.04).sqrt()
    family = labels[3][:, -1:]
    chosen = family == torch.arange(1, FAMILIES + 1)[:, None]
    family_loss = -(chosen * logits.log_softmax(1)).sum(1, keepdim=True) * FAMILY_WEIGHTS[family.long()]
    return torch.stack([2 * (weights * onset_loss).sum(), 0.7 * ((weights * sounding_loss).sum() + release_loss.sum()),
                        5 * (weights * loudness_loss).sum(), 1.2 * (weights[:, -1:] * family_loss).sum()]) / CROP
