#pragma once

#include <array>

#include "flash_array.h"
#include "flash_commands.h"

namespace fe310 {

// What the flash chip's commands do, in whole bytes. `now` is the hfclk cycle.
class FlashCore {
 public:
  explicit FlashCore(FlashArray array) : array_(std::move(array)) {}

  const FlashArray& array() const { return array_; }

  // Returns false if the chip ignores this command in its present state.
  bool Begin(const FlashCommand& command, uint64_t now) {
    received_ = 0;
    page_.fill(FlashArray::kErased);
    if (powered_down_) return command.action == FlashAction::kWake;
    if (now < busy_until_) return command.action == FlashAction::kReadStatus;
    if (command.action != FlashAction::kReset) reset_enabled_ = false;
    return !command.IsQuad() || (status_ & kQuadEnable);
  }

  int DummyCycles(const FlashCommand& command) const {
    static constexpr int kDual[] = {4, 4, 8, 4};
    static constexpr int kQuad[] = {6, 4, 8, 10};
    if (!command.HasModeByte()) return command.dummy_cycles;
    return (command.IsQuad() ? kQuad : kDual)[read_parameters_ >> 3 & 3];
  }

  // The reply's byte at `position`, which counts on from the address.
  uint8_t Reply(const FlashCommand& command, uint32_t position, uint64_t now) const {
    const uint8_t address_bits = __builtin_ctz(array_.size());
    const uint8_t jedec_id[] = {0x9D, 0x60, address_bits};
    switch (command.action) {
      case FlashAction::kReadId:
        return jedec_id[position % sizeof jedec_id];
      case FlashAction::kReadStatus:
        return now < busy_until_ ? status_ | kBusy | kWriteEnabled : status_;
      case FlashAction::kWake:
        return address_bits - 1;
      default:
        return array_.Read(position);
    }
  }

  void Receive(uint32_t position, uint8_t value) {
    if (received_++ == 0) first_byte_ = value;
    page_[position % kPageSize] = value;
  }

  // Chip select has risen after the whole address and a whole number of bytes.
  void Finish(const FlashCommand& command, uint32_t address, uint64_t now) {
    address %= array_.size();
    switch (command.action) {
      case FlashAction::kEnableWrite:
        status_ |= kWriteEnabled;
        break;
      case FlashAction::kDisableWrite:
        status_ &= ~kWriteEnabled;
        break;
      case FlashAction::kWriteStatus:
        if (received_ > 0 && StartWrite(now + kProgramCycles)) status_ = first_byte_ & kStoredBits;
        break;
      case FlashAction::kSetReadParameters:
        if (received_ > 0) read_parameters_ = first_byte_;
        break;
      case FlashAction::kProgram:
        if (received_ > 0 && StartWrite(now + kProgramCycles)) ProgramPage(address & -kPageSize);
        break;
      case FlashAction::kErase:
        if (StartWrite(now + kEraseCycles)) {
          Erase(address & -command.erase_bytes, command.erase_bytes);
        }
        break;
      case FlashAction::kEraseChip:
        if (FirstProtected() == array_.size() && StartWrite(now + kEraseCycles)) {
          array_.Erase(0, array_.size());
        }
        break;
      case FlashAction::kEnableReset:
        reset_enabled_ = true;
        break;
      case FlashAction::kReset:
        if (reset_enabled_) Reset();
        break;
      case FlashAction::kPowerDown:
      case FlashAction::kWake:
        powered_down_ = command.action == FlashAction::kPowerDown;
        break;
      default:
        break;
    }
  }

 private:
  static constexpr uint32_t kPageSize = 256;
  static constexpr uint32_t kBlockSize = 64 << 10;
  static constexpr uint8_t kBusy = 1 << 0;
  static constexpr uint8_t kWriteEnabled = 1 << 1;
  static constexpr uint8_t kQuadEnable = 1 << 6;
  static constexpr uint8_t kStoredBits = 0xFC;
  static constexpr uint8_t kDefaultReadParameters = 0xE0;

  // Far shorter than on the real part, so that polling loops run but cost little.
  static constexpr uint64_t kProgramCycles = 200;
  static constexpr uint64_t kEraseCycles = 2000;

  bool StartWrite(uint64_t done) {
    if (!(status_ & kWriteEnabled)) return false;
    status_ &= ~kWriteEnabled;
    busy_until_ = done;
    return true;
  }

  // The block-protect bits guard the top of the array.
  uint32_t FirstProtected() const {
    const int level = status_ >> 2 & 0xF;
    if (level == 0) return array_.size();
    return array_.size() - std::min(array_.size(), kBlockSize << (level - 1));
  }

  void ProgramPage(uint32_t first) {
    if (first >= FirstProtected()) return;
    for (uint32_t i = 0; i < kPageSize; i++) array_.Program(first + i, page_[i]);
  }

  void Erase(uint32_t first, uint32_t size) {
    if (first < FirstProtected()) array_.Erase(first, size);
  }

  void Reset() {
    status_ &= ~kWriteEnabled;
    read_parameters_ = kDefaultReadParameters;
    reset_enabled_ = false;
  }

  FlashArray array_;
  uint8_t status_ = 0;
  uint8_t read_parameters_ = kDefaultReadParameters;
  bool powered_down_ = false;
  bool reset_enabled_ = false;
  uint64_t busy_until_ = 0;

  // The data of the present command.
  std::array<uint8_t, kPageSize> page_{};
  uint8_t first_byte_ = 0;
  uint64_t received_ = 0;
};

}  // namespace fe310
