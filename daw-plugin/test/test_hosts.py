"""A recording through the plugin in Ardour and in jalv, on a JACK server of the tests' own."""
import os
import subprocess
import time
from pathlib import Path

from support import BUILD, DEMO, PLUGINS, PluginTest, convert, notes_of, transcribed

URI = "urn:dev.amt:transcriber"
FORMATS = "VST3", "LV2"
LISTENING, BEST, PIANO = 1, 2, 1
HELD_BACK = 1.75


class JackTest(PluginTest):
    """Starts programs in a home that holds the plugin."""

    def serve(self, frames, *options):
        server = os.environ["JACK_DEFAULT_SERVER"] if "AMT_SOUND_SERVERS" in os.environ else "amt-daw"
        self.variables = {**os.environ, "HOME": str(self.folder), "XDG_CONFIG_HOME": str(self.folder / ".config"),
                          "XDG_CACHE_HOME": os.environ.get("XDG_CACHE_HOME", str(Path.home() / ".cache")),
                          "LV2_PATH": f"{self.folder}/.lv2:/usr/lib/lv2", "JACK_DEFAULT_SERVER": server,
                          "JACK_NO_START_SERVER": "1", "JACK_NO_AUDIO_RESERVATION": "1"}
        for kind in "lv2", "vst3":
            (self.folder / f".{kind}").mkdir()
            (self.folder / f".{kind}/amt-transcriber.{kind}").symlink_to(PLUGINS / f"amt-transcriber.{kind}")
        self.jackd = ["jackd", "-n", server, *options, "-d", "dummy", "-r", "48000", "-p", str(frames)]
        self.start_server()

    def start_server(self):
        self.server = self.start(*self.jackd, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.output("jack_wait", "-w", "-t", "20")

    def start(self, *command, **options):
        log = self.enterContext(open(self.folder / "log", "a"))
        process = subprocess.Popen(command, env=self.variables, text=True,
                                   **{"stdin": subprocess.PIPE, "stdout": log, "stderr": log, **options})
        self.addCleanup(self.stop, process)
        return process

    def stop(self, process):
        if process.poll() is None:
            process.terminate()
        with process:
            try:
                process.wait(5)
            except subprocess.TimeoutExpired:
                process.kill()

    def quit(self, ardour):
        """A client that is killed can take the server with it."""
        ardour.stdin.close()
        self.assertEqual(0, ardour.wait(60))

    def log(self):
        return (self.folder / "log").read_text()[-3000:]

    def output(self, *command):
        done = subprocess.run(command, env=self.variables, capture_output=True, text=True, timeout=120)
        self.assertEqual(0, done.returncode, done.stderr + self.log())
        return done.stdout

    def until(self, condition):
        for _ in range(300):
            if condition():
                return
            time.sleep(0.2)
        self.fail("not after a minute:\n" + self.log())

    def hear(self, how, audio, *listeners):
        """Returns the notes of each (audio input, MIDI output)."""
        ports = [port for listener in listeners for port in listener]
        self.until(lambda: set(ports) <= set(self.output("jack_lsp").splitlines()))
        rows = [line.split() for line in self.output(BUILD / "player", how, audio, *ports).splitlines()]
        return [notes_of((float(row[1]), *map(int, row[2:])) for row in rows if int(row[0]) == i)
                for i in range(len(listeners))]

    def jalv(self, *options):
        self.start("jalv", "-n", "jalv", *options, URI)
        return "jalv:lv2_audio_in_1", "jalv:lv2_events_out"

    def ardour(self):
        """Returns a function that runs a line of Lua in it."""
        self.output("env", "LD_LIBRARY_PATH=/usr/lib/ardour7", "/usr/lib/ardour7/ardour-vst3-scanner", "-f",
                    self.folder / ".vst3/amt-transcriber.vst3")
        self.daw = self.start("ardour7-lua", Path(__file__).with_name("ardour.lua"), self.folder / "session",
                              stdout=subprocess.PIPE)
        self.addCleanup(self.quit, self.daw)

        def lua(line):
            print(line, file=self.daw.stdin, flush=True)
            said = ""
            for said in self.daw.stdout:
                if said.startswith("answer"):
                    return None if "nil" in said else float(said.split()[1])
            self.fail(f"Ardour ended with {self.daw.wait()}: {said}" + self.log())

        for name in FORMATS:
            self.until(lambda: lua(f"get('{name}', 'Status')") not in (0, None))
        return lua


BUSES = [(f"ardour:{name}/audio_in 1", f"ardour:{name}/midi_out 1") for name in FORMATS]


class HostsTest(JackTest):
    def setUp(self):
        super().setUp()
        # A synchronous server waits for its clients, so a busy machine loses no audio.
        self.serve(512, "-r", "-S", "-t", "5000")
        recording = convert(DEMO, self.folder / "demo.wav", "-t", "4", "-ar", "48000")
        self.expected = transcribed(recording, "--preset", "piano")
        self.audio = convert(recording, self.folder / "demo", "-af", "apad=pad_dur=2.5", "-f", "f32le")

    def assert_heard(self, notes, earliest, latest, transposed=0):
        """The hops fall elsewhere than in the file, which may change a doubtful note."""
        found = [any(note.pitch == pitch + transposed and earliest <= note.on - on <= latest for note in notes)
                 for on, pitch in self.expected]
        self.assertGreater(len(found), 15)
        self.assertGreaterEqual(sum(found), 0.85 * max(len(found), len(notes)), (self.expected, notes))
        self.assertTrue(all(note.off for note in notes))

    def test_jalv(self):
        ports = self.jalv("-c", f"preset={PIANO}", "-c", "transpose=12")
        self.assert_heard(self.hear("render", self.audio, ports)[0], 0, 0.3, 12)
        self.assert_heard(self.hear("play", self.audio, ports)[0], 0, 0.4, 12)

    def test_ardour(self):
        lua = self.ardour()
        for notes in self.hear("play", self.audio, *BUSES):
            self.assert_heard(notes, 0, 0.4)
        for name in FORMATS:
            for label, value in ("Preset", PIANO), ("Latency", BEST), ("Transposition", -5):
                lua(f"set('{name}', '{label}', {value})")
            self.until(lambda: lua(f"latency('{name}')") == HELD_BACK * 48000)
        lua("save()")
        self.quit(self.daw)
        # JACK may not survive a second client of Ardour's name.
        self.stop(self.server)
        self.start_server()

        lua = self.ardour()
        for name, notes in zip(FORMATS, self.hear("render", self.audio, *BUSES)):
            self.assertEqual(LISTENING, lua(f"get('{name}', 'Status')"))
            self.assertEqual(HELD_BACK * 48000, lua(f"latency('{name}')"))
            self.assert_heard(notes, HELD_BACK - 0.015, HELD_BACK + 0.015, -5)
