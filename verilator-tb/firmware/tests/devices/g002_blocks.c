// Checks the case that CASE names, on the blocks that the G002 adds or changes. Runs from the DTIM.

#include "devices.h"

#define I2C_PRESCALE_LOW REG(0x10016000)
#define I2C_PRESCALE_HIGH REG(0x10016004)
#define I2C_CONTROL REG(0x10016008)
#define I2C_DATA REG(0x1001600C)
#define I2C_COMMAND REG(0x10016010)
#define I2C_STATUS I2C_COMMAND
#define I2C_PINS (3 << 12)
#define I2C_INTERRUPT 52
#define TIP 2

#define PASSTHRU_HIGH_IE REG(GPIO_BASE + 0x44)
#define GPIO0_INTERRUPT 8
#define PMU_SLEEP_SLOT(n) REG(AON_BASE + 0x120 + 4 * (n))

static void start_transfer(void) {
  I2C_PRESCALE_LOW = 7;
  I2C_PRESCALE_HIGH = 0;
  I2C_CONTROL = 0xC0;
  I2C_DATA = 0xA0;
  I2C_COMMAND = 0xD0;
}

// What the Rev B's boot loader does, with shorter delays.
static void sleep_with_the_core_running(void) {
  for (int slot = 0; slot < 8; slot++) {
    UNLOCKED(PMUKEY, PMU_SLEEP_SLOT(slot), slot < 4 ? 0x011 : 0x031);
  }
  UNLOCKED(PMUKEY, PMUSLEEP, 0);
  wait_ticks(40);
}

void i2c_without_slave(void) {
  GPIO_IOF_EN = I2C_PINS;
  start_transfer();
  CHECK(I2C_STATUS & TIP);
  CHECK(!PLIC_PENDING(I2C_INTERRUPT));
  while (I2C_STATUS & TIP) {
  }
  wait_ticks(1);
  CHECK(I2C_STATUS == 0x81);
  CHECK(I2C_DATA == 0x50);
  CHECK(PLIC_PENDING(I2C_INTERRUPT));
}

void i2c_without_pins(void) {
  start_transfer();
  wait_ticks(4);
  CHECK(I2C_STATUS & TIP);
}

void new_registers(void) {
  CHECK(PMUCAUSE == 0);
  CHECK(PMU_SLEEP_SLOT(0) == 0x2F0);
  CHECK(REG(AON_BASE + 0x300) == 0x25);
  CHECK(UART_DIV(UART1_BASE) == 3);
  GPIO_INPUT_EN = 3;
  GPIO_PUE = 1;
  PASSTHRU_HIGH_IE = 3;
  wait_ticks(1);
  CHECK(PLIC_PENDING(GPIO0_INTERRUPT));
  CHECK(!PLIC_PENDING(GPIO0_INTERRUPT + 1));
}

void run_through_sleep(void) {
  CHECK(BACKUP(0) == 0);
  BACKUP(0) = 1;
  sleep_with_the_core_running();
}

void hang_after_sleep(void) {
  sleep_with_the_core_running();
  for (;;) {
  }
}

// The wake program does reset the core, so this loop is no hang.
void wake_while_running(void) {
  if (PMUCAUSE == 1) {
    return;
  }
  RTCCMP = 300;
  RTCCFG = COUNT_ALWAYS;
  UNLOCKED(PMUKEY, PMUIE, 2);
  hang_after_sleep();
}

int main(void) {
  CASE();
  return 0;
}
