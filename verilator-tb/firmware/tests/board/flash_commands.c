// Tries every command of the board's flash chip against what its data sheet promises.

#include "check.h"
#include "flash.h"

#define DATA 0x123400
#define WORD 0x78563412
#define TOP_BLOCK 0xFF0000
#define WRITE_ENABLED 2
#define QUAD_ENABLE 0x40
#define PROTECT_ONE_BLOCK 0x04
#define FMT_SINGLE 0x80000
#define FMT_QUAD_OUT 0x8000A

static void write_status(uint8_t value) {
  command(WRITE_ENABLE);
  begin(WRITE_STATUS);
  finish(value);
  wait_until_ready();
}

static uint32_t window_word(uint32_t format) {
  SPI_FFMT = format;
  SPI_FCTRL = 1;
  return REG(FLASH_BASE + DATA);
}

static void set_read_parameters(uint8_t value) {
  begin(0xC0);
  finish(value);
}

static void identifies_itself(void) {
  begin(0x9F);
  CHECK(exchange(0) == 0x9D && exchange(0) == 0x60 && exchange(0) == 0x18 && finish(0) == 0x9D);
  begin(0x5A);
  CHECK(finish(0) == 0xFF);
}

static void programs_only_when_enabled(void) {
  command(WRITE_ENABLE);
  CHECK(status() == WRITE_ENABLED);
  command(WRITE_DISABLE);
  begin_at(PAGE_PROGRAM, DATA);
  finish(0);
  CHECK(status() == 0 && read_byte(DATA) == 0xFF);

  // The page wraps, and programming only clears bits.
  command(WRITE_ENABLE);
  begin_at(PAGE_PROGRAM, DATA + 255);
  exchange(0xAB);
  exchange(0x1F);
  exchange(0x34);
  exchange(0x56);
  finish(0x78);
  wait_until_ready();
  program_byte(DATA, 0xF2);
  CHECK(status() == 0 && read_byte(DATA + 255) == 0xAB && read_byte(DATA + 256) == 0xFF);
}

static void reads_in_every_format(void) {
  CHECK(window_word(0x00030007) == WORD);
  CHECK(window_word(0x000B0087) == WORD);
  CHECK(window_word(0x003B1087) == WORD);
  CHECK(window_word(0x00BB1447) == WORD);
  CHECK(window_word(0x006B2087) == 0xFFFFFFFF);
  write_status(QUAD_ENABLE);
  CHECK(window_word(0x006B2087) == WORD);
  CHECK(window_word(0x00EB2867) == WORD);

  // Into the mode with no opcode, and out again.
  CHECK(window_word(0xA0EB2867) == WORD);
  CHECK(window_word(0xA0EB2866) == WORD);
  CHECK(window_word(0x00EB2866) == WORD);

  set_read_parameters(0xF8);
  CHECK(window_word(0x00BB1447) == WORD);
  CHECK(window_word(0x00EB28A7) == WORD);
  set_read_parameters(0xF0);
  CHECK(window_word(0x00EB2887) == WORD);
  command(0x99);
  CHECK(window_word(0x00BB1487) == WORD);
  command(0x66);
  command(0x99);
  CHECK(window_word(0x00EB2867) == WORD);
}

static void programs_on_four_lanes(void) {
  command(WRITE_ENABLE);
  begin_at(0x32, DATA + 8);
  SPI_FMT = FMT_QUAD_OUT;
  SPI_TXDATA = 0x9C;
  for (volatile int pause = 0; pause < 20; pause++) {
  }
  end();
  SPI_FMT = FMT_SINGLE;
  wait_until_ready();
  CHECK(read_byte(DATA + 8) == 0x9C);
}

static void erases(uint8_t opcode, uint32_t size) {
  const uint32_t first = 0x200000;
  const uint32_t edges[] = {first - 1, first, first + size - 1, first + size};
  for (int i = 0; i < 4; i++) {
    program_byte(edges[i], 0);
  }
  command(WRITE_ENABLE);
  begin_at(opcode, first + 77);
  end();
  CHECK(status() & STATUS_BUSY);
  wait_until_ready();
  CHECK(read_byte(edges[0]) == 0 && read_byte(edges[1]) == 0xFF);
  CHECK(read_byte(edges[2]) == 0xFF && read_byte(edges[3]) == 0);
}

static void protects_and_erases_all(uint8_t opcode) {
  program_byte(TOP_BLOCK, 0x11);
  write_status(PROTECT_ONE_BLOCK);
  program_byte(TOP_BLOCK + 1, 0);
  program_byte(TOP_BLOCK - 1, 0);
  CHECK(read_byte(TOP_BLOCK + 1) == 0xFF && read_byte(TOP_BLOCK - 1) == 0);
  command(WRITE_ENABLE);
  command(opcode);
  CHECK(status() == (PROTECT_ONE_BLOCK | WRITE_ENABLED) && read_byte(TOP_BLOCK - 1) == 0);
  write_status(0);
  command(WRITE_ENABLE);
  command(opcode);
  wait_until_ready();
  CHECK(read_byte(TOP_BLOCK) == 0xFF && read_byte(DATA) == 0xFF);
}

static void powers_down(void) {
  command(0xB9);
  CHECK(read_byte(DATA) == 0xFF);
  begin_at(0xAB, 0);
  CHECK(finish(0) == 0x17 && read_byte(DATA) == 0x12);
  command(0xB9);
  command(0xAB);
  CHECK(read_byte(DATA) == 0x12);
}

int main(void) {
  identifies_itself();
  programs_only_when_enabled();
  reads_in_every_format();
  programs_on_four_lanes();
  powers_down();
  erases(0x20, 4 << 10);
  erases(0xD7, 4 << 10);
  erases(0x52, 32 << 10);
  erases(0xD8, 64 << 10);
  protects_and_erases_all(0xC7);
  protects_and_erases_all(0x60);
  return 0;
}
