"""Fits a network to a folder of examples. Run again with the same arguments, it goes on from its checkpoint."""
import argparse
import copy
import random
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import torch
from torch import Tensor

import tasks
import weights
from soap import Soap

WARM_UP_STEPS = 60
CHECKPOINT_STEPS = 100
AVERAGING = 0.006
# A batch is cut in two, for two threads.
HALVES = 2


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("network", choices=["candidates", "notes", "rhythm", "notation"])
    parser.add_argument("examples", type=Path, help="shards that arrive here later are taken up too")
    parser.add_argument("output", type=Path, help="the folder for the checkpoint and the weights")
    parser.add_argument("--steps", type=int, required=True, help="the step to stop at")
    parser.add_argument("--cool", type=int, required=True, help="lower the rate to zero over this many last steps")
    parser.add_argument("--start", type=Path, help="weights to begin with, when there is no checkpoint")
    parser.add_argument("--rate", type=float, default=2e-3)
    parser.add_argument("--clip", type=float, default=12, help="the largest norm of the gradient")
    parser.add_argument("--batch", type=int, default=4, help="excerpts in a step")
    parser.add_argument("--threads", type=int, default=2, help="the result does not depend on it")
    parser.add_argument("--seed", type=int, default=1)
    return parser.parse_args()


def prepare_thread() -> None:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)


def main() -> None:
    options = arguments()
    prepare_thread()
    torch.manual_seed(options.seed)
    options.output.mkdir(parents=True, exist_ok=True)
    task = tasks.create(options.network, options.output)
    network = task.network
    if options.start:
        weights.load(network, options.start)
    average = copy.deepcopy(network)
    optimiser = Soap(network.parameters())
    checkpoint = options.output / f"{options.network}.checkpoint"
    if checkpoint.exists():
        current, averaged, optimiser.steps, optimiser.states = torch.load(checkpoint)
        network.load_state_dict(current)
        average.load_state_dict(averaged)
    shards: set[Path] = set()

    def take_new_shards() -> None:
        for shard in sorted(set(options.examples.rglob("*.examples")) - shards):
            task.add(shard)
            shards.add(shard)
        if not shards:
            raise SystemExit(f"{options.examples}: holds no examples")

    def learn(half: int) -> list[Tensor]:
        dice = random.Random(f"{options.seed} {optimiser.steps} {half}")
        parts = task.losses(dice, options.batch // HALVES, optimiser.steps, half)
        return [parts.detach(), *torch.autograd.grad(parts.sum(), list(network.parameters()))]

    take_new_shards()
    pool = ThreadPoolExecutor(options.threads, initializer=prepare_thread)
    history, began = [], time.time()
    while optimiser.steps < options.steps:
        step = optimiser.steps
        parts, *gradients = (torch.stack(each).mean(0) for each in zip(*pool.map(learn, range(HALVES))))
        history.append(parts)
        for parameter, gradient in zip(network.parameters(), gradients):
            parameter.grad = gradient
        torch.nn.utils.clip_grad_norm_(network.parameters(), options.clip, error_if_nonfinite=True)
        optimiser.step(options.rate * min(1, (step + 1) / WARM_UP_STEPS, (options.steps - step) / max(1, options.cool)))
        with torch.no_grad():
            for mean, parameter in zip(average.parameters(), network.parameters()):
                mean.lerp_(parameter, max(AVERAGING, 10 / (step + 10)))
            if optimiser.steps % CHECKPOINT_STEPS == 0 or optimiser.steps == options.steps:
                partial = checkpoint.with_suffix(".partial")
                torch.save((network.state_dict(), average.state_dict(), optimiser.steps, optimiser.states), partial)
                partial.replace(checkpoint)
                weights.save(average, checkpoint.with_suffix(".weights"))
                weights.write(checkpoint.with_suffix(".check"), {"outputs": task.check(average)})
                print(f"step {optimiser.steps}: {time.time() - began:.0f} s, {len(shards)} shards, losses",
                      *(f"{loss:.3f}" for loss in torch.stack(history).mean(0)), flush=True)
                history, began = [], time.time()
                take_new_shards()


if __name__ == "__main__":
    main()
