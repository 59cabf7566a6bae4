// Finds clock edges that need not be simulated. The argument is always the same: if an edge left
// every register and memory of some part as it was, so will the next, for as long as that part's
// inputs stay the same. The build exposes all registers and memories for this comparison.
#pragma once

#include <algorithm>
#include <set>
#include <sstream>

#include "signal.h"
#include "state_watch.h"
#include "wiring.h"

namespace fe310 {

// Says when a comparison is worth its cost: soon after a disturbance, then ever more rarely.
class Backoff {
 public:
  bool due(uint64_t cycle) const { return cycle >= next_; }

  void Disturb(uint64_t cycle) { next_ = std::max(next_, cycle + kSettlingCycles); }

  void Report(bool idle, uint64_t cycle) {
    if (!idle) next_ = std::max(next_, cycle + interval_);
    interval_ = idle ? 1 : std::min(2 * interval_, kLongestInterval);
  }

 private:
  // An edge of lfclk stirs the synchronisers for about this long.
  static constexpr uint64_t kSettlingCycles = 5;
  static constexpr uint64_t kLongestInterval = 64;

  uint64_t next_ = 0;
  uint64_t interval_ = 1;
};

// The whole chip, while the hart is in reset or in WFI. Two things are not compared. Nothing
// depends on the cycle counters then, so they are moved on by arithmetic. The DTIM may be large,
// and each write to it also moves the store queue.
class IdleChip {
 public:
  IdleChip(const Design& chip, const Wiring& wiring)
      : state_(StateWithout(chip, wiring.Text("dtim") + " " + wiring.Text("cycleCounters"))) {
    for (const std::string& name : Words(wiring.Text("cycleCounters"))) {
      counters_.push_back({Signal(chip, name), 0});
    }
  }

  void Remember() {
    state_.Remember();
    for (Counter& counter : counters_) counter.before = counter.signal.Get();
  }

  bool Unchanged() const {
    const auto steady = [](const Counter& counter) { return counter.Step() <= 1; };
    return std::all_of(counters_.begin(), counters_.end(), steady) && state_.Unchanged();
  }

  // Has the effect of repeating the cycle that Unchanged has just vouched for.
  void Repeat(uint64_t cycles) {
    for (Counter& counter : counters_) {
      counter.signal.Set(counter.signal.Get() + counter.Step() * cycles);
    }
  }

 private:
  struct Counter {
    Signal signal;
    uint64_t before;

    uint64_t Step() const { return signal.Get() - before; }
  };

  static std::set<std::string> Words(const std::string& text) {
    std::set<std::string> words;
    std::istringstream stream(text);
    for (std::string word; stream >> word;) words.insert(word);
    return words;
  }

  static std::vector<Storage> StateWithout(const Design& chip, const std::string& names) {
    const std::set<std::string> left_out = Words(names);
    std::vector<Storage> state;
    for (const Variable& variable : chip.Variables()) {
      if (!left_out.count(variable.path)) state.push_back(variable.storage);
    }
    return state;
  }

  StateWatch state_;
  std::vector<Counter> counters_;
};

// Notices a core that its power program has left in reset with the clock running: the chip is the
// same before two rising edges of lfclk in a row.
class EndlessReset {
 public:
  EndlessReset(const Design& chip, const Wiring& wiring) : chip_(chip, wiring) {}

  bool found() const { return found_; }

  void Forget() {
    periods_ = 0;
    found_ = false;
  }

  // Call before each rising edge of lfclk for as long as the chip holds its own core in reset.
  void Look() {
    const uint64_t phase = ++periods_ % kPeriodsBetweenChecks;
    if (phase == kPeriodsBetweenChecks - 1) chip_.Remember();
    if (phase == 0) found_ = chip_.Unchanged();
  }

 private:
  static constexpr uint64_t kPeriodsBetweenChecks = 64;

  IdleChip chip_;
  uint64_t periods_ = 0;
  bool found_ = false;
};

// Everything but the core, which has nothing to do while a program runs from cache and DTIM. Its
// inputs are the core's outputs and the pads; the board reports all other pins through Wake.
class IdleUncore {
 public:
  IdleUncore(const Design& chip, const Wiring& wiring)
      : state_(StateOutside(chip, wiring.Text("core") + ".")),
        inputs_({Signal::Locate(chip, "core_outputs"), Signal::Locate(chip, "gpio_i")}) {}

  void Wake(uint64_t cycle) {
    resting_ = false;
    backoff_.Disturb(cycle);
  }

  bool Resting() const { return resting_ && inputs_.Unchanged(); }

  // Call before each rising edge. Returns whether that edge has to reach the uncore.
  bool NeedsEdge(uint64_t cycle) {
    if (!inputs_.Unchanged()) {
      inputs_.Remember();
      Wake(cycle);
    }
    comparing_ = !resting_ && backoff_.due(cycle);
    if (comparing_) state_.Remember();
    return !resting_;
  }

  void AfterEdge(uint64_t cycle) {
    if (!comparing_) return;
    comparing_ = false;
    resting_ = state_.Unchanged();
    backoff_.Report(resting_, cycle);
  }

 private:
  static std::vector<Storage> StateOutside(const Design& chip, const std::string& prefix) {
    std::vector<Storage> state;
    for (const Variable& variable : chip.Variables()) {
      if (variable.path.rfind(prefix, 0) != 0) state.push_back(variable.storage);
    }
    return state;
  }

  StateWatch state_;
  StateWatch inputs_;
  Backoff backoff_;
  bool resting_ = false;
  bool comparing_ = false;
};

}  // namespace fe310
