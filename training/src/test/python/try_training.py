"""Runs a few steps of each training. Arguments: the folder whose notes/ OwnPlayers.java wrote, and the checkout."""
import sys
from pathlib import Path

import fit
import import_scores
import weights

work, checkout = map(Path, sys.argv[1:])


def run(main, *arguments):
    sys.argv[1:] = map(str, arguments)
    main()


def shapes(file):
    return {name: matrix.shape for name, matrix in weights.read(file).items()}


run(import_scores.main, work / "no-scores", work / "scores")
for network, examples in [("candidates", "notes"), ("notes", "notes"), ("rhythm", "notes/songs"),
                          ("notation", "scores")]:
    shipped, = checkout.glob(f"*/src/main/resources/**/{network}.weights")
    check, = checkout.glob(f"*/src/test/resources/**/{network}.check")
    fitted = work / shipped.name
    print(network, end=": ")
    run(fit.main, network, work / examples, work, "--steps", 3, "--cool", 1, "--batch", 2, "--start", shipped)
    assert shapes(fitted) == shapes(shipped), f"{network}: the training makes another network than is shipped"
    assert weights.read(fitted.with_suffix(".check"))["outputs"].shape[1] == weights.read(check)["outputs"].shape[1]
    start = weights.read(shipped)
    moved = max(float((matrix - start[name]).abs().max()) for name, matrix in weights.read(fitted).items())
    assert 0 < moved < 0.1, f"{network}: three steps moved a weight by {moved}"
