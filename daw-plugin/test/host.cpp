// A CLAP host for the tests: `host PLUGIN` obeys the lines of standard input, and answers each with
// what happened and "ok". It counts what a plugin must not do while it plays.
//
//   new COUNT | delete | activate RATE FRAMES | audio FILE | set NAME VALUE | get NAME | save FILE
//   | load FILE | latency | play SECONDS | render SECONDS | rush SECONDS
//
// The audio is mono floats, for the left channel; silence follows. `play` keeps real time, `render`
// says that it does not, and `rush` does not say so.
#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>
#include <thread>
#include <utility>
#include <vector>

#include "clap/entry.h"
#include "clap/ext/latency.h"
#include "clap/ext/params.h"
#include "clap/ext/state.h"
#include "clap/plugin-factory.h"

static thread_local bool watched = false;
static long offences = 0;

#ifdef _WIN32
#include <windows.h>
static void* symbol(const char* file, const char* name) {
  return reinterpret_cast<void*>(GetProcAddress(LoadLibraryA(file), name));
}
static long sleeps() { return 0; }
#else
#include <dlfcn.h>
#include <sys/resource.h>
static void* symbol(const char* file, const char* name) {
  return dlsym(dlopen(file, RTLD_NOW), name);
}
static long sleeps() {
  rusage usage{};
  getrusage(RUSAGE_THREAD, &usage);
  return usage.ru_nvcsw;
}
#define COUNTED(type, name, parameters, arguments)                                       \
  extern "C" type name parameters noexcept {                                             \
    static const auto real = reinterpret_cast<decltype(&name)>(dlsym(RTLD_NEXT, #name)); \
    if (watched) ++offences;                                                             \
    return real arguments;                                                               \
  }
COUNTED(void*, malloc, (size_t size), (size))
COUNTED(void, free, (void* memory), (memory))
COUNTED(int, pthread_mutex_lock, (pthread_mutex_t * mutex), (mutex))
#endif

struct Instance {
  const clap_plugin_t* plugin = nullptr;
  template <class T>
  const T* extension(const char* id) const {
    return static_cast<const T*>(plugin->get_extension(plugin, id));
  }
};

static std::vector<Instance> instances;
static std::vector<float> audio;
static std::vector<clap_event_param_value_t> changes;
static std::vector<std::string> names;
static double rate = 0;
static uint32_t frames = 0;
static long position = 0, activatedAt = 0, audioAt = 0, current = 0;
static bool restart = false;

static uint32_t latency() {
  return instances[0].extension<clap_plugin_latency_t>(CLAP_EXT_LATENCY)->get(instances[0].plugin);
}

static void activate(double newRate, uint32_t newFrames) {
  for (const Instance& each : instances) {
    if (rate > 0) each.plugin->deactivate(each.plugin);
    each.plugin->activate(each.plugin, newRate, 1, newFrames);
    each.plugin->start_processing(each.plugin);
  }
  rate = newRate;
  frames = newFrames;
  activatedAt = position;
  restart = false;
}

static bool report(const clap_output_events_t*, const clap_event_header_t* event) {
  const bool before = std::exchange(watched, false);
  if (event->time >= frames) std::cout << "fault an event lies outside its block\n";
  if (event->type == CLAP_EVENT_MIDI) {
    const uint8_t* data = reinterpret_cast<const clap_event_midi_t*>(event)->data;
    std::cout << "midi " << current << ' ' << (position + event->time - audioAt) / rate << ' '
              << +data[0] << ' ' << +data[1] << ' ' << +data[2] << '\n';
  } else if (event->type == CLAP_EVENT_PARAM_VALUE) {
    const auto* change = reinterpret_cast<const clap_event_param_value_t*>(event);
    char text[256] = "";
    const Instance& it = instances[current];
    it.extension<clap_plugin_params_t>(CLAP_EXT_PARAMS)
        ->value_to_text(it.plugin, change->param_id, change->value, text, sizeof text);
    std::cout << "value " << names[change->param_id] << ' ' << text << '\n';
  }
  watched = before;
  return true;
}

static float sample(long at) {
  return at >= audioAt && at - audioAt < long(audio.size()) ? audio[at - audioAt] : 0;
}

static void process(const std::string& how, double seconds) {
  struct Render {
    void* required;
    bool (*set)(const clap_plugin_t*, int32_t);
  };
  for (const Instance& each : instances) {
    each.extension<Render>("clap.render")->set(each.plugin, how == "render");
  }
  const clap_input_events_t in{
      nullptr, [](const clap_input_events_t*) { return uint32_t(changes.size()); },
      [](const clap_input_events_t*, uint32_t i) -> const clap_event_header_t* {
        return &changes[i].header;
      }};
  const clap_output_events_t out{nullptr, report};
  std::vector<float> left(frames), right(frames);
  float* channels[] = {left.data(), right.data()};
  clap_audio_buffer_t buffer{channels, nullptr, 2, 0, 0};
  long wrong = 0, slept = 0;
  offences = 0;
  const auto start = std::chrono::steady_clock::now();
  for (long done = 0; done < seconds * rate; done += frames, position += frames) {
    if (restart) activate(rate, frames);
    if (how == "play")
      std::this_thread::sleep_until(start + std::chrono::duration<double>(done / rate));
    for (current = 0; current < long(instances.size()); ++current) {
      for (uint32_t i = 0; i < frames; ++i) left[i] = sample(position + i), right[i] = 0;
      const clap_process_t block{position, frames, nullptr, &buffer, &buffer, 1, 1, &in, &out};
      slept -= sleeps();
      watched = true;
      instances[current].plugin->process(instances[current].plugin, &block);
      watched = false;
      slept += sleeps();
      for (long i = 0, from = position - long(latency()); i < long(frames) && !restart; ++i) {
        wrong += left[i] != (from + i < activatedAt ? 0 : sample(from + i)) &&
                 (from + i >= audioAt || from + i < activatedAt);
      }
    }
    changes.clear();
  }
  if (wrong > 0) std::cout << "fault " << wrong << " samples did not pass unchanged\n";
  if (offences > 0) std::cout << "fault " << offences << " allocations or locks\n";
  if (slept > 0 && how == "play") std::cout << "fault " << slept << " waits\n";
}

static void create(const clap_plugin_factory_t* factory, int count) {
  static const clap_host_t host{
      CLAP_VERSION,
      nullptr,
      "Test",
      "",
      "",
      "1",
      [](const clap_host_t*, const char*) -> const void* { return nullptr; },
      [](const clap_host_t*) { restart = true; },
      [](const clap_host_t*) {},
      [](const clap_host_t*) {}};
  for (int i = 0; i < count; ++i) {
    instances.push_back({factory->create_plugin(factory, &host, "dev.amt.transcriber")});
    instances.back().plugin->init(instances.back().plugin);
  }
  const auto* parameters = instances[0].extension<clap_plugin_params_t>(CLAP_EXT_PARAMS);
  names.resize(parameters->count(instances[0].plugin));
  for (uint32_t i = 0; i < names.size(); ++i) {
    clap_param_info_t info{};
    parameters->get_info(instances[0].plugin, i, &info);
    names[i] = info.module;
  }
}

static void parameter(bool set, const std::string& name, const std::string& text) {
  const clap_plugin_t* plugin = instances[0].plugin;
  const auto* parameters = instances[0].extension<clap_plugin_params_t>(CLAP_EXT_PARAMS);
  uint32_t id = 0;
  while (names.at(id) != name) ++id;
  double value = 0;
  if (set) {
    parameters->text_to_value(plugin, id, text.c_str(), &value);
    changes.push_back({{sizeof(clap_event_param_value_t), 0, 0, CLAP_EVENT_PARAM_VALUE, 0},
                       id,
                       nullptr,
                       -1,
                       -1,
                       -1,
                       -1,
                       value});
  } else {
    char shown[256] = "";
    parameters->get_value(plugin, id, &value);
    parameters->value_to_text(plugin, id, value, shown, sizeof shown);
    std::cout << "is " << shown << '\n';
  }
}

static void state(bool save, const std::string& name) {
  std::fstream file(name, std::ios::binary | (save ? std::ios::out : std::ios::in));
  const clap_ostream_t out{&file, [](const clap_ostream_t* it, const void* data, uint64_t size) {
                             return int64_t(static_cast<std::fstream*>(it->ctx)->rdbuf()->sputn(
                                 static_cast<const char*>(data), size));
                           }};
  const clap_istream_t in{&file, [](const clap_istream_t* it, void* data, uint64_t size) {
                            return int64_t(static_cast<std::fstream*>(it->ctx)->rdbuf()->sgetn(
                                static_cast<char*>(data), size));
                          }};
  const auto* calls = instances[0].extension<clap_plugin_state_t>(CLAP_EXT_STATE);
  if (!(save ? calls->save(instances[0].plugin, &out) : calls->load(instances[0].plugin, &in))) {
    std::cout << "fault the state was refused\n";
  }
}

int main(int, char** arguments) {
  const auto* entry = static_cast<const clap_plugin_entry_t*>(symbol(arguments[1], "clap_entry"));
  if (!entry || !entry->init(arguments[1])) return 1;
  // The answers are written between the blocks, since that may wait.
  std::ostringstream answer;
  std::ostream real(std::cout.rdbuf(answer.rdbuf()));
  std::cout.precision(9);
  for (std::string line, command, word, rest; std::getline(std::cin, line); answer.str("")) {
    std::istringstream words(line);
    word = rest = "";
    std::getline(words >> command >> word >> std::ws, rest);
    if (command == "new") {
      create(static_cast<const clap_plugin_factory_t*>(entry->get_factory(CLAP_PLUGIN_FACTORY_ID)),
             std::stoi(word));
    } else if (command == "delete") {
      for (const Instance& each : instances) each.plugin->destroy(each.plugin);
      instances.clear();
      rate = 0;
    } else if (command == "activate") {
      activate(std::stod(word), std::stoi(rest));
    } else if (command == "audio") {
      std::ifstream file(word, std::ios::binary | std::ios::ate);
      audio.resize(size_t(file.tellg()) / sizeof(float));
      file.seekg(0).read(reinterpret_cast<char*>(audio.data()), audio.size() * sizeof(float));
      audioAt = position;
    } else if (command == "set" || command == "get") {
      parameter(command == "set", word, rest);
    } else if (command == "save" || command == "load") {
      state(command == "save", word);
    } else if (command == "latency") {
      std::cout << "is " << latency() / rate << '\n';
    } else {
      process(command, std::stod(word));
    }
    real << answer.str() << "ok" << std::endl;
  }
  std::cout.rdbuf(real.rdbuf());
}
