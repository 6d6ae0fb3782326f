"""Reads piano music in Humdrum's kern format."""
import re
from collections.abc import Iterator
from pathlib import Path

from .pieces import (ARPEGGIO, AT, BAR_LENGTH, FERMATA, GRACE, IN_BAR, LENGTH, METRE, STACCATO, STEPS, TRILL,
                     UNKNOWN_TEMPO, Table, metre_columns, table)

MARK_SIGNS = {"'`": STACCATO, "q": GRACE, "tT": TRILL, ":": ARPEGGIO, ";": FERMATA}


def read_humdrum(root: Path) -> Iterator[tuple[str, Table]]:
    """Reads the files of two staves. Of editions that open alike it takes one, with a tempo if any has."""
    editions: dict[bytes, tuple[str, Table]] = {}
    texts = {file.stem: file.read_text(errors="replace") for file in sorted(root.rglob("*.krn"))}
    for name, text in sorted(texts.items(), key=lambda item: "*MM" in item[1]):
        if len(re.findall(r"(?<!RDF)\*\*kern", text)) == 2 and "*clefF" in text and "**text" not in text:
            piece = parse(text)
            editions[piece[:12, :3].tobytes()] = name, piece
    return iter(editions.values())


def quarters(token: str) -> float:
    found = re.search(r"(\d+)(?:%(\d+))?", token)
    if not found or "q" in token:
        return 0
    plain = 4 * int(found[2] or 1) / int(found[1]) if int(found[1]) else 4.0 * 2 ** len(found[1])
    return plain * (2 - 0.5 ** token.count("."))


def rearranged(staves: list[int], tokens: list[str]) -> list[int]:
    """The staff of each column, after a line that may split, join or end some."""
    return [staff for i, (staff, token) in enumerate(zip(staves, tokens))
            for _ in range(2 if token == "*^" else token != "*-" and tokens[max(0, i - 1):i + 1] != ["*v", "*v"])]


def parse(text: str) -> Table:
    rows: list[list[float]] = []
    tied: dict[int, list[float]] = {}
    staves: list[int] = []
    ends: list[float] = []
    now, line_at, bar_from, before, metre, tempo = 0.0, 0.0, 0, 0.0, metre_columns(4, 4), float(UNKNOWN_TEMPO)
    for line in text.splitlines():
        tokens = line.split("\t")
        if line.startswith("**"):
            staves = [tokens[i + 1:].count("**kern") if token == "**kern" else -1 for i, token in enumerate(tokens)]
        elif line.startswith("*"):
            staves = rearranged(staves, tokens)
            if time := re.search(r"\*M(\d+)/(\d+)", line):
                metre = metre_columns(int(time[1]), int(time[2]))
            if mark := re.search(r"\*MM(\d+)", line):
                tempo = float(mark[1])
        elif line.startswith("=") and now > line_at:
            for row in rows[bar_from:]:
                # A short bar is an upbeat unless it follows a whole one. A long one is a cadenza.
                row[IN_BAR] += max(0, row[BAR_LENGTH] - now + line_at) * (before < row[BAR_LENGTH] - 0.01)
                row[METRE] = row[METRE] if now - line_at < row[BAR_LENGTH] + 0.01 else -1
            before, line_at, bar_from = now - line_at, now, len(rows)
        elif line and line[0] not in "!=":
            lengths = []
            for staff, token in zip(staves, tokens):
                for note in token.split() if staff >= 0 and token != "." else []:
                    lengths.append(quarters(note if re.search(r"\d", note) else token.split()[0]))
                    name = re.search(r"([a-gA-G])\1*", note)
                    if not name or "r" in note or "yy" in note:
                        continue
                    octave = 4 + len(name[0]) if name[1].islower() else 5 - len(name[0])
                    pitch = 12 * octave + STEPS[name[1].upper()] + note.count("#") - note.count("-")
                    held = tied.get(pitch)
                    if held and re.search(r"[]_]", note) and abs(held[AT] + held[LENGTH] - now) < 0.01:
                        held[LENGTH] += lengths[-1]
                        continue
                    crossed = re.search(r"[a-gA-G#nX-]([<>])", note)
                    marks = sum(mark for signs, mark in MARK_SIGNS.items() if set(signs) & set(note))
                    tied[pitch] = [now, lengths[-1], pitch, 0, int(crossed[1] == "<") if crossed else staff, marks,
                                   now - line_at, *metre, tempo]
                    rows.append(tied[pitch])
            ends = [end for end in ends + [now + length for length in lengths] if end > now + 1e-6]
            now = min(ends) if ends and lengths and 0 not in lengths else now
    return table(rows)
