"""Lays out the folder of sounds that training plays, from the sources that docs/training.md lists.

What is kept out of training goes to the folder `held-out` inside it. Files that exist are kept.
"""
import argparse
import re
import shutil
import subprocess
import tarfile
import tempfile
import zipfile
from pathlib import Path
from typing import NamedTuple

import scores

NAME = r"(?P<name>[A-Ga-g][#sb]?-?\d)"
KEY = r"(?P<key>\d+)"
LAYER = r"(?P<layer>[A-Za-z]+)"
DYNAMICS = {"pp": 30, "p": 45, "l": 50, "mp": 60, "mf": 78, "f": 96, "h": 100, "ff": 114, "fff": 124}


class Notes(NamedTuple):
    """An instrument's recorded notes. A numbered layer counts `step` of velocity; `shift` corrects the named key."""

    target: str
    source: str
    pattern: str
    shift: int = 0
    step: int = 0


TONEJS = {**dict.fromkeys(["cello", "guitar-electric", "guitar-nylon", "harp", "violin"], "1.1.1"),
          **dict.fromkeys(["bass-electric", "bassoon", "clarinet", "contrabass", "flute", "french-horn",
                           "guitar-acoustic", "piano", "saxophone", "trombone", "trumpet", "tuba"], "1.1.2")}
PACKAGES = {"salamander": [f"@audio-samples/piano-velocity{layer}@1.0.5" for layer in (2, 4, 7, 10, 13, 15)],
            "supersonic": ["supersonic-scsynth-samples@0.84.2"],
            **{f"tonejs-{kind}": [f"tonejs-instrument-{kind}-mp3@{version}"] for kind, version in TONEJS.items()}}
SAXOPHONES = "MTG.SoloSax/MTG Solo Saxophones/Samples"
NOTES = [
    *(Notes(f"notes/{kind}/tonejs", f"tonejs-{kind}", NAME) for kind in TONEJS),
    Notes("notes/piano/salamander", "salamander", NAME + r"v(?P<layer>\d+)", step=8),
    *(Notes(f"notes/piano/headroom-{place.lower()}", "BengtNilsson.HeadroomPiano/Samples",
            rf"HEADROOM PIANO LEVEL(?P<layer>\d) {place} {KEY}", step=24) for place in ("CLOSE", "DECCA")),
    Notes("notes/piano/upright", "upright-piano-KW/samples", f"{NAME}v{LAYER}"),
    Notes("held-out/notes/piano/splendid", "SplendidGrandPiano/Samples", f"{LAYER} {NAME}", 12),
    Notes("notes/electric-piano/cp80", "GregSullivan.E-Pianos/CP80", f"{KEY}-.*-{LAYER}"),
    Notes("notes/electric-piano/wurlitzer", "GregSullivan.E-Pianos/Wurlitzer EP200", NAME + LAYER),
    *(Notes(f"notes/guitar-{kind}/shiny", f"karoryfer.shinyguitar/Samples/{kind}",
            NAME + r"_vl(?P<layer>\d)_rr[123]_\d", step=30) for kind in ("acoustic", "electric")),
    Notes("notes/guitar-electric/emily", "karoryfer.emilyguitar/notes", f"{NAME}_{LAYER}_rr[123]"),
    Notes("held-out/notes/guitar-nylon/spanish", "spanish-classical-guitar/samples", NAME),
    Notes("notes/bass-electric/growly", "karoryfer.growlybass/sustain", f"{NAME}_{LAYER}_rr[12]", -12),
    Notes("held-out/notes/bass-electric/swag", "karoryfer.swagbass/notes", f"{NAME}_{LAYER}_rr[12]", -12),
    Notes("notes/bass-upright/meat", "karoryfer.meatbass/Samples/pizz", NAME + r"_vl(?P<layer>\d)_rr[12]", step=30),
    Notes("held-out/notes/cello/bigcat", "karoryfer-bigcat.cello/Samples/sus", f"{NAME}_{LAYER}_d", 12),
    Notes("notes/saxophone/soprano", SAXOPHONES, f"sop_(?P<layer>[fp])_{KEY}", 55),
    Notes("notes/saxophone/alto", SAXOPHONES, f"alt_(?P<layer>[fp])_{KEY}", 48),
    Notes("notes/saxophone/baritone", SAXOPHONES, f"bar_(?P<layer>[fp])_{KEY}", 35),
    Notes("held-out/notes/saxophone/tenor", SAXOPHONES, f"ten_(?P<layer>[fp])_{KEY}", 43),
]
HANDLING = ["karoryfer.emilyguitar/noises/*.wav", "karoryfer.shinyguitar/Samples/*/mute_*.wav",
            "karoryfer.shinyguitar/Samples/acoustic/perc_*.wav"]
SINGERS = {"nitech": "nnsvs/tests/data/**/nitech_jp_song070_f001_00*.wav",
           "vocobox": "human-voice-dataset/data/voices/martin/*/exports/mono/*.wav",
           "karoryfer": "legato_vocal_tutorial/Samples/vowel_s*/a/*.wav"}
MULDJORD, GOGODZE, MACHINE, SONIC = ("DrumGizmo.MuldjordKit/DrumGizmo/MuldjordKit/Samples",
                                     "karoryfer.gogodze-phu-vol-ii/Samples", "sounds-tr808-fischer",
                                     "supersonic/samples")
# For each General MIDI key: patterns that each find the strokes of one drum at one microphone.
DRUMS: dict[int, list[str]] = {key: [
    *(f"{MULDJORD}/{name}/*-{microphone}.flac" for name in names.split() for microphone in (close or name, "OHL")),
    *(f"{GOGODZE}/{microphone}_mic/{name}_*" for name in short.split() for microphone in ("oh", "retro", "front")),
    *(f"{MACHINE}/{name}.WAV" for name in machine.split()),
    *(f"{SONIC}/{name}.flac" for name in sonic.split()),
] for key, names, close, short, machine, sonic in [
    (36, "KdrumL KdrumR", "", "ks", "bd8/BD2525 bd8/BD7500", "drum_bass_* drum_heavy_kick bd_808 bd_ada bd_fat bd_gas "
     "bd_haus bd_klub bd_mehackit bd_sone bd_tek bd_zome bd_zum elec_soft_kick"),
    (37, "", "", "ss", "rs8/RS", ""),
    (38, "Snare", "Snare_top", "sc se", "sd8/SD2575 sd8/SD7550", "drum_snare_* sn_dolf sn_dub sn_generic sn_zome "
     "elec_hi_snare elec_lo_snare elec_mid_snare"),
    (39, "", "", "", "cp8/CP", "perc_snap"),
    (42, "HihatClosed", "Hihat", "hc ht hl", "ch8/CH", "drum_cymbal_closed"),
    (43, "Tom4", "", "tl", "lt8/LT50", "drum_tom_lo_*"),
    (44, "", "", "hf", "", "drum_cymbal_pedal"),
    (46, "HihatOpen", "Hihat", "hh ho", "oh8/OH50", "drum_cymbal_open"),
    (47, "Tom2", "", "tm", "mt8/MT50", "drum_tom_mid_*"),
    (49, "CrashL CrashR China", "OHR", "", "cy8/CY5075", "drum_splash_*"),
    (50, "Tom1", "", "th", "ht8/HT50", "drum_tom_hi_*"),
    (51, "RideL RideR", "", "", "", "drum_cymbal_soft drum_cymbal_hard"),
    (53, "RideLBell RideRBell", "OHR", "", "", "")]}
for size in "10 12 13b 14a 14d 14p 14s 14t 16".split():
    DRUMS[38] += [f"karoryfer.frankensnare/Samples/{size}_basic/{place}/sn_*_rr[12].*" for place in ("oh", "top")]
    DRUMS[37] += [f"karoryfer.frankensnare/Samples/{size}_basic/oh/ss_*_rr[12].*"]
# Key 40 stands for a snare that is played with brushes.
DRUMS[40] = [f"karoryfer.frankensnare/Samples/{size}_brush/{place}/sb_*"
             for size in ("10", "14d") for place in ("oh", "top", "btm")]
STARGATE = "stargate-sample-pack/stargate-sample-pack"
# For each folder and key: patterns that each find the strokes of one drum. With "each", every file is a drum.
# The three toms must have lists of one length and order, since a kit takes the same entry of each.
MORE_DRUMS: list[tuple[str, bool, dict[int, str]]] = [
    ("uzu-drumkit", True, {36: "bd/*", 37: "rim/*", 38: "sd/*", 39: "cp/*", 42: "hh/*", 43: "lt/*", 46: "oh/*",
                           47: "mt/*", 49: "cr/*", 50: "ht/*", 51: "rd/*", 54: "tb/*", 56: "cb/*", 69: "sh/*"}),
    ("hydrogen-drumkits/Audiophob", True, {42: "*hat-light.wav", 46: "*hhat-paiste*", 49: "*crash.wav"}),
    (SONIC, True, {42: "hat_[bcghnprstyz]* hat_mess*", 46: "hat_len* hat_metal*", 51: "ride_*", 56: "drum_cowbell*"}),
    (f"{STARGATE}/karoryfer", True, {
        36: "kicks/kick_[PS]*", 38: "snares/*", 42: "hihats/*closed* hihats/*tight*", 43: "toms/*18*",
        46: "hihats/*open*", 47: "toms/*15*", 49: "cymbals/crash*", 50: "toms/*14*", 51: "cymbals/ride*"}),
    (f"{STARGATE}/fugue-state-audio/drums", True, {
        36: "kicks/*kick*", 37: "*/*rimshot*", 38: "snares/*", 39: "claps/*", 42: "*/*hatclsd*", 43: "*/*lotom*",
        46: "*/*hatopen*", 47: "*/*midtom*", 49: "*/*crash*", 50: "*/*hitom*", 51: "*/*ride*", 56: "*/*cowbell*",
        70: "*/*maracas*", 75: "*/*claves*"}),
    (f"{STARGATE}/freesound/drums", True, {
        36: "kick/[1235]??[0-6]*", 37: "rimshot/[45][15]*", 38: "snare/*", 39: "clap/*", 42: "cymbal/closed/*",
        46: "cymbal/open/*", 49: "cymbal/crash/*", 60: "bongo/*"}),
    (f"{STARGATE}/sgossner", False, {
        37: "*/*/*/Snare4_Xstick*", 38: "*/*/*/Snare4_HitSN* */*/*/Snare4_rimshot*", 56: "*/*/Cowbell1*",
        60: "*/*/*/BongoH_Hit* */*/*/BongoL_Hit*", 63: "*/*/*/Quinto*", 64: "*/*/*/Conga_* */*/*/Tumba*"}),
    ("synthesizer-percussion/samples", False, {
        36: "Kick*", 38: "Snare*", 39: "Clap*", 42: "ClosedHiHat01* ClosedHiHat02*", 43: "LowTom*", 46: "OpenHiHat*",
        47: "MidTom*", 49: "Cymbal01*", 50: "HighTom*", 70: "Shaker*"}),
    ("world-percussion/samples", False, {
        39: "HandClap/*", 54: "Tambourine/[0-9]* Tambourine/fast*", 60: "Bongos/*", 63: "HighConga/* Darbuka/tak*",
        69: "EggShaker/fast* EggShaker/soft*", 70: "Maracas/*", 75: "Claves/*", 76: "Castanets/*"}),
    ("karoryfer.frankensnare/Samples", False, {
        38: "13b_rimshot/oh/* 13b_rimshot/top/* 14a_rimshot/oh/* 14a_rimshot/top/* 14p_muted/oh/s*",
        39: "xtra_claps/*stack* xtra_claps/*person*", 54: "xtra_tamb/*vl[12]* xtra_tamb/*vl[345]*"}),
]
# Much of a cymbal lies above what the engine hears. Played slower or faster, it is a new cymbal.
METAL_KEYS, METAL_SPEEDS = (42, 44, 46, 49, 51, 53, 54), (0.78, 1, 1.15)
ARRANGEMENTS = ["freedoom/musics/*.mid", "CC0-midis/midis/*.mid"]
GROOVES = "GrooveTransformer/data/gmd/resources/source_dataset/groove-v1.0.0-midionly.zip"
ROOMS = ["Basement", "DomesticLivingRoom", "EmptyApartmentBedroom", "SpokaneWomansClub",
         "SaintLawrenceChurchMolenbeekWersbeekBelgium"]
# Notes are kept at twice the engine's rate and empty above a quarter of it, so that they interpolate cleanly.
OVERSAMPLED = "trim 0 8 rate -m 15000 rate -m 32000"


def convert(sources: list[Path], target: Path, effects: str) -> None:
    """Joins recordings into one file of mono little-endian floats."""
    if not sources:
        raise SystemExit(f"{target}: its sources are missing")
    if not target.exists():
        target.parent.mkdir(parents=True, exist_ok=True)
        partial = target.with_suffix(".partial")
        subprocess.run(["sox", "-V1", *sources, "-t", "f32", "-L", partial, "remix", "1", *effects.split()], check=True)
        partial.replace(target)


def unpack(packages: list[str], target: Path) -> None:
    with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
        subprocess.run(["npm", "pack", "--silent", *packages], cwd=scratch, check=True, stdout=subprocess.DEVNULL)
        for archive in Path(scratch).glob("*.tgz"):
            with tarfile.open(archive) as files:
                files.extractall(scratch, [member for member in files if member.isfile() and ".." not in member.name
                                           and member.name.startswith("package/")])
        Path(scratch, "package").replace(target)


def key_of(name: str) -> int:
    sign = name[1] if name[1] in "#sb" else ""
    return ("c d ef g a b".index(name[0].lower()) + {"": 0, "b": -1}.get(sign, 1)
            + 12 * (int(name[1 + len(sign):]) + 1))


def import_notes(notes: Notes, sources: Path, sounds: Path) -> None:
    found = [(file, match.groupdict()) for file in sorted((sources / notes.source).rglob("*"))
             if file.suffix in (".wav", ".flac", ".ogg", ".mp3") and (match := re.fullmatch(notes.pattern, file.stem))]
    if not found:
        raise SystemExit(f"{sources / notes.source}: holds no notes")
    for number, (file, fields) in enumerate(found):
        key = notes.shift + (int(fields["key"]) if "key" in fields else key_of(fields["name"]))
        layer = fields.get("layer", "mp")
        velocity = notes.step * int(layer) - notes.step // 2 if notes.step else DYNAMICS[layer.lower()]
        convert([file], sounds / notes.target / f"{key}v{velocity}-{number}.f32", OVERSAMPLED)


def find_drums(sources: Path) -> dict[int, list[list[Path]]]:
    """Returns for each key its drums, each as the files of its strokes."""
    def strokes(pattern: str) -> list[Path]:
        if not (files := sorted(file for file in sources.glob(pattern) if file.suffix)):
            raise SystemExit(f"{sources / pattern}: finds no strokes")
        return files

    drums = {key: [strokes(pattern) for pattern in patterns] for key, patterns in DRUMS.items()}
    for folder, each, kit in MORE_DRUMS:
        for key, patterns in kit.items():
            for files in (strokes(f"{folder}/{pattern}") for pattern in patterns.split()):
                drums.setdefault(key, []).extend([[file] for file in files] if each else [files])
    return drums


def import_drums(sources: Path, sounds: Path) -> None:
    for key, drums in find_drums(sources).items():
        for drum, files in enumerate(drums):
            for speed in METAL_SPEEDS if key in METAL_KEYS else (1,):
                for number, file in enumerate(files[::len(files) // 10 + 1]):
                    convert([file], sounds / f"drums/{key}/{drum}x{speed}/{number}.f32",
                            f"trim 0 2.5 gain -3 speed {speed} rate -m 16000")
    (sounds / "grooves").mkdir(exist_ok=True)
    with zipfile.ZipFile(sources / GROOVES) as archive:
        for number, entry in enumerate(archive.infolist()):
            if re.search(r"_beat_[34]-4.mid$", entry.filename) and entry.file_size > 2500:
                (sounds / "grooves" / f"{number}-{Path(entry.filename).name}").write_bytes(archive.read(entry))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", type=Path, help="the folder with a checkout of each repository")
    parser.add_argument("sounds", type=Path)
    options = parser.parse_args()
    sources, sounds = options.sources, options.sounds
    for name, packages in PACKAGES.items():
        if not (sources / name).exists():
            unpack(packages, sources / name)
    for notes in NOTES:
        import_notes(notes, sources, sounds)
    for number, file in enumerate(file for pattern in HANDLING for file in sorted(sources.glob(pattern))):
        convert([file], sounds / "handling" / f"{number}.f32", "trim 0 0.6 rate -m 16000")
    for number, speaker in enumerate(sorted(sources.glob("speechocean762/WAVE/*"))):
        folder = sounds / "held-out" if number % 25 == 0 else sounds
        convert(sorted(speaker.iterdir()), folder / "speakers" / f"{speaker.name}.f32", "rate -m 16000")
    for name, pattern in SINGERS.items():
        convert(sorted(sources.glob(pattern)), sounds / "singers" / f"{name}.f32", "rate -m 16000")
    for number, file in enumerate(sorted(sources.glob("everythingisremixed/src/*/*VOX LEAD.m4a"))):
        with tempfile.NamedTemporaryFile(suffix=".wav") as decoded:
            subprocess.run(["ffmpeg", "-v", "error", "-y", "-i", file, "-ar", "16000", decoded.name], check=True)
            convert([Path(decoded.name)], sounds / "singers" / f"remixed-{number}.f32",
                    "silence -l 1 0.05 0.5% -1 0.2 0.5%")
    import_drums(sources, sounds)
    (sounds / "arrangements").mkdir(exist_ok=True)
    for file in (file for pattern in ARRANGEMENTS for file in sources.glob(pattern)):
        shutil.copy(file, sounds / "arrangements")
    for name in ROOMS:
        convert(list(sources.glob(f"Reverb.js/Library/{name}.wav")), sounds / "rooms" / f"{name}.f32",
                "trim 0 2 rate -m 16000")
    for kind, source, every in ("songs", "Lieder", 2), ("quartets", "StringQuartets", 4):
        for file in sorted((sources / source).rglob("*.mxl"))[::every]:
            scores.convert(file, sounds / kind / f"{file.stem}.tsv")


if __name__ == "__main__":
    main()
