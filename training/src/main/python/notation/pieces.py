"""Written music as a table of notes, read from MusicXML."""
import zipfile
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import numpy as np
from numpy.typing import NDArray

Table = NDArray[np.float64]

# The columns. Places and lengths are in quarters, and the tempo in quarters a minute.
AT, LENGTH, PITCH, PART, STAFF, MARKS, IN_BAR, BAR_LENGTH, BEAT_LENGTH, METRE, TEMPO = range(11)
STACCATO, GRACE, TRILL, ARPEGGIO, FERMATA = 1, 2, 4, 8, 16
MARK_TAGS = {"staccato": STACCATO, "staccatissimo": STACCATO, "grace": GRACE, "trill-mark": TRILL,
             "arpeggiate": ARPEGGIO, "fermata": FERMATA}
METRES = ["2/4", "3/4", "4/4", "2/2", "3/8", "6/8", "9/8", "12/8", "swing"]
SOUNDS_LIKE = {"2/8": "2/4", "3/2": "3/4", "4/2": "4/4", "4/8": "2/4", "6/4": "6/8", "6/16": "6/8",
               "9/4": "9/8", "9/16": "9/8", "12/16": "12/8"}
STEPS = dict(C=0, D=2, E=4, F=5, G=7, A=9, B=11)
UNKNOWN_TEMPO = 0


def metre_columns(count: int, unit: int) -> tuple[float, float, int]:
    """BAR_LENGTH, BEAT_LENGTH and METRE, which is -1 for a rare one."""
    metre = SOUNDS_LIKE.get(f"{count}/{unit}", f"{count}/{unit}")
    beat = 1 if (count, unit) == (4, 8) else 4 / unit * (3 if count in (6, 9, 12) else 1)
    return 4 * count / unit, beat, METRES.index(metre) if metre in METRES else -1


def table(rows: list[list[float]]) -> Table:
    """The notes in the order of their places."""
    piece = np.array(rows).reshape(-1, TEMPO + 1)
    piece[:, AT] = piece[:, AT].round(4)
    return piece[np.argsort(piece[:, AT], kind="stable")]


def read(file: Path) -> Table:
    """The notes of a compressed MusicXML file. STAFF is -1 in a part of one staff."""
    with zipfile.ZipFile(file) as archive:
        name = next(n for n in archive.namelist() if n.endswith("xml") and not n.startswith("META"))
        parts = ElementTree.fromstring(archive.read(name)).findall("part")
    bars = [read_bars(part) for part in parts]
    rows: list[list[float]] = []
    tied: dict[tuple[int, float], list[float]] = {}
    start, count, unit, tempo = 0.0, 4, 4, 100.0
    for number, measures in enumerate(zip(*(part.findall("measure") for part in parts))):
        time = measures[0].find("attributes/time")
        if time is not None and time.findtext("beats", "").isdigit():
            count, unit = int(time.findtext("beats", "")), int(time.findtext("beat-type", "4"))
        tempo = next((float(s.attrib["tempo"]) for m in measures for s in m.iter("sound") if "tempo" in s.attrib),
                     tempo)
        (full, beat, kind), length = metre_columns(count, unit), max(part[number][0] for part in bars)
        kind = kind if length < full + 0.01 else -1
        # A short bar that follows a whole one is the start of a bar; any other is an upbeat.
        upbeat = 0 if number and max(part[number - 1][0] for part in bars) > full - 0.01 else max(0, full - length)
        for index, part in enumerate(bars):
            for at, quarters, pitch, staff, marks, continues in part[number][1]:
                before = tied.get((index, pitch))
                if continues and before and abs(before[AT] + before[LENGTH] - start - at) < 0.01:
                    before[LENGTH] += quarters
                else:
                    tied[index, pitch] = [start + at, quarters, pitch, index, staff, marks, upbeat + at, full, beat,
                                          kind, tempo]
                    rows.append(tied[index, pitch])
        start += length
    return table(rows)


def read_bars(part: Element) -> list[tuple[float, list[tuple[float, ...]]]]:
    """For each bar its length and notes."""
    bars, divisions = [], 1
    two_staves = part.findtext("measure/attributes/staves") == "2"
    for measure in part.findall("measure"):
        notes: list[tuple[float, ...]] = []
        divisions = int(measure.findtext("attributes/divisions", str(divisions)))
        at = onset = end = 0
        for item in measure:
            duration = int(item.findtext("duration", "0"))
            if item.tag == "note" and item.find("chord") is None:
                onset, at = at, at + duration
            elif item.tag in ("backup", "forward"):
                at += duration if item.tag == "forward" else -duration
            end, pitch = max(end, at), item.find("pitch")
            if pitch is not None and item.get("print-object") != "no":
                key = STEPS[pitch.findtext("step", "C")] + Fraction(pitch.findtext("alter", "0"))
                notes.append((onset / divisions, duration / divisions, int(key) + 12
                              * int(pitch.findtext("octave", "4")) + 12,
                              int(item.findtext("staff", "1")) - 1 if two_staves else -1,
                              sum({MARK_TAGS.get(mark.tag, 0) for mark in item.iter()}),
                              any(tie.get("type") == "stop" for tie in item.findall("tie"))))
        bars.append((end / divisions, notes))
    return bars
