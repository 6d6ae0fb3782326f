"""The note network's two operations, on tensors of (candidate, channel): as PyTorch defines them, and faster in C."""
from pathlib import Path
from typing import Any

import torch
from torch import Tensor, nn

from library import Library


class Plain:
    def linear(self, layer: nn.Linear, table: Tensor, numbers: Tensor | None = None, rectify: bool = False) -> Tensor:
        """Maps for each item the rows of the table that it names, side by side; without `numbers`, each row."""
        result = layer(table if numbers is None else table[numbers].flatten(1))
        return result.relu() if rectify else result

    def normalised(self, x: Tensor) -> Tensor:
        """Scales the channels to an RMS of 1."""
        return x * torch.rsqrt(x.square().mean(1, keepdim=True) + 1e-4)


class Fast(Plain):
    def __init__(self) -> None:
        self.library = Library(Path(__file__).with_suffix(".c"))

    def linear(self, layer: nn.Linear, table: Tensor, numbers: Tensor | None = None, rectify: bool = False) -> Tensor:
        bias = torch.zeros(layer.out_features) if layer.bias is None else layer.bias
        return GatheredLinear.apply(self.library, table.contiguous(), numbers, layer.weight, bias, rectify)

    def normalised(self, x: Tensor) -> Tensor:
        return NormaliseRows.apply(self.library, x.contiguous())


class GatheredLinear(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, library: Library, table: Tensor, numbers: Tensor | None, weight: Tensor, bias: Tensor,
                rectify: bool) -> Tensor:
        items, looks = (len(table), 1) if numbers is None else numbers.shape
        out = torch.empty(items, len(weight))
        context.library, context.sizes = library, (items, looks, table.shape[1], len(weight), rectify)
        library.call("linear", *context.sizes, table, numbers, weight, bias, out)
        context.save_for_backward(table, numbers, weight, out)
        return out

    @staticmethod
    def backward(context: Any, slope: Tensor) -> tuple[Tensor | None, ...]:
        table, numbers, weight, out = context.saved_tensors
        table_slope = torch.zeros_like(table) if table.requires_grad else None
        weight_slope, bias_slope = torch.empty_like(weight), torch.zeros(len(weight))
        context.library.call("linear_backward", *context.sizes, table, numbers, weight, out, slope.contiguous(),
                             table_slope, weight_slope, bias_slope)
        return None, table_slope, None, weight_slope, bias_slope, None


class NormaliseRows(torch.autograd.Function):
    @staticmethod
    def forward(context: Any, library: Library, x: Tensor) -> Tensor:
        out = torch.empty_like(x)
        library.call("normalise", *x.shape, x, None, out)
        context.library = library
        context.save_for_backward(x)
        return out

    @staticmethod
    def backward(context: Any, slope: Tensor) -> tuple[Tensor | None, ...]:
        x, = context.saved_tensors
        out = torch.empty_like(x)
        context.library.call("normalise", *x.shape, x, slope.contiguous(), out)
        return None, out
