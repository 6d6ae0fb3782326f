"""What each of the two networks learns from, and the outputs that hold the engine to it."""
import random
import zlib
from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

import dense
import examples
import losses
import notes
import sparse
import weights
from candidates import CandidateNetwork, pick
from taps import BINS, KEYS, LONGEST_LAG

CHECK_FRAMES = 64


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
    def __init__(self) -> None:
        self.network: nn.Module = CandidateNetwork()
        self.kernels = dense.Fast()
        self.pieces: list[Tensor] = []
        check_kernels(self.network, self.check(self.network), self.check(self.network, self.kernels))

    def add(self, shard: Path) -> None:
        self.pieces += examples.load(shard)

    def losses(self, dice: random.Random, count: int) -> Tensor:
        excerpts = [examples.excerpt(dice.choice(self.pieces), dice) for _ in range(count)]
        return torch.stack([losses.of_candidates(self.network(self.kernels, excerpt.features[LONGEST_LAG:]), excerpt)
                            for excerpt in excerpts]).mean(0)

    @staticmethod
    def check(network: nn.Module, kernels: dense.Plain = dense.Plain()) -> Tensor:
        return network(kernels, check_features())


class NoteTask:
    def __init__(self, folder: Path) -> None:
        self.network: nn.Module = notes.NoteNetwork()
        self.kernels = sparse.Fast()
        self.picker_kernels = dense.Fast()
        self.pieces: list[tuple[Tensor, Tensor]] = []
        self.picker = CandidateNetwork()
        weights.load(self.picker, folder / "candidates.weights")
        self.stamp = zlib.crc32((folder / "candidates.weights").read_bytes())
        check_kernels(self.network, self.check(self.network), self.check(self.network, self.kernels))

    def add(self, shard: Path) -> None:
        """Picks the shard's candidates once, and keeps them beside it."""
        pieces, kept = examples.load(shard), shard.with_suffix(f".{self.stamp:08x}.keys")
        if not kept.exists():
            with torch.no_grad():
                picked = [pick(self.picker(self.picker_kernels, examples.features_of(piece))) for piece in pieces]
            torch.save(torch.stack(picked), kept.with_suffix(".partial"))
            kept.with_suffix(".partial").replace(kept)
        self.pieces += zip(pieces, torch.load(kept))

    def losses(self, dice: random.Random, count: int) -> Tensor:
        excerpts, labels = [], []
        for piece, picked in dice.choices(self.pieces, k=count):
            excerpt = examples.excerpt(piece, dice)
            excerpts.append((excerpt.features, picked[excerpt.start:excerpt.start + examples.CROP]))
            labels.append(losses.labels_of(excerpt, excerpts[-1][1]))
        outputs = self.network(self.kernels, notes.gather(self.network.taps, excerpts))
        return losses.of_notes(outputs, torch.cat(labels, 1)) / count

    @staticmethod
    def check(network: nn.Module, kernels: sparse.Plain = sparse.Plain()) -> Tensor:
        """Returns the outputs of the first and the last frame, with candidates that come and go."""
        picked = (torch.arange(CHECK_FRAMES)[:, None] // 3 + torch.arange(KEYS) ** 2) % 11 < 2
        features = functional.pad(check_features(), (0, 0, 0, 0, LONGEST_LAG, 0))
        outputs = network(kernels, notes.gather(network.taps, [(features, picked)]))
        return torch.cat([outputs[:picked[0].sum()], outputs[-picked[-1].sum():]])
