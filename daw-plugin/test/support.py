"""What the plugin's tests share. DAW_BUILD names the folder that make has built into."""
import array
import collections
import math
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("DAW_BUILD", ROOT / "daw-plugin/target")).resolve()
PLUGINS = BUILD / "daw-plugin"
AMT = BUILD / "bin/amt"
DEMO = ROOT / "demo/demo.flac"

Note = collections.namedtuple("Note", "on off pitch velocity channel")


def notes_of(messages):
    """Pairs (seconds, status, data1, data2); a note that hangs has None for its end."""
    notes, sounding = [], {}
    for seconds, status, pitch, velocity in messages:
        key = (status & 15, pitch)
        if status >> 4 == 9:
            assert key not in sounding, f"{key} starts twice"
            sounding[key] = len(notes)
            notes.append(Note(seconds, None, pitch, velocity, status & 15))
        elif status >> 4 == 8 and key in sounding:
            at = sounding.pop(key)
            notes[at] = notes[at]._replace(off=seconds)
    return notes


def tones(file, played, rate=48000):
    """Writes (start, length, pitch) as floats, with the sound of a reed organ."""
    samples = array.array("f", bytes(4 * int(rate * max(start + length for start, length, _ in played) + 4)))
    for start, length, pitch in played:
        turn = 2 * math.pi * 440 * 2 ** ((pitch - 69) / 12) / rate
        for i in range(int(length * rate)):
            level = 0.2 * min(1, i / 100, (length * rate - i) / 400)
            samples[int(start * rate) + i] += level * sum(math.sin(n * turn * i) / n for n in (1, 2, 3, 4))
    file.write_bytes(samples.tobytes())
    return file


def convert(source, target, *options):
    subprocess.run(["ffmpeg", "-v", "error", "-y", "-i", source, "-ac", "1", *options, target], check=True)
    return target


def transcribed(recording, *options):
    """Returns the (onset, pitch) that the command line finds."""
    table = recording.with_suffix(".csv")
    subprocess.run([AMT, "transcribe", recording, "--overwrite", "-o", table, *options], check=True,
                   stdout=subprocess.DEVNULL)
    head, *rows = (line.split(",") for line in table.read_text().splitlines())
    return [(float(row[0]), int(row[head.index("pitch")])) for row in rows]


class PluginTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def assert_notes(self, expected, notes, earliest, latest):
        """Each (onset, pitch) came once, so much later, and ended."""
        self.assertGreater(len(expected), 0)
        expected = sorted((pitch, on) for on, pitch in expected)
        notes = sorted(notes, key=lambda note: (note.pitch, note.on))
        self.assertEqual([pitch for pitch, _ in expected], [note.pitch for note in notes])
        for (_, on), note in zip(expected, notes):
            self.assertTrue(earliest <= note.on - on <= latest, f"{note} was played at {on}")
            self.assertGreater(note.off or 0, note.on, note)
