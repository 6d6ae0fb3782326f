"""The network and its losses. NotationNetwork.java and EndModel.java run the same."""
import numpy as np
import torch
from torch import Tensor, nn
from torch.nn.functional import cross_entropy, relu

from .bars import RANKS, SHAPE_OF, SHAPES, VALUES
from .features import hats
from .lessons import ATTACKS, END_LEVELS, RATIOS, ROLES, SHARES, SPANS, UNKNOWN, Lesson
from .pieces import METRES

NOTE, STATE, LAYERS = 48, 96, 3
PERIODS = 24
ATTACK_HEADS = dict(evidence=len(SHAPES) * RANKS, rank=RANKS, ratio=len(RATIOS) + 1, tempo=len(METRES) * PERIODS)
NOTE_HEADS = dict(staff=2, span=SPANS, share=len(SHARES), value=len(VALUES), level=END_LEVELS, cues=4)
# A passage weighs as much as so many of its attacks.
WITNESSES = 8
DROPOUT = 0.1


class Network(nn.Module):
    """An attack is its lowest, highest and mean note. LSTMs read the attacks in both directions."""

    def __init__(self, note_features: int, attack_features: int) -> None:
        super().__init__()
        self.note = nn.Linear(note_features, NOTE)
        self.attack = nn.Linear(3 * NOTE + attack_features, 2 * STATE)
        self.memory = nn.ModuleList(nn.LSTM(2 * STATE, STATE, batch_first=True, bidirectional=True)
                                    for _ in range(LAYERS))
        self.attack_out = nn.Linear(2 * STATE, sum(ATTACK_HEADS.values()))
        self.context = nn.Linear(2 * STATE, 128)
        self.detail = nn.Linear(note_features, 128)
        self.mix = nn.Linear(128, 64)
        self.note_out = nn.Linear(64, sum(NOTE_HEADS.values()))
        self.role = nn.Linear(2 * STATE + note_features, 64)
        self.role_out = nn.Linear(64, ROLES)

    def forward(self, batch: dict[str, Tensor], length: int,
                dropping: torch.Generator | None = None) -> dict[str, Tensor]:
        """Reads so many attacks at a time. In training, a generator picks the channels to drop."""
        notes, attack = batch["notes"], batch["attack"]
        sizes, each = torch.bincount(attack), relu(self.note(notes)).float()
        last = sizes.cumsum(0) - 1
        mean = torch.zeros(len(sizes), NOTE).index_add(0, attack, each) / sizes[:, None]
        outer = [each.index_select(0, index) for index in (last - sizes + 1, last)]
        state = relu(self.attack(torch.cat([*outer, mean, batch["attacks"]], 1))).view(-1, length, 2 * STATE)
        for layer in self.memory:
            state = state + layer(state)[0]
        if dropping is not None:
            state = state * (torch.rand(len(state), 1, 2 * STATE, generator=dropping) > DROPOUT) / (1 - DROPOUT)
        state = state.flatten(0, 1)
        hidden = relu(self.context(state).float().index_select(0, attack) + self.detail(notes))
        logits = (*self.attack_out(state).float().split(list(ATTACK_HEADS.values()), 1),
                  *self.note_out(relu(self.mix(hidden))).float().split(list(NOTE_HEADS.values()), 1))
        roles = self.role_out(relu(self.role(torch.cat([state.float().index_select(0, attack), notes], 1))))
        return dict(zip([*ATTACK_HEADS, *NOTE_HEADS], logits), role=roles.float())


def ends(logits: dict[str, Tensor], batch: dict[str, Tensor]) -> Tensor:
    """Rates each end of a note: by how it is written, and by what its hand plays there and before."""
    attack, hands = batch["attack"], logits["staff"].detach().softmax(1)
    playing = torch.zeros(int(attack[-1]) + 1 + SPANS, 2).scatter_reduce(
        0, attack[:, None].expand(-1, 2), hands, "amax")
    same = (playing[attack[:, None] + torch.arange(1, SPANS + 1)] * hands[:, None]).sum(2)
    cues = torch.stack([same, batch["near"].float()], 2)
    passed = ((cues.cumsum(1) - cues).clamp(max=1.5) * logits["cues"][:, None, :2]).sum(2)
    met = (cues * logits["cues"][:, None, 2:]).sum(2)
    fit = ((logits["span"] + passed)[:, :, None] + logits["share"][:, None]
           + met[:, :, None] * torch.from_numpy(SHARES == 1))
    values = torch.cat([torch.full((len(attack), 1), -30.0), logits["value"][:, 1:]], 1)
    spellings = batch["spellings"].long()
    return fit.flatten(1) + values.gather(1, spellings >> 2) + logits["level"].gather(1, spellings & 3)


def gathered(lessons: list[Lesson]) -> dict[str, Tensor]:
    batch = {name: np.concatenate([one[name] for one in lessons]) for name in lessons[0]}
    batch["attack"] = np.concatenate([one["attack"] + i * ATTACKS for i, one in enumerate(lessons)])
    periods = hats(4 * np.log2(batch["beats"].ravel()) + 12, PERIODS).astype(np.float32)
    batch["periods"] = periods.reshape(len(lessons), -1, PERIODS)
    return {name: torch.from_numpy(values) for name, values in batch.items()}


def losses(logits: dict[str, Tensor], batch: dict[str, Tensor], length: int = ATTACKS) -> dict[str, Tensor]:
    logits = dict(logits, end=ends(logits, batch))
    result = {name: cross_entropy(logits[name], batch[name], ignore_index=UNKNOWN, reduction="sum") / len(batch[name])
              for name in ("rank", "ratio", "staff", "end", "role")}
    count, pieces = len(batch["metre"]), ATTACKS // length
    # For each piece of each lesson, the log probability of each metre at each tempo.
    tempo = logits["tempo"].view(count, pieces, length, -1).mean(2).log_softmax(2).view(count, pieces, -1, PERIODS)
    result["tempo"] = -(tempo[torch.arange(count), :, batch["metre"]] * batch["periods"][:, :1]).sum(2).mean()
    shapes = torch.einsum("bpmt,ms->bpst", tempo.exp(), torch.eye(len(SHAPES))[SHAPE_OF])
    prior = torch.einsum("bpst,brt->bpsr", shapes, batch["periods"]).gather(
        2, batch["shapes"][:, None, None].expand(-1, pieces, -1, -1))[:, :, 0]
    evidence = logits["evidence"].view(count, ATTACKS, -1).gather(2, batch["readings"].long().transpose(1, 2))
    verdict = (prior + 1e-6).log() / 2 + WITNESSES * evidence.view(count, pieces, length, -1).mean(2)
    result["reading"] = -verdict.log_softmax(2)[:, :, 0].mean()
    result["right"] = (verdict.argmax(2) == 0).float().mean()
    return result
