"""The plugin in our own host, which fails a test if the audio changes, or if playing waits, locks or allocates."""
import os
import shutil
import signal
import subprocess
import time
from pathlib import Path

from support import AMT, BUILD, DEMO, PLUGINS, PluginTest, convert, notes_of, tones, transcribed

TUNE = [(0.1, 0.3, 60), (0.5, 0.3, 64), (0.9, 0.3, 67), (1.3, 0.3, 72)]
ONSETS = [(start, pitch) for start, _, pitch in TUNE]


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


class Host:
    def __init__(self, plugin=PLUGINS / "amt-transcriber.clap", **variables):
        self.process = subprocess.Popen([BUILD / "host", plugin], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        text=True, env={**os.environ, **variables})
        self.messages, self.values = [], []

    def __call__(self, *commands):
        """Returns the last answer."""
        answer = None
        for command in commands:
            print(command, file=self.process.stdin, flush=True)
            while (line := self.process.stdout.readline().strip()) != "ok":
                kind, _, rest = line.partition(" ")
                assert kind in ("midi", "value", "is"), f"{command}: {line or 'the host has died'}"
                if kind == "midi":
                    instance, seconds, *message = rest.split()
                    self.messages.append((int(instance), float(seconds), *map(int, message)))
                elif kind == "value":
                    self.values.append(tuple(rest.split(" ", 1)))
                answer = rest
        return answer

    def plays_until(self, condition, seconds=60):
        for _ in range(10 * seconds):
            self("play 0.1")
            if condition():
                return
        raise AssertionError(f"not after {seconds} s; the status is {self('get status')}")

    def plays_until_status(self, words):
        self.plays_until(lambda: words in self("get status"))

    def notes(self, instance=0):
        return notes_of(message[1:] for message in self.messages if message[0] == instance)

    def hears(self, audio, *commands):
        self.messages.clear()
        self(f"audio {audio}", *commands)
        return self.notes()

    def helpers(self):
        found = subprocess.run(["pgrep", "-P", str(self.process.pid)], capture_output=True, text=True)
        return [int(pid) for pid in found.stdout.split()]

    def close(self):
        self.process.kill()
        self.process.communicate()


class ClapTest(PluginTest):
    def host(self, *commands, **options):
        host = Host(**options)
        self.addCleanup(host.close)
        host(*commands)
        return host

    def tune(self, rate=48000):
        return tones(self.folder / "tune", TUNE, rate)

    def script(self, text):
        script = self.folder / "helper"
        script.write_text("#!/bin/sh\n" + text)
        script.chmod(0o755)
        return str(script)

    def assert_gone(self, pids):
        self.assertTrue(pids)
        for _ in range(200):
            time.sleep(0.05)
            if not any(map(is_alive, pids)):
                return
        self.fail(f"{pids} live on")

    def test_a_render_has_the_notes_of_a_file_at_their_samples(self):
        recording = convert(DEMO, self.folder / "demo.wav", "-ar", "48000", "-c:a", "pcm_f32le")
        audio = convert(recording, self.folder / "demo", "-f", "f32le")
        length = audio.stat().st_size / 4 / 48000 + 2.5
        expected = transcribed(recording, "--preset", "piano")
        host = self.host("new 1", "set preset piano", "set channel left", "set latency best", "activate 48000 64",
                         "play 0.01")
        # The first render also has to wait for the helper to start.
        for how, frames in ("rush", 64), ("render", 1000), ("render", 40000):
            notes = host.hears(audio, f"activate 48000 {frames}", f"{how} {length}")
            latency = float(host("latency"))
            self.assertGreater(latency, 0)
            self.assert_notes(expected, notes, latency - 0.0006, latency + 0.0006)

    def test_the_latency_is_long_enough_for_the_slowest_notes(self):
        audio = tones(self.folder / "long", [(0.2, 1.5, 57), (1.8, 1.5, 62)])
        host = self.host("new 1", "set preset solo", "set latency best", "activate 48000 512", "render 0.1")
        notes = host.hears(audio, "render 6")
        latency = float(host("latency"))
        self.assert_notes([(0.2, 57), (1.8, 62)], notes, latency - 0.03, latency + 0.03)

    def test_live_notes_survive_any_pace_rate_and_block(self):
        host = self.host("new 1")
        for how, rate, frames in ("rush", 44100, 512), ("render", 96000, 4096), ("render", 22050, 17):
            notes = host.hears(self.tune(rate), f"activate {rate} {frames}", f"{how} 2")
            self.assert_notes(ONSETS, notes, 0, 0.3 if how == "rush" else 0.1)
        self.assertEqual("0", host("latency"))
        self.assertEqual(1, len(host.helpers()))

    def test_playing_in_both_modes(self):
        host = self.host("new 1", "activate 48000 128")
        host.plays_until_status("Listening")
        self.assert_notes(ONSETS, host.hears(self.tune(), "play 2.2"), 0, 0.4)
        notes = host.hears(self.tune(), "set latency best", "play 3.7")
        latency = float(host("latency"))
        self.assert_notes(ONSETS, notes, latency - 0.03, latency + 0.03)
        self.assertNotIn(12, {status >> 4 for _, _, status, _, _ in host.messages})

    def test_automation_changes_the_notes_that_are_played_from_then_on(self):
        host = self.host("new 1", "activate 48000 480")
        for latency, preset in ("balanced", "piano"), ("best", "piano"), ("best", "solo"):
            host(f"set latency {latency}", f"set preset {preset}", "set transpose 0", "set velocity auto", "render 1")
            notes = host.hears(self.tune(), "render 0.88", "set transpose -12", "set velocity 99", "render 3")
            self.assertEqual([60, 64, 55, 60], [note.pitch for note in notes])
            self.assertEqual([False, False, True, True], [note.velocity == 99 for note in notes])

    def test_a_session_comes_back(self):
        session = self.folder / "session"
        self.host("new 1", "activate 48000 512", "set mpe 1", "set scale major pentatonic", "set tonic A",
                  "set lowest D4", "render 0.1", f"save {session}")
        # What the panel alone can set, and a parameter that the host did not take from it.
        session.write_bytes(session.read_bytes().replace(b"version=1", b"version=1&expression=2&transpose=12"))
        host = self.host("new 1", f"load {session}", f"save {self.folder}/unopened")
        self.assertEqual(session.read_bytes(), (self.folder / "unopened").read_bytes())
        notes = host.hears(self.tune(), "activate 48000 512", "render 2")
        self.assertEqual([76, 78, 83], [note.pitch for note in notes])
        self.assertEqual(3, len({note.channel for note in notes}))
        self.assertIn((0xB0, 2), {message[2:4] for message in host.messages})
        self.assertIn(("transpose", "12"), host.values)
        self.assertEqual(["A", "12", "Listening"], [host("get " + name) for name in ("tonic", "transpose", "status")])

    def test_the_button_opens_the_panel_or_says_why_not(self):
        blind = self.host("new 1", "activate 48000 512", "set panel 1", DISPLAY="")
        blind.plays_until_status("cannot open a window")
        self.assert_notes(ONSETS, blind.hears(self.tune(), "render 2"), 0, 0.1)
        self.assertIn("DISPLAY", os.environ, "run this under xvfb-run")
        host = self.host("new 1", "activate 48000 512", "set panel 1", AMT_STUDIO_HOME=str(self.folder))
        host.plays_until(lambda: subprocess.run(["xdotool", "search", "--onlyvisible", "--name", "Transcriber plugin"],
                                                capture_output=True).stdout)
        self.assertIn(("panel", "0"), host.values)
        self.assert_notes(ONSETS, host.hears(self.tune(), "render 2"), 0, 0.1)

    def test_notes_end_and_the_helper_starts_again(self):
        drone = tones(self.folder / "drone", [(0, 1, 69)])
        drone.write_bytes(drone.read_bytes()[4 * 4800:4 * 43200] * 150)
        host = self.host("new 1", "activate 48000 256", "set preset solo", f"audio {drone}")

        def sounds():
            return any(note.off is None for note in host.notes())

        for fault, words in (signal.SIGKILL, "stopped"), (signal.SIGSTOP, "stalled"):
            host.plays_until(sounds)
            helpers = host.helpers()
            os.kill(helpers[0], fault)
            host.plays_until(lambda: not sounds(), 2)
            self.assertIn(words, host("get status"))
            host.plays_until_status("Listening")
            self.assert_gone(helpers)
        for ending in "set dpf_bypass 1", "activate 48000 64":
            host("set dpf_bypass 0")
            host.plays_until(sounds)
            count = len(host.notes())
            host(ending)
            host.plays_until(lambda: host.notes()[count - 1].off is not None, 2)

    def test_a_late_start_sends_only_the_notes_that_still_sound(self):
        gate = self.folder / "gate"
        os.mkfifo(gate)
        host = self.host("new 1", "activate 48000 256",
                         AMT_DAW_HELPER=self.script(f'read go <{gate}; exec "{AMT}" "$@"'))
        audio = tones(self.folder / "tune", [(0.1, 0.3, 60), (0.5, 1, 69)])
        samples = audio.read_bytes()
        audio.write_bytes(samples[:4 * 28800] + samples[4 * 28800:4 * 67200] * 75)
        host.hears(audio, "play 1")
        self.assertEqual("Starting", host("get status"))
        gate.write_text("go\n")
        host.plays_until(host.notes)
        self.assertEqual({69}, {note.pitch for note in host.notes()})

    def test_a_helper_that_is_missing_or_wrong_leaves_the_audio_alone(self):
        helper = self.folder / "helper"
        host = self.host("new 1", "activate 48000 256", f"audio {self.tune()}", AMT_DAW_HELPER=str(helper))
        host.plays_until_status("not installed")
        host("render 30")
        for text, words in ("exit 1", "Cannot start"), ("exec yes", "differ in version"):
            self.script(text)
            host.plays_until_status(words)
            host("render 1")
        self.script(f'exec "{AMT}" "$@"')
        host.plays_until_status("Listening")
        self.assert_notes(ONSETS, host.hears(self.tune(), "render 2"), 0, 0.1)

    def test_scanning_starts_no_helper_and_a_copy_finds_amt_on_the_path(self):
        copy = shutil.copy(PLUGINS / "amt-transcriber.clap", self.folder)
        Path(self.script(f"touch {self.folder}/started")).rename(self.folder / "amt")
        host = self.host("new 1", f"save {self.folder}/session", "get status", plugin=copy,
                         PATH=f"{self.folder}:{os.environ['PATH']}")
        time.sleep(0.3)
        self.assertEqual([], host.helpers())
        self.assertFalse((self.folder / "started").exists())
        if not Path("/opt/amt-transcriber").exists():
            host("activate 48000 256")
            host.plays_until((self.folder / "started").exists)

    def test_eight_instances_have_only_pipes_and_end_with_the_plugin(self):
        host = self.host("new 8")
        for rate, frames in (44100, 1024), (48000, 96):
            host.hears(self.tune(rate), f"activate {rate} {frames}", "render 2")
            for instance in range(8):
                self.assert_notes(ONSETS, host.notes(instance), 0, 0.1)
        helpers = host.helpers()
        self.assertEqual(8, len(helpers))
        ports = {f"socket:[{line.split()[9]}]" for kind in ("tcp", "tcp6", "udp", "udp6")
                 for table in Path("/proc/net").glob(kind) for line in table.read_text().splitlines()[1:]}
        for pid in helpers:
            files = {file.name: os.readlink(file) for file in Path(f"/proc/{pid}/fd").iterdir()}
            self.assertTrue(files["0"].startswith("pipe:") and files["1"].startswith("pipe:"))
            self.assertEqual(set(), ports & set(files.values()))
        host("delete")
        self.assertFalse(any(map(is_alive, helpers)))

    def test_no_helper_outlives_a_host_that_is_killed(self):
        host = self.host("new 2", "activate 48000 256", "render 0.1")
        helpers = host.helpers()
        os.kill(helpers[0], signal.SIGSTOP)
        host.process.kill()
        self.assert_gone(helpers)
