"""Times the plugin: python3 measure.py [FRAMES [PRESET RECORDING...]]

Plays the recordings through `amt live --jack`, jalv and Ardour at once. A recording's notes are the lines
"onset offset pitch" of the .tsv beside it, or else those of `amt transcribe`.
"""
import statistics
import sys
import time
from pathlib import Path

from support import AMT, DEMO, convert, tones, transcribed
from test_clap import Host
from test_hosts import BUSES, FORMATS, JackTest

PRESETS = "auto piano guitar bass voice solo".split()


def first_note(folder):
    """Returns the seconds from loading the plugin, with a tone already sounding, to its note."""
    drone = tones(folder / "drone", [(0, 1, 69)])
    drone.write_bytes(drone.read_bytes()[4 * 4800:4 * 43200] * 20)
    start = time.monotonic()
    host = Host()
    host("new 1", "activate 48000 128", f"audio {drone}")
    while not host.notes():
        host("play 0.02")
    host.close()
    return time.monotonic() - start


def played(recording, folder):
    labels = recording.with_suffix(".tsv")
    if not labels.exists():
        return transcribed(convert(recording, folder / "take.wav"))
    rows = [line.split() for line in labels.read_text().splitlines() if line[:1].isdigit()]
    return [(float(row[0]), round(float(row[2]))) for row in rows]


def measure(run, frames="128", preset="piano", *recordings):
    print(f"first note: {statistics.median(first_note(run.folder) for _ in range(5)):.2f} s")
    run.serve(int(frames), "-r", "-S")
    run.start(AMT, "live", "-q", "--jack-input", "--jack", "--preset", preset)
    listeners = {"amt live --jack": ("AMT Transcriber:audio_in_1", "AMT Transcriber:midi_out"),
                 "jalv": run.jalv("-c", f"preset={PRESETS.index(preset)}", "-c", "channel=1")}
    lua = run.ardour()
    for name, ports in zip(FORMATS, BUSES):
        lua(f"set('{name}', 'Preset', {PRESETS.index(preset)})")
        lua(f"set('{name}', 'Input channel', 1)")
        listeners["Ardour, " + name] = ports
    delays = {name: [] for name in listeners}
    for recording in map(Path, recordings or [DEMO]):
        audio = convert(recording, run.folder / "take", "-af", "apad=pad_dur=1", "-ar", "48000", "-f", "f32le")
        labels = played(recording, run.folder)
        for name, notes in zip(listeners, run.hear("play", audio, *listeners.values())):
            for onset, pitch in labels:
                delays[name] += [note.on - onset for note in notes
                                 if note.pitch == pitch and -0.05 < note.on - onset < 0.3][:1]
    for name, own in delays.items():
        print(f"{name:16} {len(own)} notes, median {1000 * statistics.median(own):.1f} ms,"
              f" 90th percentile {1000 * statistics.quantiles(own, n=10)[-1]:.1f} ms")


if __name__ == "__main__":
    test = JackTest()
    test.setUp()
    try:
        measure(test, *sys.argv[1:])
    finally:
        test.doCleanups()
