#!/usr/bin/env bash
# Runs a command with a private PulseAudio server, whose null sink is Java Sound's default output
# and whose monitor is its default input, and with a name for the JACK servers that tests start.
#
#   .ci/sound-servers.sh mvn verify
#
# Needs Debian's pulseaudio, pulseaudio-utils, libasound2-plugins and jackd2.
set -euo pipefail

if [ $# -eq 0 ]; then
  echo "usage: $0 COMMAND [ARGUMENT...]" >&2
  exit 2
fi
for tool in flock pulseaudio pactl paplay jackd jack_metro jack_midi_dump; do
  if ! command -v "$tool" >/dev/null; then
    echo "$0: $tool is not installed" >&2
    exit 1
  fi
done

folder=$(mktemp -d)
servers=()
stop() {
  kill "${servers[@]}" 2>/dev/null || true
  wait
  rm -rf "$folder"
}
trap stop EXIT
trap 'exit 130' INT TERM

await() {
  local name=$1
  shift
  for _ in $(seq 300); do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 0.1
  done
  echo "$0: $name did not start:" >&2
  cat "$folder/$name.log" >&2
  exit 1
}

export PULSE_SERVER="unix:$folder/socket" ALSA_CONFIG_PATH="$folder/asound.conf"
printf '%s.!default { type pulse }\n' pcm ctl >"$ALSA_CONFIG_PATH"
# The first sink is the default. Maven gives each module its own, so that their tests can overlap.
sinks=()
for sink in amt amt-plugin amt-synth amt-synth-jsyn amt-studio amt-app amt-examples; do
  # Without norewinds a sink renders two seconds ahead, and its monitor hears that late.
  sinks+=("--load=module-null-sink sink_name=$sink rate=44100 channels=2 norewinds=1")
done
env HOME="$folder" XDG_RUNTIME_DIR="$folder" DBUS_SESSION_BUS_ADDRESS="unix:path=$folder/no-bus" \
  pulseaudio -n --daemonize=no --use-pid-file=no --exit-idle-time=-1 --disable-shm=yes \
  --realtime=no --high-priority=no \
  --load="module-native-protocol-unix socket=$folder/socket auth-anonymous=1" \
  "${sinks[@]}" >"$folder/pulseaudio.log" 2>&1 &
servers+=($!)

# JACK registers eight servers at most, and a killed one keeps its place until its name is used
# again. So runs share a few names, and lock the one that they take.
for slot in 1 2 3 4 none; do
  if [ $slot = none ]; then
    echo "$0: four other runs are using JACK" >&2
    exit 1
  fi
  exec 7>"/tmp/amt-jack-$UID-$slot.lock"
  if flock --nonblock 7; then break; fi
done
export JACK_DEFAULT_SERVER="amt-$slot" JACK_NO_START_SERVER=1 JACK_NO_AUDIO_RESERVATION=1

await pulseaudio pactl get-sink-mute "$sink"

# Tells the tests that these servers are theirs to play into.
AMT_SOUND_SERVERS=1 "$@" 7>&-
