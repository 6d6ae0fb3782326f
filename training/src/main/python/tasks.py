"""What each of the networks learns from, and the outputs that hold the engine to it."""
import random
import zlib
from pathlib import Path
from typing import TYPE_CHECKING

import torch
from torch import Tensor, nn
from torch.nn import functional

import dense
import examples
import losses
import notes
import rhythm
import songs
import sparse
import weights
from candidates import CandidateNetwork, pick
from taps import BINS, KEYS, LONGEST_LAG

if TYPE_CHECKING:
    from notation.task import NotationTask

CHECK_FRAMES = 64
LATEST_START = 150
# For the accompaniment, the melody and the bass, the weight of each loss of `losses.of_notes`.
PART_WEIGHTS = torch.tensor([[0.3, 0.3, 0.4, 0.3, 0, 0], [1.2, 2, 6, 0.7, 0.3, 0], [1, 1, 2.5, 0.7, 0, 0]])


def check_features() -> Tensor:
    """NetworkTest.java makes the same."""
    places = torch.arange(CHECK_FRAMES * 3 * BINS)
    return (places * places % 251 / 200).view(CHECK_FRAMES, 3, BINS)


def check_kernels(network: nn.Module, plain: Tensor, fast: Tensor) -> None:
    """Raises unless the outputs of the C kernels have the gradients of PyTorch's."""
    parameters = list(network.parameters())
    for right, quick in zip(*(torch.autograd.grad(x.square().sum(), parameters) for x in (plain, fast))):
        if (right - quick).norm() > 0.01 * right.norm():
            raise SystemExit("the C kernels disagree with PyTorch")


class CandidateTask:
    def __init__(self, band: bool) -> None:
        self.network: nn.Module = CandidateNetwork()
        self.row_bytes = songs.SONG_BYTES if band else examples.ROW_BYTES
        # Much of an accompaniment is buried, and looking for all of it would cost too many candidates.
        self.parts = dict(zip(songs.PARTS, (0.2, 2.0, 1.5))) if band else {0: 1.0}
        self.kernels = dense.Fast()
        self.pieces: list[Tensor] = []
        check_kernels(self.network, self.check(self.network), self.check(self.network, self.kernels))

    def add(self, shard: Path) -> None:
        self.pieces += examples.load(shard, self.row_bytes)

    def losses(self, dice: random.Random, count: int, step: int) -> Tensor:
        excerpts = [examples.excerpt(dice.choice(self.pieces), dice) for _ in range(count)]
        return torch.stack([losses.of_candidates(self.network(self.kernels, excerpt.features[LONGEST_LAG:]), excerpt,
                                                 self.parts) for excerpt in excerpts]).mean(0)

    @staticmethod
    def check(network: nn.Module, kernels: dense.Plain = dense.Plain()) -> Tensor:
        return network(kernels, check_features())


class NoteTask:
    def __init__(self, band: bool, picker: Path) -> None:
        self.band = band
        self.network: nn.Module = notes.network(band)
        self.kernels = sparse.Fast()
        self.picker_kernels = dense.Fast()
        self.pieces: list[tuple[Tensor, Tensor]] = []
        self.picker = CandidateNetwork()
        weights.load(self.picker, picker)
        self.stamp = zlib.crc32(picker.read_bytes())
        check_kernels(self.network, self.check(self.network), self.check(self.network, self.kernels))

    def add(self, shard: Path) -> None:
        """Picks the shard's candidates once, and keeps them beside it."""
        pieces = examples.load(shard, songs.SONG_BYTES if self.band else examples.ROW_BYTES)
        kept = shard.with_suffix(f".{self.stamp:08x}.keys")
        if not kept.exists():
            with torch.no_grad():
                picked = [pick(self.picker(self.picker_kernels, examples.features_of(piece))) for piece in pieces]
            torch.save(torch.stack(picked), kept.with_suffix(".partial"))
            kept.with_suffix(".partial").replace(kept)
        self.pieces += zip(pieces, torch.load(kept))

    def losses(self, dice: random.Random, count: int, step: int) -> Tensor:
        chosen = []
        for piece, picked in dice.choices(self.pieces, k=count):
            excerpt = examples.excerpt(piece, dice)
            chosen.append((excerpt, picked[excerpt.start:excerpt.start + examples.CROP]))
        items = notes.gather(self.network.taps, [(excerpt.features, picked) for excerpt, picked in chosen])
        outputs = self.network(self.kernels, items).split(sum(notes.OUTPUTS.values()), 1)
        parts = torch.stack([losses.of_notes(own, torch.cat([losses.labels_of(*one, shift) for one in chosen], 1))
                             for own, shift in zip(outputs, songs.PARTS)]) / count
        if not self.band:
            return parts[0]
        contour = losses.of_contour(outputs[-1], torch.cat([losses.contour_of(*one) for one in chosen])) / count
        return torch.cat([(PART_WEIGHTS * parts).sum(1), contour])

    @staticmethod
    def check(network: nn.Module, kernels: sparse.Plain = sparse.Plain()) -> Tensor:
        """Returns the outputs of the first and the last frame, with candidates that come and go."""
        picked = (torch.arange(CHECK_FRAMES)[:, None] // 3 + torch.arange(KEYS) ** 2) % 11 < 2
        features = functional.pad(check_features(), (0, 0, 0, 0, LONGEST_LAG, 0))
        outputs = network(kernels, notes.gather(network.taps, [(features, picked)]))
        return torch.cat([outputs[:picked[0].sum()], outputs[-picked[-1].sum():]])


class RhythmTask:
    def __init__(self) -> None:
        self.network: nn.Module = rhythm.network()
        self.kernels = sparse.Fast()
        self.pieces: list[Tensor] = []
        check_kernels(self.network, self.check(self.network), self.check(self.network, self.kernels))

    def add(self, shard: Path) -> None:
        self.pieces += rhythm.load(shard)

    def losses(self, dice: random.Random, count: int, step: int) -> Tensor:
        # A file may start in the middle of the music.
        start = dice.choice([0, dice.randrange(LATEST_START)])
        pieces = [rhythm.retimed(piece, dice)[start:] for piece in dice.choices(self.pieces, k=count)]
        pieces = [piece[:min(map(len, pieces))] for piece in pieces]
        items = rhythm.items_of(torch.stack([rhythm.coloured(piece, dice) for piece in pieces]))
        return rhythm.losses(self.network(self.kernels, items), torch.stack(pieces))

    @staticmethod
    def check(network: nn.Module, kernels: sparse.Plain = sparse.Plain()) -> Tensor:
        return network(kernels, rhythm.items_of(check_features().flatten(1)[None, :, :len(network.taps)]))


def create(name: str, folder: Path) -> "CandidateTask | NoteTask | RhythmTask | NotationTask":
    """A note network needs its candidate network's weights in the folder."""
    band = name.startswith("band-")
    if name.endswith("notes"):
        return NoteTask(band, folder / f"{name.removesuffix('notes')}candidates.weights")
    if name == "notation":
        from notation.task import NotationTask  # It alone needs NumPy and SciPy.
        return NotationTask()
    return RhythmTask() if name == "rhythm" else CandidateTask(band)
