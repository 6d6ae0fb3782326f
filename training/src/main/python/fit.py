"""Fits the network to a folder of examples. Run again with the same arguments, it goes on from its checkpoint."""
import argparse
import copy
import random
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import torch
from torch import Tensor

import examples
import weights
from kernels import Fast, Plain
from network import Network
from soap import Soap

WARM_UP_STEPS = 60
CHECKPOINT_STEPS = 100
AVERAGING = 0.01


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("examples", type=Path)
    parser.add_argument("output", type=Path, help="the folder for the checkpoint and the weights")
    parser.add_argument("--steps", type=int, default=19000, help="the step to stop at")
    parser.add_argument("--cool", type=int, default=6000, help="lower the rate to zero over this many last steps")
    parser.add_argument("--rate", type=float, default=4e-3)
    parser.add_argument("--batch", type=int, default=4, help="excerpts in a step")
    parser.add_argument("--threads", type=int, default=2, help="the result does not depend on it")
    parser.add_argument("--seed", type=int, default=1)
    return parser.parse_args()


def prepare_thread() -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)


def losses_and_gradients(network: Network, kernels: Plain, piece: Tensor, place: float) -> list[Tensor]:
    features, labels, scored = examples.excerpt(piece, place)
    parts = examples.losses(network(kernels, features), labels, scored)
    return [parts.detach(), *torch.autograd.grad(parts.sum(), list(network.parameters()))]


def check_kernels(network: Network, fast: Fast, piece: Tensor) -> None:
    """Raises unless the C kernels give PyTorch's losses and gradients."""
    for plain, quick in zip(*(losses_and_gradients(network, kernels, piece, 0.5) for kernels in (Plain(), fast))):
        if (plain - quick).norm() > 0.01 * plain.norm():
            raise SystemExit("the C kernels disagree with PyTorch")


def main() -> None:
    options = arguments()
    prepare_thread()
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
    kernels = Fast(options.output)
    check_kernels(network, kernels, pieces[0])

    def learn(choice: tuple[Tensor, float]) -> list[Tensor]:
        return losses_and_gradients(network, kernels, *choice)

    pool = ThreadPoolExecutor(options.threads, initializer=prepare_thread)
    totals, counted, began = torch.zeros(4), 0, time.time()
    while optimiser.steps < options.steps:
        step = optimiser.steps
        dice = random.Random(f"{options.seed} {step}")
        results = list(pool.map(learn, [(dice.choice(pieces), dice.random()) for _ in range(options.batch)]))
        parts, *gradients = (torch.stack(each).mean(0) for each in zip(*results))
        totals += parts
        counted += 1
        for parameter, gradient in zip(network.parameters(), gradients):
            parameter.grad = gradient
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
                  *(f"{total / counted:.3f}" for total in totals), flush=True)
            totals, counted, began = torch.zeros(4), 0, time.time()


if __name__ == "__main__":
    main()
