#pragma once

#include "retirement_log.h"

namespace fe310 {

// Watches for odd words stored to tohost. A debugger's own stores do not count. It can also make
// the hart run code that is not the program's, so after it has been, each store is only a claim,
// which Java holds against the program.
class Tohost {
 public:
  struct Claim {
    uint32_t value = 0, pc = 0, instruction = 0;
    bool after_debugger = false;
  };

  explicit Tohost(uint32_t address) : address_(address) {}

  // Returns whether this event is a new claim.
  bool Sample(const Record& event) {
    constexpr uint32_t kWholeWord = 0xF;
    if (event.flags & Record::kDebugMode) {
      saw_debugger_ = true;
      return false;
    }
    if (event.memory_address != address_ || !address_ || event.write_mask != kWholeWord ||
        !(event.flags & Record::kValid) || !(event.write_data & 1)) {
      return false;
    }
    const bool is_settled = claim_.value && !claim_.after_debugger;
    if (is_settled || (claim_.value == event.write_data && claim_.pc == event.pc &&
                       claim_.instruction == event.instruction)) {
      return false;
    }
    claim_ = {event.write_data, event.pc, event.instruction, saw_debugger_};
    return true;
  }

  const Claim& claim() const { return claim_; }

 private:
  const uint32_t address_;
  bool saw_debugger_ = false;
  Claim claim_;
};

}  // namespace fe310
