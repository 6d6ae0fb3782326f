"""Writes the weights file that the engine loads (see docs/training.md), and the check that holds the two together."""
import struct
from pathlib import Path

import torch
from torch import Tensor

from kernels import Plain
from network import BINS, DELAYS, Network, taps

VERSION = 1
CHECK_FRAMES = 48


def write(path: Path, tensors: dict[str, Tensor]) -> None:
    parts = [b"AMTW", struct.pack(">ii", VERSION, len(tensors))]
    for name, tensor in tensors.items():
        values = tensor.detach().flatten().tolist()
        parts += [struct.pack(">h", len(name)), name.encode(),
                  struct.pack(f">ii{len(values)}f", len(tensor), len(values) // len(tensor), *values)]
    partial = path.with_suffix(".partial")
    partial.write_bytes(b"".join(parts))
    partial.replace(path)


def export(network: Network, folder: Path) -> None:
    layout = {f"blocks.{i}.offsets": torch.tensor(block.offsets) for i, block in enumerate(network.blocks)}
    write(folder / "network.weights",
          {"taps": torch.tensor(taps()), "delays": torch.tensor(DELAYS), **layout, **network.state_dict()})
    # NetworkTest.java makes the same input.
    places = torch.arange(CHECK_FRAMES * 3 * BINS)
    features = (places * places % 251 / 200).view(CHECK_FRAMES, 3, BINS)
    with torch.no_grad():
        outputs = network(Plain(), features)
    write(folder / "network.check", {"first": outputs[0], "last": outputs[-1]})
