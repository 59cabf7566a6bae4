#pragma once

#include "flash_core.h"

namespace fe310 {

// The pins of an IS25LP128 in SPI mode 0 or 3: it samples on rising SCK and drives after falling.
class FlashChip {
 public:
  explicit FlashChip(FlashArray array) : core_(std::move(array)) {}

  const FlashArray& array() const { return core_.array(); }

  // `dq` and `dq_enable` are the controller's outputs. Returns the levels of the four data lines.
  uint8_t Step(bool cs_n, bool sck, uint8_t dq, uint8_t dq_enable, uint64_t now) {
    if (selected_ == cs_n) {
      selected_ = !cs_n;
      selected_ ? Select(now) : Deselect(now);
    } else if (selected_ && sck != sck_) {
      sck ? Sample(now) : Drive(now);
    }
    sck_ = sck;
    levels_ = (dq & dq_enable) | (output_ & ~dq_enable);
    return levels_;
  }

 private:
  enum class Phase { kOpcode, kAddress, kDummy, kData, kIgnoring };

  static constexpr uint8_t kPulledUp = 0xF;
  static constexpr int kAddressBits = 24;

  void Select(uint64_t now) {
    Enter(Phase::kOpcode);
    if (skips_opcode_) Decode(command_, now);
  }

  void Deselect(uint64_t now) {
    output_ = kPulledUp;
    const bool complete = phase_ == Phase::kData && bits_ == 0;
    const bool woken = phase_ == Phase::kDummy && bits_ % 8 == 0 && command_->address_lanes == 0;
    if (complete || woken) core_.Finish(*command_, address_, now);
    Enter(Phase::kIgnoring);
  }

  void Enter(Phase phase) {
    phase_ = phase;
    bits_ = 0;
    shifter_ = 0;
  }

  // Takes the levels from before the edge, as a flip-flop with any hold time does.
  void ShiftIn(int lanes) {
    shifter_ = shifter_ << lanes | (levels_ & ((1 << lanes) - 1));
    bits_ += lanes;
  }

  void Sample(uint64_t now) {
    switch (phase_) {
      case Phase::kOpcode:
        ShiftIn(1);
        if (bits_ == 8) Decode(FindFlashCommand(shifter_), now);
        break;
      case Phase::kAddress:
        ShiftIn(command_->address_lanes);
        if (bits_ == kAddressBits) EndAddress(shifter_);
        break;
      case Phase::kDummy:
        SampleDummy();
        break;
      case Phase::kData:
        SampleData();
        break;
      case Phase::kIgnoring:
        break;
    }
  }

  void Decode(const FlashCommand* command, uint64_t now) {
    command_ = command;
    if (!command || !core_.Begin(*command, now)) {
      Enter(Phase::kIgnoring);
    } else if (command->address_lanes > 0) {
      Enter(Phase::kAddress);
    } else {
      EndAddress(0);
    }
  }

  void EndAddress(uint32_t address) {
    address_ = position_ = address;
    dummy_cycles_left_ = core_.DummyCycles(*command_);
    Enter(dummy_cycles_left_ > 0 ? Phase::kDummy : Phase::kData);
  }

  void SampleDummy() {
    ShiftIn(std::max(command_->address_lanes, 1));
    if (command_->HasModeByte() && bits_ == 8) skips_opcode_ = shifter_ >> 4 == 0xA;
    if (--dummy_cycles_left_ == 0) Enter(Phase::kData);
  }

  void SampleData() {
    ShiftIn(command_->data_lanes);
    if (bits_ < 8) return;
    if (!command_->Replies()) core_.Receive(position_, shifter_);
    position_++;
    Enter(Phase::kData);
  }

  void Drive(uint64_t now) {
    if (phase_ != Phase::kData || !command_->Replies()) return;
    if (bits_ == 0) reply_ = core_.Reply(*command_, position_, now);
    const int lanes = command_->data_lanes;
    const int mask = (1 << lanes) - 1;
    const int value = reply_ >> (8 - lanes - bits_) & mask;
    const int first_lane = lanes == 1 ? 1 : 0;
    output_ = (kPulledUp & ~(mask << first_lane)) | value << first_lane;
  }

  FlashCore core_;
  bool selected_ = false;
  bool sck_ = false;
  uint8_t output_ = kPulledUp;
  uint8_t levels_ = kPulledUp;

  Phase phase_ = Phase::kIgnoring;
  const FlashCommand* command_ = nullptr;
  bool skips_opcode_ = false;
  uint32_t shifter_ = 0;
  int bits_ = 0;
  int dummy_cycles_left_ = 0;
  uint32_t address_ = 0;
  uint32_t position_ = 0;
  uint8_t reply_ = 0;
};

}  // namespace fe310
