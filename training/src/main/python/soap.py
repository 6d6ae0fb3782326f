"""The SOAP optimiser (Vyas and others, 2024): Adam, in the eigenbasis of each weight matrix's gradients.

It needs far fewer steps than Adam, and for matrices this small it costs next to nothing. PyTorch has none.
"""
from collections.abc import Iterable

import torch
from torch import Tensor

MOMENTUM = 0.93
MEMORY = 0.99
WEIGHT_DECAY = 0.01
REFRESH_STEPS = 10


class Soap:
    def __init__(self, parameters: Iterable[Tensor]) -> None:
        self.parameters = list(parameters)
        self.steps = 0
        self.states: list[dict[str, Tensor]] = [{} for _ in self.parameters]

    @torch.no_grad()
    def step(self, rate: float) -> None:
        """Moves the parameters along their gradients, and clears those."""
        self.steps += 1
        for parameter, state in zip(self.parameters, self.states):
            if parameter.grad is not None:
                direction = self._direction(parameter.grad.view(len(parameter), -1), state)
                parameter.mul_(1 - rate * WEIGHT_DECAY * (parameter.dim() > 1))
                parameter.sub_(direction.view_as(parameter), alpha=rate)
                parameter.grad = None

    def _direction(self, gradient: Tensor, state: dict[str, Tensor]) -> Tensor:
        if not state:
            state.update(mean=torch.zeros_like(gradient), square=torch.zeros_like(gradient))
        for axis, (side, matrix) in enumerate((("left", gradient), ("right", gradient.T))):
            spread = matrix @ matrix.T
            if side not in state:
                state[side] = torch.linalg.eigh(spread.double())[1].flip(1).float()
                state[side + " spread"] = spread
            state[side + " spread"].lerp_(spread, 1 - MEMORY)
            if self.steps % REFRESH_STEPS == 0:
                # One step of power iteration, with the directions kept in order of size.
                turned = state[side + " spread"] @ state[side]
                order = (state[side] * turned).sum(0).argsort(descending=True)
                state[side] = torch.linalg.qr(turned[:, order])[0]
                state["square"] = state["square"].index_select(axis, order)
        left, right = state["left"], state["right"]
        state["mean"].lerp_(gradient, 1 - MOMENTUM)
        state["square"].lerp_((left.T @ gradient @ right).square(), 1 - MEMORY)
        mean = left.T @ state["mean"] @ right / (1 - MOMENTUM ** self.steps)
        size = (state["square"] / (1 - MEMORY ** self.steps)).sqrt() + 1e-8
        return left @ (mean / size).clamp(-3, 3) @ right.T
