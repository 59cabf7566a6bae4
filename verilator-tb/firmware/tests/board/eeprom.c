// Lists the devices on a G002's I2C bus, writes a word to the EEPROM at 0x50 and prints what it
// then holds. The hart sleeps while a command runs.

#include <stdbool.h>
#include <stdio.h>

#include "chip.h"

#define IOF_EN REG(GPIO_BASE + 0x38)
#define I2C(offset) REG(0x10016000 + (offset))
#define I2C_PINS (3 << 12)
#define I2C_SOURCE 52
#define PLIC_PRIORITY REG(PLIC_BASE + 4 * I2C_SOURCE)
#define PLIC_ENABLE_HIGH REG(PLIC_BASE + 0x2004)
#define PLIC_CLAIM REG(PLIC_BASE + 0x200004)
#define EEPROM 0x50

enum { PRERLO = 0x00, PRERHI = 0x04, CTR = 0x08, DATA = 0x0C, COMMAND = 0x10, STATUS = 0x10 };
enum { ENABLE = 0x80, INTERRUPTS = 0x40, NOT_ACKNOWLEDGED = 0x80, FLAG = 0x01 };
enum { START = 0x80, STOP = 0x40, READ = 0x20, WRITE = 0x10, NACK = 0x08, CLEAR_FLAG = 0x01 };

static void run(int command) {
  I2C(COMMAND) = command;
  while (!(I2C(STATUS) & FLAG)) {
    WAIT_FOR_INTERRUPT();
  }
  I2C(COMMAND) = CLEAR_FLAG;
  PLIC_CLAIM = PLIC_CLAIM;
}

static bool send(int byte, int framing) {
  I2C(DATA) = byte;
  run(WRITE | framing);
  return !(I2C(STATUS) & NOT_ACKNOWLEDGED);
}

static void write_text(int offset, const char *text) {
  send(EEPROM << 1, START);
  send(offset, 0);
  for (; *text; text++) {
    send(*text, text[1] ? 0 : STOP);
  }
}

static void print_text(int offset, int length) {
  send(EEPROM << 1, START);
  send(offset, 0);
  send(EEPROM << 1 | 1, START);
  while (length-- > 0) {
    run(length > 0 ? READ : READ | NACK | STOP);
    putchar(I2C(DATA));
  }
}

int main(void) {
  PLIC_PRIORITY = 1;
  PLIC_ENABLE_HIGH = 1 << (I2C_SOURCE - 32);
  CSR_SET(mie, MIE_MEIE);
  IOF_EN |= I2C_PINS;
  I2C(PRERLO) = 7;
  I2C(PRERHI) = 0;
  I2C(CTR) = ENABLE | INTERRUPTS;

  for (int address = 0x4F; address <= 0x51; address++) {
    if (send(address << 1, START | STOP)) printf("%02x ", address);
  }
  write_text(6, "I2C");
  print_text(0, 8);
#ifdef REST_CYCLES
  for (uint32_t start = CSR_READ(mcycle); CSR_READ(mcycle) - start < REST_CYCLES;) {
  }
#endif
  return 0;
}
