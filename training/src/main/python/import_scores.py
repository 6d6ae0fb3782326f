"""Reads the collections of scores that the score's network learns from; see docs/score.md."""
import argparse
import pickle
from pathlib import Path

from notation.shelves import read_library


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scores", type=Path, help="the folder into which the collections were cloned")
    parser.add_argument("output", type=Path, help="the folder of examples for fit.py")
    options = parser.parse_args()
    options.output.mkdir(parents=True, exist_ok=True)
    for name, pieces in read_library(options.scores).items():
        print(f"{name}: {len(pieces) or 'none, so made-up music stands in for its'} pieces")
        (options.output / f"{name}.examples").write_bytes(pickle.dumps(pieces))


if __name__ == "__main__":
    main()
