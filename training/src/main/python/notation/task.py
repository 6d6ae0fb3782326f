"""What the score's network learns from, and the outputs that hold NotationNetwork.java to it."""
import pickle
import random
from functools import lru_cache
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

import soap
from .bars import RANKS
from .features import features
from .lessons import ATTACKS, Lesson, labels, lesson, performance
from .network import Network, ends, gathered, losses
from .pieces import AT, BAR_LENGTH, BEAT_LENGTH, IN_BAR, MARKS, METRE, PITCH
from .player import OFFSET, ONSET, VELOCITY
from .shelves import Shelf

# Now and then a lesson is cut into short pieces, since some inputs are short.
LENGTHS = [ATTACKS] * 4 + [80, ATTACKS, 40, ATTACKS, ATTACKS, 16]
LOSS_WEIGHTS = dict(rank=1, ratio=1, tempo=0.15, reading=0.3, staff=4, end=1.5, role=4)
# Making a lesson takes as long as learning it, so a step makes only a few, and draws from the latest.
NEW_LESSONS, LATEST_LESSONS, FIRST_LESSONS = 4, 1500, 300
KEPT_BACK = 20
# Without these instructions, bfloat16 is far slower than float32.
HALF_PRECISION = bool(torch.cpu._is_avx512_bf16_supported())


class NotationTask:
    def __init__(self) -> None:
        soap.REFRESH_STEPS = 30
        torch.set_float32_matmul_precision("medium")
        self.shelves: dict[str, Shelf] = {}
        self.kept: dict[str, Shelf] = {}
        self.lesson = lru_cache(2 * LATEST_LESSONS)(lambda i: lesson(self.shelves, np.random.default_rng([2, i])))
        self.unseen: list[Lesson] = []
        sample = lesson({}, np.random.default_rng(0))
        self.network: nn.Module = Network(sample["notes"].shape[1], sample["attacks"].shape[1])

    def add(self, shard: Path) -> None:
        """Takes a collection of scores that import_scores.py has read, and keeps every twentieth piece back."""
        pieces = pickle.loads(shard.read_bytes())
        self.kept[shard.stem] = Shelf(pieces[::KEPT_BACK])
        self.shelves[shard.stem] = Shelf(piece for i, piece in enumerate(pieces) if i % KEPT_BACK)

    def losses(self, dice: random.Random, count: int, step: int, half: int) -> Tensor:
        made = min(2 * count * (step + 1), FIRST_LESSONS + NEW_LESSONS * step)
        batch = gathered([self.lesson(i) for i in dice.sample(range(max(0, made - LATEST_LESSONS), made), count)])
        length = LENGTHS[step % len(LENGTHS)]
        with torch.autocast("cpu", enabled=HALF_PRECISION):
            logits = self.network(batch, length, torch.Generator().manual_seed(dice.getrandbits(32)))
        found = losses(logits, batch, length)
        return torch.stack([weight * found[name] for name, weight in LOSS_WEIGHTS.items()])

    def check(self, network: nn.Module) -> Tensor:
        """For NotationOddsTest. A row for each note: onset, offset, pitch, velocity, the number of its attack, the odds
        of a downbeat and of the left hand, the evidence for a sixteenth of 9/8, the odds of ending at the next
        attack if all were eighths in 4/4, and those of an earlier attack's place. Then one for each press of the pedal,
        whose velocity is 0."""
        self.report(network)
        dice, pedal = np.random.default_rng(3), np.zeros((0, 2))
        while len(pedal) < 10:
            notes, attack, pedal, _ = performance(self.kept, dice)
        notes[:, VELOCITY], notes[:, MARKS] = notes[:, VELOCITY].clip(1, 127).round(), 0
        notes[:, AT], notes[:, IN_BAR] = attack / 2, attack / 2 % 4
        notes[:, [BAR_LENGTH, BEAT_LENGTH, METRE]] = 4, 1, 2
        # The times are those that the file can hold.
        played = notes[:, [ONSET, OFFSET, PITCH, VELOCITY]].astype(np.float32).astype(float)
        pedal = pedal.astype(np.float32).astype(float)
        heard = features(attack, played[:, 0], played[:, 1], played[:, 2].astype(int), played[:, 3], pedal, True)
        batch = gathered([dict(labels(notes, attack), notes=heard[0].astype(np.float32),
                               attacks=heard[1].astype(np.float32), attack=attack)])
        torch.set_float32_matmul_precision("highest")
        logits = network(batch, ATTACKS)
        torch.set_float32_matmul_precision("medium")
        rows = np.c_[played, attack, logits["rank"].softmax(1)[attack, 0], logits["staff"].softmax(1)[:, 1],
                     logits["evidence"][attack, 4 * RANKS + 6], ends(logits, batch).softmax(1)[:, 0],
                     logits["role"].softmax(1)[:, 1]]
        return torch.from_numpy(np.r_[rows, np.pad(pedal, ((0, 0), (0, 8)))])

    def report(self, network: nn.Module) -> None:
        """Prints the losses on the pieces that were kept back."""
        if any(shelf.passages for shelf in self.kept.values()):
            self.unseen = self.unseen or [lesson(self.kept, np.random.default_rng([1, i])) for i in range(100)]
            batch = gathered(self.unseen)
            with torch.autocast("cpu", enabled=HALF_PRECISION):
                logits = network(batch, ATTACKS)
            print("kept back:", *(f"{name} {loss:.3f}" for name, loss in losses(logits, batch).items()))
