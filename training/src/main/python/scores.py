"""Reads compressed MusicXML into the tables of notes that ScoreMusic.java performs."""
import zipfile
from pathlib import Path
from xml.etree import ElementTree


def notes_of(part: ElementTree.Element) -> list[list[float]]:
    """Returns onset and length in quarters, key and staff of each note; tied notes are joined."""
    notes: list[list[float]] = []
    tied: dict[int, list[float]] = {}
    now, onset, divisions = 0.0, 0.0, 1.0
    for element in (element for measure in part for element in measure):
        divisions = float(element.findtext("divisions", divisions))
        length = float(element.findtext("duration", 0)) / divisions
        if element.tag in ("backup", "forward"):
            now += length if element.tag == "forward" else -length
        elif element.tag == "note" and length:
            if element.find("chord") is None:
                onset, now = now, now + length
            if step := element.findtext("pitch/step"):
                key = ("C D EF G A B".index(step) + round(float(element.findtext("pitch/alter", 0)))
                       + 12 * (int(element.findtext("pitch/octave", 4)) + 1))
                if element.find("tie[@type='stop']") is not None and key in tied:
                    tied[key][1] = onset + length - tied[key][0]
                else:
                    tied[key] = [onset, length, key, int(element.findtext("staff", 1))]
                    notes.append(tied[key])
    return notes


def convert(source: Path, target: Path) -> None:
    """Writes a line for each note: onset and length in quarters, key, and its staff counted from the bottom."""
    if target.exists():
        return
    with zipfile.ZipFile(source) as archive:
        name = next(name for name in archive.namelist() if not name.startswith("META-INF") and name.endswith("xml"))
        parts = [notes_of(part) for part in ElementTree.fromstring(archive.read(name)).iter("part")]
    staves = sorted({(number, note[3]) for number, part in enumerate(parts) for note in part}, reverse=True)
    rows = sorted((*note[:3], staves.index((number, note[3]))) for number, part in enumerate(parts) for note in part)
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text("".join(f"{onset:.4f}\t{length:.4f}\t{key}\t{staff}\n" for onset, length, key, staff in rows))
