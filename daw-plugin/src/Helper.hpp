// Keeps the Java helper running, and carries audio to it and replies back. ShellPipe.java describes
// the messages. The audio thread meets the other two threads only in rings and atomics.
#pragma once

#include <algorithm>
#include <atomic>
#include <mutex>
#include <sstream>
#include <thread>

#include "Declarations.hpp"
#include "System.hpp"

// Bytes from one thread to one other.
class Ring {
 public:
  explicit Ring(size_t capacity) : bytes(capacity) {}
  size_t size() const { return head - tail; }
  void drop(size_t count) { tail += count; }
  // Adds all the parts, or none.
  bool push(std::initializer_list<std::pair<const void*, size_t>> parts) {
    size_t at = head;
    for (const auto& [data, count] : parts) {
      if (at + count - tail > bytes.size()) return false;
      const size_t first = std::min(count, bytes.size() - at % bytes.size());
      std::copy_n(static_cast<const char*>(data), first, &bytes[at % bytes.size()]);
      std::copy_n(static_cast<const char*>(data) + first, count - first, bytes.data());
      at += count;
    }
    head = at;
    return true;
  }
  void peek(void* data, size_t count) const {
    const size_t first = std::min(count, bytes.size() - tail % bytes.size());
    std::copy_n(&bytes[tail % bytes.size()], first, static_cast<char*>(data));
    std::copy_n(bytes.data(), count - first, static_cast<char*>(data) + first);
  }

 private:
  std::vector<char> bytes;
  std::atomic<size_t> head{0}, tail{0};
};

struct Block {
  int64_t position;
  double rate;
  int32_t frames, stream, session, latency, rendering, values[kParameterCount];
};

struct Reply {
  int32_t kind, stream;
  int64_t position;
  int32_t index, value;
};

class Helper {
 public:
  std::atomic<int32_t> status{kStarting};
  std::atomic<int32_t> session{0};  // Counts the states that the host has restored.
  std::atomic<bool> lost{false};    // Replies have gone missing, so notes may hang.

  // The threads start here, since they would inherit the priority of an audio thread.
  Helper() : supervisor([this] { supervise(); }) {}
  ~Helper() {
    quitting = true;
    attention.post();
    supervisor.join();
  }
  void start() {
    if (!wanted.exchange(true)) attention.post();
  }
  std::string state() const {
    const std::lock_guard guard(lock);
    return saved;
  }
  void restore(const char* text) {
    const std::lock_guard guard(lock);
    saved = text;
    ++session;
  }

  // These four are for the audio thread.
  bool send(const Block& block, const float* left, const float* right) {
    const size_t size = block.frames * sizeof(float);
    const bool sent = audio.push({{&block, sizeof block}, {left, size}, {right, size}});
    work.post();
    return sent;
  }
  bool receive(Reply& reply) {
    if (replies.size() == 0) return false;
    replies.peek(&reply, sizeof reply);
    replies.drop(sizeof reply);
    return true;
  }
  double silentSeconds() const { return running ? silentTicks * kTickMillis / 1000.0 : 0; }
  // Waits until all audio is answered, but not for a helper that keeps failing.
  void await() {
    for (++awaited; audio.size() > 0 && (running || failures < 2);) answered.wait(kTickMillis);
    --awaited;
  }

 private:
  // Time is counted in ticks, so that a machine that has slept sees no stall.
  static constexpr int kTickMillis = 50, kStallTicks = 60, kStartTicks = 300, kSoundTicks = 200;

  // The helper that the user names, else that of the plugin's own folder, else an installed one.
  static fs::path find() {
    if (fs::path named = Process::variable("AMT_DAW_HELPER"); !named.empty()) return named;
    std::vector<fs::path> places;
    std::error_code ignored;
    for (fs::path up = fs::canonical(Process::library(), ignored); up.has_relative_path();) {
      if (up.filename() == "daw-plugin") places.push_back(up.parent_path() / Process::kLauncher);
      up = up.parent_path();
    }
    places.push_back(Process::installed() / Process::kLauncher);
    std::istringstream path(Process::variable("PATH").u8string());
    for (std::string folder; std::getline(path, folder, Process::kPathSeparator);) {
      places.push_back(fs::u8path(folder) / Process::kOnPath);
    }
    for (const fs::path& place : places) {
      if (place.is_absolute() && fs::is_regular_file(place, ignored)) return place;
    }
    return {};
  }

  void supervise() {
    while (!quitting && !wanted) attention.wait(60000);
    for (int patience = kStartTicks; !quitting;) {
      try {
        const fs::path program = find();
        status = fs::exists(program) ? attend(program, patience) : kMissing;
      } catch (const std::exception&) {
        status = kCannotStart;
      }
      // A helper that fails again and again is started ever less often, down to every 5 s.
      failures = std::min(failures + (running || status == kStalled ? 1 : 2), 6);
      lost = true;
      running = false;
      for (int tick = 0; tick < (failures - 1) * 20 && !quitting; ++tick) {
        audio.drop(audio.size());
        attention.wait(kTickMillis);
      }
    }
  }

  // Runs one helper to its end, and returns why that came. A slow start gets longer the next time.
  Status attend(const fs::path& program, int& patience) {
    Process process(program);
    std::atomic<Status> end{kListening};
    silentTicks = 0;
    std::thread courier([&] {
      end = carry(process);
      attention.post();
    });
    for (int age = 0; !quitting && end == kListening; attention.wait(kTickMillis)) {
      // A render can wait for a busy machine, and would lose notes by a restart.
      if (++silentTicks > (running ? kStallTicks : patience) * (awaited > 0 ? 4 : 1)) break;
      if (running && ++age == kSoundTicks) failures = 0;
    }
    const Status why = end == kListening ? kStalled : end.load();
    if (why == kStalled && !running) patience = std::min(2 * patience, 16 * kStartTicks);
    process.kill();
    courier.join();
    return why;
  }

  static bool whole(Process& process, long (Process::*move)(char*, size_t), void* data, long size) {
    for (long done = 0, count = 0; done < size; done += count) {
      count = (process.*move)(static_cast<char*>(data) + done, size - done);
      if (count <= 0) return false;
    }
    return true;
  }

  // Sends what audio there is, at least ten times a second, and takes the replies to it.
  Status carry(Process& process) {
    int32_t greeting = 0, known = -1;
    if (!whole(process, &Process::read, &greeting, sizeof greeting)) return kCannotStart;
    if (greeting != kFingerprint) return kOtherVersion;
    silentTicks = 0;
    running = true;
    for (std::string request;;) {
      while (audio.size() == 0 && work.wait(100)) continue;
      const size_t size = audio.size();
      {
        const std::lock_guard guard(lock);
        request = known == session ? "" : saved;
        known = session;
      }
      const int32_t head[] = {known, int32_t(request.size()), int32_t(size)};
      request.insert(0, reinterpret_cast<const char*>(head), sizeof head);
      request.resize(request.size() + size);
      audio.peek(&request[request.size() - size], size);
      const bool alive = whole(process, &Process::write, request.data(), long(request.size())) &&
                         take(process, known);
      audio.drop(size);
      if (awaited > 0) answered.post();
      if (!alive) return kStopped;
    }
  }

  bool take(Process& process, int32_t known) {
    for (Reply reply{}; whole(process, &Process::read, &reply, sizeof reply);) {
      silentTicks = 0;
      // A Java that crashes writes its report into the pipe.
      if (uint32_t(reply.kind) > kStateReply) break;
      if (reply.kind == kDoneReply) {
        status = reply.value;
        return true;
      } else if (reply.kind == kStateReply) {
        std::string text(std::clamp(reply.value, 0, 1 << 24), ' ');
        if (!whole(process, &Process::read, text.data(), long(text.size()))) break;
        const std::lock_guard guard(lock);
        if (known == session) saved = text;
      } else if (reply.kind != kAliveReply && !replies.push({{&reply, sizeof reply}})) {
        lost = true;
      }
    }
    return false;
  }

  Ring audio{1 << 22}, replies{1 << 18};
  Semaphore work, answered, attention;
  std::atomic<bool> wanted{false}, running{false}, quitting{false};
  static inline std::atomic<int> awaited{0};  // By any instance: a host renders them in turn.
  std::atomic<int> silentTicks{0}, failures{0};
  mutable std::mutex lock;  // Guards `saved`, and the changes of `session`.
  std::string saved;
  std::thread supervisor;
};
