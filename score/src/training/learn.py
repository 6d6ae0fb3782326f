"""Teaches the score's network metre, rhythm, hands and note values. See docs/score.md."""
import argparse
import pickle
import struct
import time
from collections import deque
from pathlib import Path

import numpy as np
import torch
from soap import Soap
from torch import Tensor, nn
from torch.nn.functional import cross_entropy, relu

from features import features, hats
from lessons import ATTACK_HEADS, ATTACKS, NOTE_HEADS, PERIODS, Lesson, lesson
from pieces import PITCH, read
from player import OFFSET, ONSET, VELOCITY

VERSION = 1
NOTE, STATE = 40, 80
# Now and then a lesson is cut into short pieces, since some inputs are short.
LENGTHS = [ATTACKS] * 6 + [48, ATTACKS, ATTACKS, 16]
LOSS_WEIGHTS = dict(level=2, joined=1, ratio=0.7, metre=0.5, beat=0.3, bar=0.4, staff=1.5, span=1, share=0.7)


class Network(nn.Module):
    """An attack is its lowest, highest and mean note. Two LSTMs read the attacks in both directions."""

    def __init__(self, note_features: int, attack_features: int) -> None:
        super().__init__()
        self.note = nn.Linear(note_features, NOTE)
        self.attack = nn.Linear(3 * NOTE + attack_features, STATE)
        self.memory = nn.LSTM(STATE, STATE, 2, batch_first=True, bidirectional=True)
        self.attack_out = nn.Linear(2 * STATE, sum(ATTACK_HEADS.values()))
        self.context = nn.Linear(2 * STATE, 96)
        self.detail = nn.Linear(note_features, 96)
        self.mix = nn.Linear(96, 64)
        self.note_out = nn.Linear(64, sum(NOTE_HEADS.values()))

    def forward(self, notes: Tensor, attacks: Tensor, attack: Tensor, length: int) -> tuple[Tensor, Tensor]:
        sizes, each = torch.bincount(attack), relu(self.note(notes))
        last = sizes.cumsum(0) - 1
        mean = torch.zeros(len(sizes), NOTE).index_add(0, attack, each) / sizes[:, None]
        heard = relu(self.attack(torch.cat([each[last - sizes + 1], each[last], mean, attacks], 1)))
        state = self.memory(heard.view(-1, length, STATE))[0].flatten(0, 1)
        hidden = relu(self.context(state)[attack] + self.detail(notes))
        return self.attack_out(state), self.note_out(relu(self.mix(hidden)))


def run(network: Network, batch: list[Lesson], length: int = ATTACKS) -> tuple[Tensor, Tensor]:
    notes, attacks = (torch.from_numpy(np.vstack([one[name] for one in batch])).float()
                      for name in ("notes", "attacks"))
    attack = np.concatenate([one["attack"] + i * ATTACKS for i, one in enumerate(batch)])
    return network(notes, attacks, torch.from_numpy(attack), length)


def losses(network: Network, batch: list[Lesson], length: int = ATTACKS) -> dict[str, Tensor]:
    result = {}
    for heads, outputs in zip((ATTACK_HEADS, NOTE_HEADS), run(network, batch, length)):
        for name, logits in zip(heads, outputs.split(list(heads.values()), 1)):
            truth = np.concatenate([one[name] for one in batch])
            shared = name in ("beat", "bar")
            target = torch.from_numpy(hats(truth, PERIODS)).float() if shared else torch.from_numpy(truth).long()
            result[name] = cross_entropy(logits, target, reduction="sum") / len(truth)
    return result


@torch.no_grad()
def export(network: Network, example: Lesson, work: Path) -> None:
    """After the version, each matrix is its rows, columns and scale, then shorts. The check is for Java's test."""
    copy = pickle.loads(pickle.dumps(network))
    with open(work / "notation.weights", "wb") as file:
        file.write(struct.pack(">i", VERSION))
        for matrix in copy.parameters():
            scale = float(matrix.abs().max()) / 2047
            steps = (matrix / scale).round()
            matrix.copy_(steps * scale)
            file.write(struct.pack(">iif", len(matrix), matrix[0].numel(), scale)
                       + steps.numpy().astype(">i2").tobytes())
    attack, played = example["attack"], example["played"][:, [ONSET, OFFSET, PITCH, VELOCITY]].round(6)
    played[:, 3] = played[:, 3].clip(1, 127).round()
    notes, attacks = features(attack, played[:, 0], played[:, 1], played[:, 2].astype(int), played[:, 3])
    of_attacks, of_notes = run(copy, [dict(notes=notes, attacks=attacks, attack=attack)])
    odds = np.c_[of_attacks[:, :6].softmax(1)[attack, 0], of_notes[:, :2].softmax(1)[:, 1]]
    np.savetxt(work / "notation.check", np.c_[played, odds], "%.6f %.6f %d %d %.4f %.4f")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("lieder", "quartets", "work"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--steps", type=int, default=6600)
    options = parser.parse_args()
    work, cache, checkpoint = options.work, options.work / "scores.pickle", options.work / "checkpoint.pickle"
    work.mkdir(parents=True, exist_ok=True)
    if not cache.exists():
        cache.write_bytes(pickle.dumps([[read(f) for f in sorted(d.rglob("*.mxl"))]
                                        for d in (options.lieder, options.quartets)]))
    songs, quartets = ([piece for piece in pieces if len(piece)] for pieces in pickle.loads(cache.read_bytes()))
    # Every twentieth piece is kept back.
    unseen = [lesson(songs[::20], quartets[::20], np.random.default_rng([1, i])) for i in range(128)]
    songs, quartets = ([piece for i, piece in enumerate(pieces) if i % 20] for pieces in (songs, quartets))
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    network = Network(unseen[0]["notes"].shape[1], unseen[0]["attacks"].shape[1])
    optimiser = Soap(network.parameters())
    if checkpoint.exists():
        network, optimiser = pickle.loads(checkpoint.read_bytes())
    optimiser.parameters = list(network.parameters())
    recent: deque[Lesson] = deque(maxlen=1500)
    while (step := optimiser.steps + 1) <= options.steps:
        dice = np.random.default_rng([2, step])
        # Making a lesson takes as long as learning it, so each is used about three times.
        recent.extend(lesson(songs, quartets, dice) for _ in range(4 if len(recent) > 200 else 12))
        found = losses(network, [recent[i] for i in dice.choice(len(recent), 12, replace=False)],
                       LENGTHS[step % len(LENGTHS)])
        torch.stack([LOSS_WEIGHTS[name] * loss for name, loss in found.items()]).sum().backward()
        nn.utils.clip_grad_norm_(network.parameters(), 2)
        optimiser.step(0.004 * min(1, step / 50, 0.02 + 2.5 * (1 - step / options.steps)))
        if step % 200 == 0 or step == options.steps:
            with torch.no_grad():
                print(f"{time.process_time():.0f} s", step,
                      *(f"{name} {loss:.3f}" for name, loss in losses(network, unseen).items()), flush=True)
            checkpoint.write_bytes(pickle.dumps((network, optimiser)))
    export(network, unseen[0], work)


if __name__ == "__main__":
    main()
