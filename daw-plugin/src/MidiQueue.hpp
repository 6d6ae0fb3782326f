// Holds MIDI messages until their sample comes, and knows what they have left sounding.
#pragma once

#include <bitset>

#include "DistrhoPlugin.hpp"
#include "Helper.hpp"

class MidiQueue {
 public:
  MidiQueue() { waiting.reserve(1 << 14); }

  bool add(const Reply& message) {
    if (waiting.size() == waiting.capacity()) return false;
    const auto sooner = [](const Reply& a, const Reply& b) { return a.position < b.position; };
    waiting.insert(std::upper_bound(waiting.begin(), waiting.end(), message, sooner), message);
    return true;
  }

  // Forgets what waits. The next block ends the notes, lifts the pedals and centres the bends.
  void silence() {
    waiting.clear();
    ending |= sounding;
    sounding.reset();
  }

  // Writes what is due before `end` into the block that begins at `start`. What the host has no
  // room for waits for the next block.
  void write(DISTRHO::Plugin& plugin, int64_t start, int64_t end) {
    const auto send = [&](int64_t at, uint8_t status, uint8_t first, uint8_t second) {
      latest = at;
      return plugin.writeMidiEvent({uint32_t(at - start), 3, {status, first, second, 0}, nullptr});
    };
    latest = std::max(latest, start);
    for (size_t slot = 0; slot < ending.size() && ending.any(); ending.reset(slot++)) {
      const int channel = int(slot) / kSlots, key = int(slot) % kSlots;
      if (ending[slot] && !(key == kPedal  ? send(latest, 0xB0 | channel, 64, 0)
                            : key == kBend ? send(latest, 0xE0 | channel, 0, 64)
                                           : send(latest, 0x80 | channel, key, 64))) {
        return;
      }
    }
    auto next = waiting.begin();
    for (; next != waiting.end(); ++next) {
      // Late messages catch up at four times their pace, so that no note shrinks to nothing.
      const int64_t at = std::max({next->position, latest, sentAt + (next->position - dueAt) / 4});
      const int status = next->value >> 16, first = next->value >> 8 & 127,
                second = next->value & 127;
      if (at >= end || !send(at, status, first, second)) break;
      sentAt = at;
      dueAt = next->position;
      const int command = status & 0xF0, slot = (status & 15) * kSlots;
      if (command == 0x80 || command == 0x90) sounding[slot + first] = command == 0x90;
      if (command == 0xB0 && first == 64) sounding[slot + kPedal] = second != 0;
      if (command == 0xE0) sounding[slot + kBend] = first != 0 || second != 64;
    }
    waiting.erase(waiting.begin(), next);
  }

 private:
  static constexpr int kPedal = 128, kBend = 129, kSlots = 130;  // After a channel's keys.
  std::vector<Reply> waiting;
  std::bitset<size_t{16} * kSlots> sounding, ending;
  int64_t latest = 0, sentAt = 0, dueAt = 0;
};
