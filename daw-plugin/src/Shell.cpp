// The plugin: audio goes to the helper and on to the host, and the helper's MIDI comes back.
#include <array>
#include <chrono>

#include "DistrhoPluginUtils.hpp"
#include "MidiQueue.hpp"

START_NAMESPACE_DISTRHO

// Notices a host that renders faster than real time without saying so.
class Pace {
 public:
  // The time that any instance has waited for its helper, which is not the host's.
  static inline std::atomic<int64_t> waitedNanos{0};
  static int64_t nanos() {
    using namespace std::chrono;
    return duration_cast<nanoseconds>(steady_clock::now().time_since_epoch()).count();
  }
  // Hosts that play run up to 0.2 s ahead, and a sound card's clock may be fast.
  bool isAhead(double blockSeconds) {
    const int64_t now = nanos() - waitedNanos;
    lead = std::clamp(lead + last - 1.25e-9 * double(std::max<int64_t>(0, now - then)), 0.0, 0.4);
    then = now;
    last = blockSeconds;
    return lead > 0.25 || blockSeconds > 1;
  }

 private:
  double lead = 0, last = 0;
  int64_t then = 0;
};

class Shell : public Plugin {
 public:
  std::atomic<bool> hostRenders{false};

  // LV2 has one more port, by which the host says that it renders.
  Shell() : Plugin(kParameterCount + (isLv2() ? 1 : 0), 0, 1) {
    for (int i = 0; i < kParameterCount; ++i) values[i] = kParameters[i].initial;
    Shell::sampleRateChanged(getSampleRate());
  }

 private:
  static bool isLv2() { return std::string_view(getPluginFormatName()) == "LV2"; }
  const char* getLabel() const override { return "AMT_Transcriber"; }
  const char* getDescription() const override { return "Turns singing and playing into MIDI"; }
  const char* getMaker() const override { return "The AMT Transcriber project"; }
  const char* getLicense() const override { return "https://spdx.org/licenses/Apache-2.0"; }
  uint32_t getVersion() const override { return d_version(0, 2, kParameterCount); }
  int64_t getUniqueId() const override { return d_cconst('A', 'm', 't', 'T'); }

  void initAudioPort(bool input, uint32_t index, AudioPort& port) override {
    Plugin::initAudioPort(input, index, port);
    port.groupId = kPortGroupStereo;
  }
  void initParameter(uint32_t index, Parameter& parameter) override {
    if (index == kBypass) return parameter.initDesignation(kParameterDesignationBypass);
    static const Declaration freewheel{"freewheel", "Freewheel", "", 0, 1, 0, {}};
    const Declaration& it = index < kParameterCount ? kParameters[index] : freewheel;
    parameter.symbol = it.symbol;
    parameter.name = parameter.shortName = it.name;
    parameter.unit = it.unit;
    parameter.ranges = {float(it.initial), float(it.least), float(it.most)};
    parameter.hints = (index == kStatus ? kParameterIsOutput : kParameterIsAutomatable) |
                      (it.most - it.least == 1 ? kParameterIsBoolean : 0) | kParameterIsInteger |
                      (index == kPanel && isLv2() ? kParameterIsTrigger : 0);
    parameter.enumValues.count = it.labels.size();
    parameter.enumValues.restrictedMode = int(it.labels.size()) > it.most - it.least;
    parameter.enumValues.values = new ParameterEnumerationValue[it.labels.size()];
    for (size_t i = 0; i < it.labels.size(); ++i) {
      parameter.enumValues.values[i] = {float(it.least + int(i)), it.labels[i]};
    }
  }
  float getParameterValue(uint32_t index) const override {
    if (index == kStatus) return float(stalled ? kStalled : helper.status.load());
    return index < kParameterCount ? float(values[index]) : 0;
  }
  void setParameterValue(uint32_t index, float value) override {
    if (index == kParameterCount) hostRenders = value > 0;
    if (index >= kParameterCount) return;
    const Declaration& it = kParameters[index];
    const int32_t whole = int32_t(std::clamp<long>(std::lround(value), it.least, it.most));
    if (values[index].exchange(whole) != whole && index == kLatency) chooseLatency(whole);
  }

  void initState(uint32_t, State& state) override {
    state.key = "settings";
    state.hints = kStateIsOnlyForDSP;
  }
  String getState(const char*) const override { return String(helper.state().c_str()); }
  void setState(const char*, const char* text) override { helper.restore(text); }

  void chooseLatency(int32_t choice) {
    latencyChoice = choice;
    latency = std::min(int32_t(kLatencySeconds[choice] * getSampleRate()), int32_t(delay.size()));
    setLatency(latency);
  }
  void sampleRateChanged(double rate) override {
    delay.resize(size_t(kLongestLatencySeconds * rate));
    chooseLatency(latencyChoice);
  }
  // No scanner gets so far. Some hosts call it on the audio thread.
  void activate() override {
    helper.start();
    pace = {};
    block.rate = 0;
  }

  // Starts a new stream, of which the helper knows no past.
  void restart() {
    ++block.stream;
    midi.silence();
  }

  void run(const float** in, float** out, uint32_t frames) override {
    if (block.latency != latency || block.rate != getSampleRate()) {
      block.latency = latency;
      block.rate = getSampleRate();
      delayed = 0;
      restart();
    }
    if (hostRenders) pace = {};
    block.rendering = hostRenders || pace.isAhead(frames / block.rate);
    const int64_t start = block.position;
    for (uint32_t at = 0; at < frames; at += block.frames, block.position += block.frames) {
      block.frames = int32_t(std::min(frames - at, 16384U));
      exchange(in[0] + at, in[1] + at);
    }
    // Silence from the helper is harmless for as long as the notes are not yet due.
    stalled = !block.rendering && helper.silentSeconds() > 0.5 + block.latency / block.rate;
    if (stalled) midi.silence();
    midi.write(*this, start, block.position);

    for (uint32_t i = 0; i < frames; ++i) {
      std::array<float, 2> frame{in[0][i], in[1][i]};
      if (block.latency > 0) {
        std::swap(frame, delay[delayed % block.latency]);
        if (delayed++ < block.latency) frame = {};
      }
      out[0][i] = frame[0];
      out[1][i] = frame[1];
    }
  }

  void exchange(const float* left, const float* right) {
    if (helper.lost.exchange(false)) restart();
    block.session = helper.session;
    std::copy(std::begin(values), std::end(values), block.values);
    if (!helper.send(block, left, right)) restart();
    if (block.values[kPanel] != 0) change(kPanel, 0);
    if (block.rendering) {
      const int64_t before = Pace::nanos();
      helper.await();
      Pace::waitedNanos += Pace::nanos() - before;
    }
    for (Reply reply{}; helper.receive(reply);) {
      if (reply.kind == kParameterReply && uint32_t(reply.index) < kParameterCount)
        change(reply.index, reply.value);
      if (reply.stream != block.stream) continue;
      if (reply.kind == kLatencyReply)
        chooseLatency(std::clamp(reply.value, 0, kParameters[kLatency].most));
      if (reply.kind == kMidiReply && !midi.add(reply)) restart();
    }
  }

  // In LV2 a parameter is the host's alone, and few hosts take requests.
  void change(uint32_t index, int32_t value) {
    if (!isLv2()) setParameterValue(index, float(value));
    if (canRequestParameterValueChanges()) requestParameterValueChange(index, float(value));
  }

  Helper helper;
  MidiQueue midi;
  Pace pace;
  Block block{};
  std::atomic<int32_t> values[kParameterCount];
  std::atomic<int32_t> latencyChoice{kParameters[kLatency].initial}, latency{0};
  std::atomic<bool> stalled{false};
  std::vector<std::array<float, 2>> delay;  // The audio waits as long as the notes.
  int64_t delayed = 0;
};

Plugin* createPlugin() { return new Shell(); }

END_NAMESPACE_DISTRHO

void setRendering(void* plugin, bool rendering) {
  static_cast<DISTRHO::Shell*>(static_cast<DISTRHO::Plugin*>(plugin))->hostRenders = rendering;
}
