"""Reads and writes the files of matrices that the engine loads; docs/training.md gives the format."""
import struct
from pathlib import Path

import torch
from torch import Tensor, nn

VERSION = 1


def write(path: Path, tensors: dict[str, Tensor]) -> None:
    parts = [b"AMTW", struct.pack(">ii", VERSION, len(tensors))]
    for name, tensor in tensors.items():
        values = tensor.detach().flatten().tolist()
        parts += [struct.pack(">h", len(name)), name.encode(),
                  struct.pack(f">ii{len(values)}f", len(tensor), len(values) // len(tensor), *values)]
    partial = path.with_suffix(".partial")
    partial.write_bytes(b"".join(parts))
    partial.replace(path)


def read(path: Path) -> dict[str, Tensor]:
    with path.open("rb") as file:
        magic, version, count = struct.unpack(">4sii", file.read(12))
        if (magic, version) != (b"AMTW", VERSION):
            raise SystemExit(f"{path}: holds no weights of format {VERSION}")
        tensors = {}
        for _ in range(count):
            name = file.read(*struct.unpack(">h", file.read(2))).decode()
            rows, columns = struct.unpack(">ii", file.read(8))
            values = struct.unpack(f">{rows * columns}f", file.read(4 * rows * columns))
            tensors[name] = torch.tensor(values).view(rows, columns)
        return tensors


def save(network: nn.Module, path: Path) -> None:
    layout = {f"blocks.{i}.offsets": torch.tensor(block.offsets)
              for i, block in enumerate(getattr(network, "blocks", []))}
    write(path, ({"taps": network.taps, **layout} if layout else {}) | network.state_dict())


def load(network: nn.Module, path: Path) -> None:
    """The file may be of a smaller network. Its outputs are then repeated, and further blocks start out faint."""
    stored = read(path)
    network.load_state_dict({
        name: stored[name][torch.arange(len(own)) % len(stored[name])].view_as(own) if name in stored
        else own * (0.05 if ".second." in name else 1) for name, own in network.state_dict().items()})
