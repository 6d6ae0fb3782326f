"""The candidate network's two operations, on tensors of (frame, channel, key): as PyTorch defines them, and in C.

PyTorch copies every gathered input through main memory. The C loops keep a frame in the cache, which makes training
faster.
"""
from pathlib import Path
from typing import Any

import torch
from torch import Tensor
from torch.nn import functional

from library import Library
from taps import KEYS


class Plain:
    def linear(self, source: Tensor, rows: Tensor, frames: int, weight: Tensor, bias: Tensor, rectify: bool) -> Tensor:
        """Weighs rows of 88 values, which start at `rows` in the flat source, counted from each frame's start."""
        places = torch.arange(frames)[:, None, None] * source[0].numel() + rows[:, None] + torch.arange(KEYS)
        result = weight @ source.flatten()[places] + bias
        return result.relu() if rectify else result

    def normalised(self, x: Tensor, lead: int) -> Tensor:
        """Scales the channels to an RMS of 1, after `lead` frames of zeros."""
        return functional.pad(x * torch.rsqrt(x.square().mean(1, keepdim=True) + 1e-4), (0, 0, 0, 0, lead, 0))


class Fast(Plain):
    def __init__(self) -> None:
        self.library = Library(Path(__file__).with_suffix(".c"))

    def linear(self, source: Tensor, rows: Tensor, frames: int, weight: Tensor, bias: Tensor, rectify: bool) -> Tensor:
        return Linear.apply(self.library, source.contiguous(), rows, frames, weight.contiguous(),
                            bias.expand(-1, KEYS).contiguous(), rectify)

    def normalised(self, x: Tensor, lead: int) -> Tensor:
        return Normalise.apply(self.library, x.contiguous(), lead)


class Linear(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, library: Library, source: Tensor, rows: Tensor, frames: int, weight: Tensor,
                bias: Tensor, rectify: bool) -> Tensor:
        outputs, inputs = weight.shape
        if outputs % 4 or inputs % 4:
            raise ValueError(f"the C kernels have no tiles for {inputs} inputs and {outputs} outputs")
        out = torch.empty(frames, outputs, KEYS)
        context.library, context.sizes = library, (frames, source[0].numel(), inputs, outputs, rectify)
        library.call("linear", *context.sizes, source, rows, weight, bias, out)
        context.save_for_backward(source, rows, weight, out)
        return out

    @staticmethod
    def backward(context: Any, slope: Tensor) -> tuple[Tensor | None, ...]:
        source, rows, weight, out = context.saved_tensors
        source_slope = torch.zeros_like(source) if source.requires_grad else None
        weight_slope, bias_slope = torch.zeros_like(weight), torch.zeros_like(out[0])
        context.library.call("linear_backward", *context.sizes, source, rows, weight, out, slope.contiguous(),
                             source_slope, weight_slope, bias_slope)
        return None, source_slope, None, None, weight_slope, bias_slope, None


class Normalise(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, library: Library, x: Tensor, lead: int) -> Tensor:
        out = torch.empty(lead + len(x), *x.shape[1:])
        out[:lead] = 0
        library.call("normalise", *x.shape[:2], x, None, out[lead:])
        context.library = library
        context.save_for_backward(x)
        return out

    @staticmethod
    def backward(context: Any, slope: Tensor) -> tuple[Tensor | None, ...]:
        x, = context.saved_tensors
        out = torch.empty_like(x)
        context.library.call("normalise", *x.shape[:2], x, slope.contiguous()[-len(x):], out)
        return None, out, None
