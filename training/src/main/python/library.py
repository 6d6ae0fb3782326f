"""Compiles a file of C loops for this processor, and calls them with tensors."""
import ctypes
import subprocess
import tempfile
from pathlib import Path

from torch import Tensor


class Library:
    def __init__(self, source: Path) -> None:
        with tempfile.TemporaryDirectory() as folder:
            built = Path(folder) / "loops.so"
            subprocess.run(["cc", "-O3", "-march=native", "-mtune=generic", "-fno-math-errno", "-fno-trapping-math",
                            "-fopenmp-simd", "-shared", "-fPIC", "-o", built, source], check=True)
            self.loops = ctypes.CDLL(str(built))

    def call(self, name: str, *arguments: int | Tensor | None) -> None:
        getattr(self.loops, name)(*(ctypes.c_void_p(a.data_ptr() if isinstance(a, Tensor) else a) for a in arguments))
