// The instruction set of the IS25LP128, as a table.
#pragma once

#include <cstdint>

namespace fe310 {

enum class FlashAction {
  kReadId,
  kReadStatus,
  kRead,
  kWake,
  kEnableWrite,
  kDisableWrite,
  kWriteStatus,
  kSetReadParameters,
  kProgram,
  kErase,
  kEraseChip,
  kEnableReset,
  kReset,
  kPowerDown,
};

struct FlashCommand {
  uint8_t opcode;
  FlashAction action;
  int address_lanes = 0;  // 0: no address
  int dummy_cycles = 0;
  int data_lanes = 1;
  uint32_t erase_bytes = 0;

  bool Replies() const { return action <= FlashAction::kWake; }
  bool IsQuad() const { return data_lanes == 4; }

  // Dual and quad I/O reads carry a mode byte, and the read parameters set their dummy cycles.
  bool HasModeByte() const { return address_lanes > 1; }
};

inline constexpr FlashCommand kFlashCommands[] = {
    {0x9F, FlashAction::kReadId},
    {0x05, FlashAction::kReadStatus},
    {0x03, FlashAction::kRead, 1, 0, 1},
    {0x0B, FlashAction::kRead, 1, 8, 1},
    {0x3B, FlashAction::kRead, 1, 8, 2},
    {0x6B, FlashAction::kRead, 1, 8, 4},
    {0xBB, FlashAction::kRead, 2, 0, 2},
    {0xEB, FlashAction::kRead, 4, 0, 4},
    {0xAB, FlashAction::kWake, 0, 24, 1},
    {0x06, FlashAction::kEnableWrite},
    {0x04, FlashAction::kDisableWrite},
    {0x01, FlashAction::kWriteStatus},
    {0xC0, FlashAction::kSetReadParameters},
    {0x02, FlashAction::kProgram, 1, 0, 1},
    {0x32, FlashAction::kProgram, 1, 0, 4},
    {0x20, FlashAction::kErase, 1, 0, 1, 4 << 10},
    {0xD7, FlashAction::kErase, 1, 0, 1, 4 << 10},
    {0x52, FlashAction::kErase, 1, 0, 1, 32 << 10},
    {0xD8, FlashAction::kErase, 1, 0, 1, 64 << 10},
    {0xC7, FlashAction::kEraseChip},
    {0x60, FlashAction::kEraseChip},
    {0x66, FlashAction::kEnableReset},
    {0x99, FlashAction::kReset},
    {0xB9, FlashAction::kPowerDown},
};

inline const FlashCommand* FindFlashCommand(uint8_t opcode) {
  for (const FlashCommand& command : kFlashCommands) {
    if (command.opcode == opcode) return &command;
  }
  return nullptr;
}

}  // namespace fe310
