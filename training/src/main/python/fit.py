"""Fits the network to a folder of examples. Run again with the same arguments, it goes on from its checkpoint."""
import argparse
import copy
import random
import time
from pathlib import Path

import torch
from torch import Tensor

import examples
import weights
from network import Network
from soap import Soap

EXCERPTS_PER_STEP = 3
WARM_UP_STEPS = 60
CHECKPOINT_STEPS = 100
AVERAGING = 0.01


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("examples", type=Path)
    parser.add_argument("output", type=Path, help="the folder for the checkpoint and the weights")
    parser.add_argument("--steps", type=int, required=True, help="the step to stop at")
    parser.add_argument("--cool", type=int, default=0, help="lower the rate to zero over this many last steps")
    parser.add_argument("--rate", type=float, default=4e-3)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", type=int, default=1)
    return parser.parse_args()


def main() -> None:
    options = arguments()
    torch.set_num_threads(options.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(options.seed)
    network = Network()
    average = copy.deepcopy(network)
    optimiser = Soap(network.parameters())
    options.output.mkdir(parents=True, exist_ok=True)
    checkpoint = options.output / "checkpoint.pt"
    if checkpoint.exists():
        current, averaged, optimiser.steps, optimiser.states = torch.load(checkpoint)
        network.load_state_dict(current)
        average.load_state_dict(averaged)
    pieces = examples.load(options.examples)
    if not pieces:
        raise SystemExit(f"{options.examples}: holds no examples")

    def losses(features: Tensor, labels: Tensor, scored: Tensor) -> Tensor:
        return examples.losses(network(features), labels, scored)

    compiled = torch.compile(losses, dynamic=False)
    totals, began = torch.zeros(4), time.time()
    while optimiser.steps < options.steps:
        step = optimiser.steps
        dice = random.Random(f"{options.seed} {step}")
        for _ in range(EXCERPTS_PER_STEP):
            parts = compiled(*examples.excerpt(dice.choice(pieces), dice.random())) / EXCERPTS_PER_STEP
            parts.sum().backward()
            totals += parts.detach()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 12, error_if_nonfinite=True)
        optimiser.step(options.rate * min(1, (step + 1) / WARM_UP_STEPS, (options.steps - step) / max(1, options.cool)))
        with torch.no_grad():
            for mean, parameter in zip(average.parameters(), network.parameters()):
                mean.lerp_(parameter, max(AVERAGING, 1 / (step + 1)))
        if optimiser.steps % CHECKPOINT_STEPS == 0 or optimiser.steps == options.steps:
            partial = checkpoint.with_suffix(".partial")
            torch.save((network.state_dict(), average.state_dict(), optimiser.steps, optimiser.states), partial)
            partial.replace(checkpoint)
            weights.export(average, options.output)
            print(f"step {optimiser.steps}: {time.time() - began:.0f} s, losses",
                  *(f"{total / CHECKPOINT_STEPS:.3f}" for total in totals), flush=True)
            totals, began = torch.zeros(4), time.time()


if __name__ == "__main__":
    main()
