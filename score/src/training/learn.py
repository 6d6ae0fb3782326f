"""Teaches the score's network metre, rhythm, hands and note values. See docs/score.md."""
import argparse
import pickle
import struct
import time
from collections import deque
from copy import deepcopy
from pathlib import Path

import numpy as np
import soap
import torch
from torch import nn

from bars import RANKS
from features import features
from lessons import ATTACKS, Lesson, labels, lesson, performance
from notation_network import Network, ends, gathered, losses
from pieces import AT, BAR_LENGTH, BEAT_LENGTH, IN_BAR, MARKS, METRE, PITCH
from player import OFFSET, ONSET, VELOCITY
from shelves import Shelf, read_library

VERSION = 2
BATCH = 20
# Now and then a lesson is cut into short pieces, since some inputs are short.
LENGTHS = [ATTACKS] * 4 + [80, ATTACKS, 40, ATTACKS, ATTACKS, 16]
LOSS_WEIGHTS = dict(rank=1, ratio=1, tempo=0.15, reading=0.3, staff=4, end=1.5)


@torch.no_grad()
def export(network: Network, file: Path) -> Network:
    """After the version, each matrix is its rows and columns, then for each row a scale and bytes. Returns what a
    reader of the file has."""
    rounded = deepcopy(network).eval()
    with open(file, "wb") as out:
        out.write(struct.pack(">i", VERSION))
        for parameter in rounded.parameters():
            matrix = parameter.view(-1, parameter.shape[-1])
            out.write(struct.pack(">ii", *matrix.shape))
            for row in matrix:
                scale = float(row.abs().max()) / 127
                out.write(struct.pack(">f", scale) + row.div_(scale).round_().numpy().astype("i1").tobytes())
                row.mul_(scale)
    return rounded


@torch.no_grad()
def write_check(network: Network, shelves: dict[str, Shelf], file: Path) -> None:
    """For NotationOddsTest: the presses of the pedal, then each note with the number of its attack, the odds of a
    downbeat and of the left hand, the evidence for a sixteenth of 9/8, and the odds of ending at the next attack if
    all were eighths in 4/4."""
    dice, pedal = np.random.default_rng(3), np.zeros((0, 2))
    while len(pedal) < 10:
        notes, attack, pedal, _ = performance(shelves, dice)
    notes[:, VELOCITY], notes[:, MARKS] = notes[:, VELOCITY].clip(1, 127).round(), 0
    notes[:, AT], notes[:, IN_BAR], notes[:, [BAR_LENGTH, BEAT_LENGTH, METRE]] = attack / 2, attack / 2 % 4, (4, 1, 2)
    played, pedal = notes[:, [ONSET, OFFSET, PITCH, VELOCITY]].round(6), pedal.round(6)
    heard = features(attack, played[:, 0], played[:, 1], played[:, 2].astype(int), played[:, 3], pedal, True)
    batch = gathered([dict(labels(notes, attack), notes=heard[0].astype(np.float32),
                           attacks=heard[1].astype(np.float32), attack=attack)])
    torch.set_float32_matmul_precision("highest")
    logits = network(batch, ATTACKS)
    with open(file, "w") as out:
        np.savetxt(out, pedal, "%.6f")
        np.savetxt(out, np.c_[played, attack, logits["rank"].softmax(1)[attack, 0], logits["staff"].softmax(1)[:, 1],
                              logits["evidence"][attack, 4 * RANKS + 6], ends(logits, batch).softmax(1)[:, 0]],
                   "%.6f %.6f %d %d %d" + " %.4f" * 4)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scores", type=Path, help="the folder into which the collections were cloned")
    parser.add_argument("work", type=Path)
    parser.add_argument("--steps", type=int, default=7000)
    options = parser.parse_args()
    work, cache, checkpoint = options.work, options.work / "scores.pickle", options.work / "checkpoint.pickle"
    work.mkdir(parents=True, exist_ok=True)
    if not cache.exists():
        cache.write_bytes(pickle.dumps(read_library(options.scores)))
    library = pickle.loads(cache.read_bytes())
    # Every twentieth piece is kept back.
    kept = {name: Shelf(pieces[::20]) for name, pieces in library.items()}
    shelves = {name: Shelf(piece for i, piece in enumerate(pieces) if i % 20) for name, pieces in library.items()}
    del library
    unseen = gathered([lesson(kept, np.random.default_rng([1, i])) for i in range(100)])
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.set_float32_matmul_precision("medium")
    soap.REFRESH_STEPS = 30
    torch.manual_seed(1)
    network = Network(unseen["notes"].shape[1], unseen["attacks"].shape[1])
    optimiser = soap.Soap(network.parameters())
    if checkpoint.exists():
        network, optimiser = pickle.loads(checkpoint.read_bytes())
    optimiser.parameters = list(network.parameters())
    recent: deque[Lesson] = deque(maxlen=1500)
    while (step := optimiser.steps + 1) <= options.steps:
        dice, length = np.random.default_rng([2, step]), LENGTHS[step % len(LENGTHS)]
        # Making a lesson takes as long as learning it, so each is used about five times.
        recent.extend(lesson(shelves, dice) for _ in range(4 if len(recent) > 300 else BATCH))
        batch = gathered([recent[i] for i in dice.choice(len(recent), BATCH, replace=False)])
        with torch.autocast("cpu"):
            logits = network.train()(batch, length)
        found = losses(logits, batch, length)
        torch.stack([weight * found[name] for name, weight in LOSS_WEIGHTS.items()]).sum().backward()
        nn.utils.clip_grad_norm_(network.parameters(), 2)
        optimiser.step(0.003 * min(1, step / 50, 0.02 + 1.5 * (1 - step / options.steps)))
        if step % 200 == 0 or step == options.steps:
            with torch.no_grad(), torch.autocast("cpu"):
                logits = network.eval()(unseen, ATTACKS)
            print(f"{time.process_time():.0f} s", step,
                  *(f"{name} {loss:.3f}" for name, loss in losses(logits, unseen).items()), flush=True)
            checkpoint.write_bytes(pickle.dumps((network, optimiser)))
    write_check(export(network, work / "notation.weights"), kept, work / "notation.check")


if __name__ == "__main__":
    main()
