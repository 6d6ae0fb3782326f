// A JACK client that plays mono floats to several listeners at once, and prints the MIDI that each
// sends back: its number, seconds since the first sample, and the bytes.
//
//   player play|render FILE [AUDIO_INPUT MIDI_OUTPUT]...
#include <jack/jack.h>
#include <jack/midiport.h>
#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <string>
#include <vector>

struct Message {
  size_t listener, frame;
  int status, first, second;
};

static std::vector<float> audio;
static std::vector<Message> messages;
static std::vector<jack_port_t*> inputs;
static jack_port_t* output;
static std::atomic<bool> playing{false};
static std::atomic<size_t> position{0};

static int play(jack_nframes_t frames, void*) {
  auto* samples = static_cast<float*>(jack_port_get_buffer(output, frames));
  for (size_t i = 0; i < frames; ++i) {
    samples[i] = playing && position + i < audio.size() ? audio[position + i] : 0;
  }
  if (playing) position += frames;
  return 0;
}

// A client of its own, so that it runs after the listeners, in the same period.
static int listen(jack_nframes_t frames, void*) {
  for (size_t listener = 0; listener < inputs.size() && position > 0; ++listener) {
    void* buffer = jack_port_get_buffer(inputs[listener], frames);
    jack_midi_event_t it;
    for (uint32_t i = 0; jack_midi_event_get(&it, buffer, i) == 0; ++i) {
      if (it.size < 3) continue;
      messages.push_back(
          {listener, position - frames + it.time, it.buffer[0], it.buffer[1], it.buffer[2]});
    }
  }
  return 0;
}

int main(int count, char** arguments) {
  FILE* file = fopen(arguments[2], "rb");
  for (float sample = 0; fread(&sample, sizeof sample, 1, file) == 1;) audio.push_back(sample);
  messages.reserve(1 << 20);
  jack_client_t* player = jack_client_open("player", JackNoStartServer, nullptr);
  jack_client_t* recorder = jack_client_open("recorder", JackNoStartServer, nullptr);
  if (!player || !recorder) return 1;
  output = jack_port_register(player, "out", JACK_DEFAULT_AUDIO_TYPE, JackPortIsOutput, 0);
  for (int i = 3; i < count; i += 2) {
    inputs.push_back(jack_port_register(recorder, std::to_string(i).c_str(), JACK_DEFAULT_MIDI_TYPE,
                                        JackPortIsInput, 0));
  }
  jack_set_process_callback(player, play, nullptr);
  jack_set_process_callback(recorder, listen, nullptr);
  if (jack_activate(player) || jack_activate(recorder)) return 1;
  for (int i = 3; i < count; i += 2) {
    if (jack_connect(player, jack_port_name(output), arguments[i]) ||
        jack_connect(recorder, arguments[i + 1], jack_port_name(inputs[(i - 3) / 2]))) {
      return 1;
    }
  }
  const bool renders = std::string(arguments[1]) == "render";
  if (renders) jack_set_freewheel(player, 1);
  // For the server to take up the connections, and the listeners to hear of freewheeling.
  usleep(300000);
  playing = true;
  while (position < audio.size()) usleep(10000);
  if (renders) jack_set_freewheel(player, 0);
  const double rate = jack_get_sample_rate(player);
  jack_client_close(recorder);
  jack_client_close(player);
  for (const Message& it : messages) {
    printf("%zu %.6f %d %d %d\n", it.listener, it.frame / rate, it.status, it.first, it.second);
  }
}
