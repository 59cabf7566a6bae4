// What lockstep needs to know of the chip outside its core: each access as it reaches a block, and
// each change of an input, an output or an interrupt line. The records join those of the core, so
// that all come in the order of time.
#pragma once

#include <initializer_list>
#include <sstream>

#include "retirement_log.h"
#include "state_watch.h"
#include "wiring.h"

namespace fe310 {

// The outputs of one fe310.soc.internal.chip.AccessTap.
struct AccessTap {
  AccessTap(const Design& chip, const std::string& name)
      : taken(Pin<uint8_t>(chip, name + "_taken")),
        writes(Pin<uint8_t>(chip, name + "_writes")),
        address(Pin<uint32_t>(chip, name + "_address")),
        size(Pin<uint8_t>(chip, name + "_size")),
        mask(Pin<uint8_t>(chip, name + "_mask")),
        data(Pin<uint32_t>(chip, name + "_data")) {}

  const uint8_t& taken;
  const uint8_t& writes;
  const uint32_t& address;
  const uint8_t& size;
  const uint8_t& mask;
  const uint32_t& data;
};

class DeviceLog {
 public:
  DeviceLog(const Design& chip, const Wiring& wiring, std::vector<Record>& records)
      : records_(records),
        enabled_(wiring.Number("logsDevices")),
        slow_tap_(chip, wiring.Text("slowTap")),
        levels_(ReadLevels(chip, wiring.Text("levels"))),
        watch_(StorageOf(levels_)) {
    std::string name;
    uint32_t base;
    for (std::istringstream taps(wiring.Text("taps")); taps >> name;)
      taps_.emplace_back(chip, name);
    for (std::istringstream windows(wiring.Text("windows")); windows >> name >> base;) {
      windows_.push_back(
          {Pin<uint8_t>(chip, name + "_answered"), Pin<uint32_t>(chip, name + "_answer"), base});
    }
    std::string busy, finished, byte;
    for (std::istringstream uarts(wiring.Text("receivers"));
         uarts >> busy >> finished >> byte >> base;) {
      receivers_.push_back(
          {Pin<uint8_t>(chip, busy), Pin<uint8_t>(chip, finished), Pin<uint8_t>(chip, byte), base});
    }
  }

  // Says that so many more cycles have had no edge of hfclk.
  void AddStoppedCycles(uint64_t cycles) { stopped_cycles_ += cycles; }
  uint64_t stopped_cycles() const { return stopped_cycles_; }

  // Call after each rising edge of hfclk that has reached the blocks.
  void SampleAccesses(uint64_t cycle) {
    if (!enabled_) return;
    for (const AccessTap& tap : taps_) Sample(tap, cycle);
    for (const Window& window : windows_) {
      if (window.answered) Add(Record::kAnswer, cycle, {window.base, window.answer});
    }
    for (Receiver& receiver : receivers_) {
      if (receiver.was_busy && !receiver.busy) {
        Add(Record::kFrameEnd, cycle, {receiver.base, receiver.finished ? receiver.byte : ~0u});
      }
      receiver.was_busy = receiver.busy;
    }
  }

  // Call after each rising edge of lfclk.
  void SampleSlowAccess(uint64_t cycle) {
    if (enabled_) Sample(slow_tap_, cycle);
  }

  // Call whenever a level may have changed, and say whether an edge of hfclk came just before.
  void SampleLevels(uint64_t cycle, bool by_edge) {
    if (enabled_ && !watch_.Unchanged()) LogLevels(cycle, by_edge);
  }

  // The same, even if nothing has changed.
  void LogLevels(uint64_t cycle, bool by_edge) {
    if (!enabled_) return;
    watch_.Remember();
    uint32_t* words = Add(Record::kLevels | (by_edge ? Record::kByEdge : 0), cycle, {});
    for (const Level& level : levels_) {
      words[level.position / 32] |= level.signal.Get() << level.position % 32;
    }
  }

 private:
  struct Level {
    Signal signal;
    int position;
  };

  struct Window {
    const uint8_t& answered;
    const uint32_t& answer;
    uint32_t base;
  };

  // The end of a UART's frame, for those frames of which the reference promises nothing.
  struct Receiver {
    const uint8_t& busy;
    const uint8_t& finished;
    const uint8_t& byte;
    uint32_t base;
    bool was_busy = false;
  };

  static std::vector<Level> ReadLevels(const Design& chip, const std::string& text) {
    std::vector<Level> levels;
    std::string name;
    int position;
    for (std::istringstream words(text); words >> name >> position;) {
      levels.push_back({Signal(chip, name), position});
    }
    return levels;
  }

  static std::vector<Storage> StorageOf(const std::vector<Level>& levels) {
    std::vector<Storage> storage;
    for (const Level& level : levels) storage.push_back(level.signal.storage());
    return storage;
  }

  void Sample(const AccessTap& tap, uint64_t cycle) {
    if (!tap.taken) return;
    Add(Record::kAccess, cycle, {tap.address, tap.data, tap.writes, tap.mask, 1u << tap.size});
  }

  // Returns the payload, which is 0 beyond what is given.
  uint32_t* Add(uint32_t flags, uint64_t cycle, std::initializer_list<uint32_t> payload) {
    auto* words = reinterpret_cast<uint32_t*>(&records_.emplace_back());
    std::memset(words, 0, sizeof(Record));
    words[0] = flags;
    std::memcpy(words + Record::kCycleWord, &cycle, sizeof cycle);
    std::memcpy(words + Record::kStoppedWord, &stopped_cycles_, sizeof stopped_cycles_);
    std::copy(payload.begin(), payload.end(), words + Record::kPayloadWord);
    return words + Record::kPayloadWord;
  }

  std::vector<Record>& records_;
  const bool enabled_;
  const AccessTap slow_tap_;
  const std::vector<Level> levels_;
  StateWatch watch_;
  std::vector<AccessTap> taps_;
  std::vector<Window> windows_;
  std::vector<Receiver> receivers_;
  uint64_t stopped_cycles_ = 0;
};

}  // namespace fe310
