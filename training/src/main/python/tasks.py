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
import scenes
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
# How bad it is to miss a note of each. Much of an accompaniment is buried, and would cost too many candidates.
WANTED_PARTS = 0.2, 2.0, 1.5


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


def pieces_of(shard: Path) -> tuple[bool, Tensor]:
    """Returns whether a shard holds songs, which its folder tells, and its pieces."""
    song = shard.parent.name == "songs"
    return song, examples.load(shard, songs.SONG_BYTES if song else examples.ROW_BYTES)


class CandidateTask:
    def __init__(self) -> None:
        self.network: nn.Module = CandidateNetwork()
        self.kernels = dense.Fast()
        # Those of instruments, and those of songs.
        self.pieces: tuple[list[Tensor], list[Tensor]] = [], []
        check_kernels(self.network, self.check(self.network), self.check(self.network, self.kernels))

    def add(self, shard: Path) -> None:
        song, pieces = pieces_of(shard)
        self.pieces[song].extend(pieces)

    def losses(self, dice: random.Random, count: int, step: int, half: int) -> Tensor:
        excerpts = [examples.excerpt(dice.choice(self.pieces[half]), dice) for _ in range(count)]
        parts = dict(zip(songs.PARTS, WANTED_PARTS)) if half else {0: 1.0}
        return torch.stack([losses.of_candidates(self.network(self.kernels, excerpt.features[LONGEST_LAG:]), excerpt,
                                                 parts) for excerpt in excerpts]).mean(0)

    @staticmethod
    def check(network: nn.Module, kernels: dense.Plain = dense.Plain()) -> Tensor:
        return network(kernels, check_features())


class NoteTask:
    """One half of each batch is of songs. The other is of instruments, which cost less, and so has more excerpts."""

    def __init__(self, picker: Path) -> None:
        self.network: nn.Module = notes.network()
        self.kernels = sparse.Fast()
        self.picker_kernels = dense.Fast()
        self.pieces: tuple[list[tuple[Tensor, Tensor]], list[tuple[Tensor, Tensor]]] = [], []
        self.picker = CandidateNetwork()
        weights.load(self.picker, picker)
        self.stamp = zlib.crc32(picker.read_bytes())
        check_kernels(self.network, self.check(self.network), self.check(self.network, self.kernels))

    def add(self, shard: Path) -> None:
        """Picks the shard's candidates once, and keeps them beside it."""
        song, pieces = pieces_of(shard)
        kept = shard.with_suffix(f".{self.stamp:08x}.keys")
        if not kept.exists():
            with torch.no_grad():
                picked = [pick(self.picker(self.picker_kernels, examples.features_of(piece))) for piece in pieces]
            torch.save(torch.stack(picked), kept.with_suffix(".partial"))
            kept.with_suffix(".partial").replace(kept)
        self.pieces[song].extend(zip(pieces, torch.load(kept)))

    def losses(self, dice: random.Random, count: int, step: int, half: int) -> Tensor:
        """Returns those of all notes (6), of a song's parts (3) and contour (2), and of the scene."""
        chosen = []
        for piece, picked in dice.choices(self.pieces[half], k=count if half else count * 3 // 2):
            excerpt = examples.excerpt(piece, dice)
            chosen.append((excerpt, picked[excerpt.start:excerpt.start + examples.CROP]))
        items = notes.gather(self.network.taps, [(excerpt.features, picked) for excerpt, picked in chosen])
        together, *parts, contour, scene = self.network(self.kernels, items).split(notes.HEADS, 1)

        def of_notes(outputs: Tensor, shift: int) -> Tensor:
            return losses.of_notes(outputs, torch.cat([losses.labels_of(*one, shift) for one in chosen], 1))

        if half:
            own = [torch.zeros(6), (PART_WEIGHTS * torch.stack([*map(of_notes, parts, songs.PARTS)])).sum(1),
                   losses.of_contour(contour, torch.cat([losses.contour_of(*one) for one in chosen]))]
        else:
            own = [of_notes(together, 0), torch.zeros(5)]
        labels = torch.cat([scenes.labels_of(*one, bool(half)) for one in chosen], 1)
        return torch.cat([*own, scenes.loss(scene, labels)]) / count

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

    def losses(self, dice: random.Random, count: int, step: int, half: int) -> Tensor:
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
    """The note network needs the candidate network's weights in the folder."""
    if name == "notes":
        return NoteTask(folder / "candidates.weights")
    if name == "notation":
        from notation.task import NotationTask  # It alone needs NumPy and SciPy.
        return NotationTask()
    return RhythmTask() if name == "rhythm" else CandidateTask()
