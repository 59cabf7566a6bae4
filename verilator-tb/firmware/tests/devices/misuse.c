// Misuses a device in the way that CASE names, and checks what the chip then does. Runs from the
// DTIM.

#include "devices.h"

#define SCKMODE REG(QSPI0_BASE + 0x04)
#define OTP_LOCK REG(0x10010000)
#define OTP_CK REG(0x10010004)
#define OTP_RSCTRL REG(0x10010034)
#define PMUWAKEUP 0x10000100
#define OTP_ENTRY 0x20000
#define SCRATCH 0x800000
#define HOLD 2

static void send(uint32_t byte) { spi_exchange(QSPI0_BASE, byte); }

static void begin(uint32_t opcode) {
  FCTRL = 0;
  send(0x06);
  SPI_CSMODE(QSPI0_BASE) = HOLD;
  send(opcode);
  send(SCRATCH >> 16);
  send(0);
  send(0);
}

static void end(void) {
  SPI_CSMODE(QSPI0_BASE) = 0;
  FCTRL = 1;
}

static void arm_watchdog(uint32_t ticks) {
  UNLOCKED(WDOGKEY, WDOGCMP, ticks);
  UNLOCKED(WDOGKEY, WDOGCFG, COUNT_ALWAYS | WDOG_RSTEN);
}

static int bitten(void) { return PMUCAUSE >> 8 == 2; }

void busy_flash(void) {
  CHECK(REG(FLASH_BASE) != ~0u);
  begin(0x20);
  end();
  CHECK(REG(FLASH_BASE) == ~0u);
}

void reset_while_programming(void) {
  if (bitten()) {
    CHECK(REG(FLASH_BASE + SCRATCH + 256) == ~0u);
    return;
  }
  arm_watchdog(20);
  begin(0x02);
  for (;;) {
    send(0);
  }
}

void release_with_bytes_queued(void) {
  begin(0x02);
  for (int i = 0; i < 4; i++) {
    SPI_TXDATA(QSPI0_BASE) = 0x10;
  }
  end();
  wait_ticks(8);
  CHECK(REG(FLASH_BASE + SCRATCH) >> 24 == 0xFF);
}

void format_with_bytes_queued(void) {
  SPI_CSMODE(QSPI1_BASE) = HOLD;
  for (int i = 0; i < 3; i++) {
    SPI_TXDATA(QSPI1_BASE) = 0;
  }
  SPI_FMT(QSPI1_BASE) = 0x80008;
  wait_ticks(2);
  SPI_RXDATA(QSPI1_BASE);
  SPI_RXDATA(QSPI1_BASE);
  CHECK(SPI_RXDATA(QSPI1_BASE) & FIFO_FLAG);
}

void clock_mode(void) {
  uint32_t stored = REG(FLASH_BASE);
  for (uint32_t mode = 0; mode < 4; mode++) {
    SCKMODE = mode;
    CHECK((REG(FLASH_BASE) == stored) == (mode == 0 || mode == 3));
  }
}

void window_off(void) {
  FCTRL = 0;
  CHECK(REG(FLASH_BASE) == 0);
}

void no_write_enable(void) {
  FCTRL = 0;
  send(0xC7);
  FCTRL = 1;
  CHECK(REG(FLASH_BASE) != ~0u);
}

void locked_otp(void) {
  OTP_LOCK = 1;
  CHECK(REG(OTP_ENTRY) == 0);
}

__attribute__((aligned(4))) static void expect_illegal(void) { _exit(CSR_READ(mcause) != 2); }

// Burns a store to the lock into the last word of a line, so that it races the next refill.
void lock_during_fetch(void) {
  static const uint32_t code[] = {0x00B52023, 0x00000013, 0x00008067};
  volatile uint32_t *otp = &OTP_LOCK;
  OTP_LOCK = 1;
  otp[4] = otp[9] = 1;
  for (uint32_t i = 0; i < COUNT_OF(code); i++) {
    otp[10] = 15 + i;
    otp[11] = code[i];
    otp[1] = 1;
    otp[1] = 0;
  }
  OTP_LOCK = 0;
  CSR_WRITE(mtvec, expect_illegal);
  __asm__ volatile("fence.i");
  ((void (*)(volatile uint32_t *, uint32_t))(OTP_ENTRY + 4 * 15))(otp, 1);
  CHECK(0);
}

// With no pin the receiver sees a low line, and so one frame after another.
void divisor_in_mid_frame(void) {
  UART_RXCTRL(UART1_BASE) = 1;
  for (uint32_t divisor = 300; divisor > 20; divisor -= 40) {
    UART_DIV(UART1_BASE) = divisor;
    wait_ticks(2);
  }
  CHECK(UART_RXDATA(UART1_BASE) == 0);
}

void small_divisor(void) {
  UART_DIV(UART1_BASE) = 9;
  UART_RXCTRL(UART1_BASE) = 1;
  wait_ticks(2);
  CHECK(UART_RXDATA(UART1_BASE) == 0);
}

void powered_down(void) {
  FCTRL = 0;
  send(0xB9);
  FCTRL = 1;
  CHECK(REG(FLASH_BASE) == ~0u);
}

// Quad output read, with eight dummy cycles.
void quad_not_enabled(void) {
  FFMT = 0x006B2087;
  CHECK(REG(FLASH_BASE) == ~0u);
}

// Fast read, with four of its eight dummy cycles.
void short_dummy(void) {
  uint32_t word = REG(FLASH_BASE);
  FFMT = 0x000B0047;
  CHECK(REG(FLASH_BASE) != word);
}

void full_fifo(void) {
  for (int i = 0; i < 9; i++) {
    REG(UART1_BASE) = i;
  }
  CHECK(REG(UART1_BASE) >> 31);
}

void otp_without_lock(void) { OTP_CK = 1; }

void no_key(void) {
  WDOGCMP = 5;
  CHECK(WDOGCMP != 5);
}

// Sleeps, and wakes into a program whose every step keeps the core in reset.
void endless_reset(void) {
  for (int step = 0; step < 8; step++) {
    UNLOCKED(PMUKEY, REG(PMUWAKEUP + 4 * step), 0xB0);
    UNLOCKED(PMUKEY, REG(PMUWAKEUP + 32 + 4 * step), 0xB0);
  }
  UNLOCKED(PMUKEY, PMUSLEEP, 0);
  wait_ticks(100);
  CHECK(0);
}

// No misuse: 4 KiB of flash take 20 ms to read, and the watchdog allows 6.
void slow_flash(void) {
  if (bitten()) {
    return;
  }
  arm_watchdog(200);
  for (uint32_t offset = 0; offset < 4096; offset += 4) {
    REG(FLASH_BASE + offset);
  }
  CHECK(0);
}

int main(void) {
  CASE();
  return 0;
}
