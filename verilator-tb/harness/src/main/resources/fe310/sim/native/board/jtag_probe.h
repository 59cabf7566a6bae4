#pragma once

#include <deque>
#include <utility>

#include "signal.h"
#include "wiring.h"

namespace fe310 {

// Plays OpenOCD's remote_bitbang commands onto the JTAG pins, at a pace set by hfclk.
//
// A real adapter is slow beside the hart, and OpenOCD 0.12 relies on that: it loses data when it
// has to retry, and times its flash routine by the wall clock. So the probe watches the hart, and
// holds the debugger's next command back until the hart has done what was asked of it.
class JtagProbe {
 public:
  JtagProbe(const Design& chip, const Wiring& wiring)
      : dtim_base_(wiring.Number("dtimBase")),
        tck_(Pin<uint8_t>(chip, "jtag_tck")),
        tms_(Pin<uint8_t>(chip, "jtag_tms")),
        tdi_(Pin<uint8_t>(chip, "jtag_tdi")),
        tdo_(Pin<uint8_t>(chip, "jtag_tdo")),
        debug_mode_(Pin<uint8_t>(chip, "rvfi_debug_mode")),
        dcsr_(Pin<uint32_t>(chip, "rvfi_dcsr")),
        pc_(Pin<uint32_t>(chip, "rvfi_pc_rdata")),
        flash_clock_(Pin<uint8_t>(chip, "qspi0_sck")),
        hart_waits_(chip, wiring.Text("debug.hartWaits")),
        debugger_waits_(chip, wiring.Text("debug.debuggerWaits")),
        ndmreset_(chip, wiring.Text("debug.reset")) {}

  void Queue(const std::string& bytes) { queue_.insert(queue_.end(), bytes.begin(), bytes.end()); }
  bool busy() const { return pause_ > 0 || !queue_.empty(); }
  bool hart_halted() const {
    return hart_waits_.Get() || (debug_mode_ && (dcsr_ & (kHalt | kDebugInterrupt)) == kHalt);
  }
  bool resetting() const { return resetting_; }
  bool holds_ndmreset() const { return ndmreset_.Get(); }
  std::string TakeReplies() { return std::exchange(replies_, {}); }

  // Call once a cycle while busy. Returns whether a pin may have changed.
  bool Step() {
    if (pause_ > 0) pause_--;
    WatchHart();
    while (pause_ == 0 && !queue_.empty()) {
      const char command = queue_.front();
      const bool ends_scan = command == 'R' && tms_;
      if (ends_scan && pending_for_ > 0 && pending_for_ < kLongestProgram) break;
      queue_.pop_front();
      if (Obey(command)) return true;
    }
    return false;
  }

  void SetClock(bool level) { tck_ = level; }

 private:
  // Enough for a request to cross into hfclk and back before the next scan captures its result.
  static constexpr int kCyclesPerPinChange = 4;

  // In the middle of a scan, nothing passes between the two clocks.
  static constexpr int kCyclesPerShiftingPinChange = 1;

  // Stands in for the latency of USB: enough for a single step that has to refill from flash.
  static constexpr int kCyclesAfterBatch = 4096;

  // Enough for an access to the always-on block at the highest clock rate.
  static constexpr uint64_t kLongestProgram = 200000;

  // Enough to program as much flash as the work area holds.
  static constexpr uint64_t kLongestFlashRoutine = 2000000;

  // Of dcsr in version 0.11. In 0.13 they read 0, and the debug module shows the same.
  static constexpr uint32_t kHalt = 1 << 3;
  static constexpr uint32_t kDebugInterrupt = 1 << 5;

  // The pause after a batch ends once the hart halts, and lasts while code in RAM works the flash.
  void WatchHart() {
    pending_for_ = (dcsr_ & kDebugInterrupt) || debugger_waits_.Get() ? pending_for_ + 1 : 0;
    resumed_for_ = debug_mode_ ? 0 : resumed_for_ + 1;
    const bool flash_is_clocked = std::exchange(last_flash_clock_, flash_clock_) != flash_clock_;
    if (pause_ <= kCyclesPerPinChange) return;
    if (hart_halted()) {
      pause_ = 0;
    } else if (flash_is_clocked && pc_ >= dtim_base_ && resumed_for_ < kLongestFlashRoutine) {
      pause_ = kCyclesAfterBatch;
    }
  }

  bool Obey(char command) {
    if (command >= '0' && command <= '7') {
      tck_ = command >> 2 & 1;
      tms_ = command >> 1 & 1;
      tdi_ = command & 1;
      shifting_ &= !tms_;
    } else if (command >= 'r' && command <= 'u') {
      resetting_ = command == 's' || command == 'u';
    } else {
      if (command == 'R') replies_ += tdo_ ? '1' : '0';
      if (command == 'b') pause_ = kCyclesAfterBatch;
      shifting_ = command == 'R' && !tms_;
      return false;
    }
    pause_ = shifting_ ? kCyclesPerShiftingPinChange : kCyclesPerPinChange;
    return true;
  }

  const uint32_t dtim_base_;
  uint8_t& tck_;
  uint8_t& tms_;
  uint8_t& tdi_;
  const uint8_t& tdo_;
  const uint8_t& debug_mode_;
  const uint32_t& dcsr_;
  const uint32_t& pc_;
  const uint8_t& flash_clock_;
  const Signal hart_waits_;
  const Signal debugger_waits_;
  const Signal ndmreset_;

  std::deque<char> queue_;
  std::string replies_;
  int pause_ = 0;
  bool shifting_ = false;
  bool resetting_ = false;

  uint64_t pending_for_ = 0;
  uint64_t resumed_for_ = kLongestFlashRoutine;
  uint8_t last_flash_clock_ = 0;
};

}  // namespace fe310
