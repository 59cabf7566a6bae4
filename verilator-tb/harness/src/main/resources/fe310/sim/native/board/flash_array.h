#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace fe310 {

// The cells of an IS25LP. Only the part up to the last programmed byte takes memory.
class FlashArray {
 public:
  static constexpr uint8_t kErased = 0xFF;

  FlashArray(std::vector<uint8_t> image, uint32_t size) : bytes_(std::move(image)), size_(size) {}

  uint32_t size() const { return size_; }

  uint8_t Read(uint32_t address) const {
    address %= size_;
    return address < bytes_.size() ? bytes_[address] : kErased;
  }

  // Programming can only clear bits.
  void Program(uint32_t address, uint8_t value) {
    if (address >= bytes_.size()) bytes_.resize(address + 1, kErased);
    bytes_[address] &= value;
  }

  void Erase(uint32_t first, uint32_t size) {
    const size_t end = std::min<size_t>(first + size, bytes_.size());
    if (first < end) std::fill(bytes_.begin() + first, bytes_.begin() + end, kErased);
  }

  // Everything beyond these is erased.
  const std::vector<uint8_t>& bytes() const { return bytes_; }

 private:
  std::vector<uint8_t> bytes_;
  uint32_t size_;
};

}  // namespace fe310
