// The HiFive1 Rev B as a program finds it: the boot chain's work, the ROMs and the 4 MiB flash.

#include "check.h"
#include "flash.h"

#define FLASH_BYTES (4 << 20)
#define BLOCK_BYTES (64 << 10)

static void check_what_the_boot_loader_leaves(void) {
  CHECK((REG(PRCI_BASE + 0x08) & 0x70000) == 0x70000);
  CHECK(REG(UART0_BASE + 0x08) == 1 && REG(UART0_BASE + 0x0C) == 1);
  CHECK(REG(UART0_BASE + 0x18) == 138);
  CHECK(REG(GPIO_BASE + 0x38) == (1 << 16 | 1 << 17));
}

static void check_roms(void) {
  CHECK(REG(0x1000) == 3);
  CHECK(REG(0x1100) == 0x1004 && REG(0x1108) == 0x20000000);
  CHECK(REG(0x1110) == 0x20000 && REG(0x1118) == 0x10000);
  CHECK(REG(0x10000) == 0x0001006F && REG(0x1000C) == 0 && REG(0x11FFC) == 0);
  CHECK(REG(0x20000) == 0x7F50106F && REG(0x21FF4) == 0x0000000F);
  CHECK(REG(0x21FF8) == 0x200002B7 && REG(0x21FFC) == 0x00028067);
}

static void check_error_device(void) {
  REG(0x3FFC) = 5;
  CHECK(__atomic_fetch_add(&REG(0x3FFC), 1, __ATOMIC_RELAXED) == 0);
  CHECK(REG(0x3FFC) == 0);
}

static void protect(int level) {
  command(WRITE_ENABLE);
  begin(WRITE_STATUS);
  finish(level << 2);
  wait_until_ready();
}

static void check_flash(void) {
  CHECK(REG(0x20000000 + FLASH_BYTES) == REG(0x20000000));
  begin(0x9F);
  CHECK(exchange(0) == 0x9D && exchange(0) == 0x60 && finish(0) == 0x16);
  begin_at(0xAB, 0);
  CHECK(finish(0) == 0x15);

  program_byte(FLASH_BYTES + BLOCK_BYTES, 0x12);
  CHECK(read_byte(BLOCK_BYTES) == 0x12);

  protect(6);
  program_byte(FLASH_BYTES / 2 - 1, 0x34);
  program_byte(FLASH_BYTES / 2, 0x34);
  CHECK(read_byte(FLASH_BYTES / 2 - 1) == 0x34 && read_byte(FLASH_BYTES / 2) == 0xFF);
  protect(7);
  program_byte(BLOCK_BYTES, 0);
  CHECK(read_byte(BLOCK_BYTES) == 0x12);
}

int main(void) {
  check_what_the_boot_loader_leaves();
  check_roms();
  check_error_device();
  check_flash();
  return 0;
}
