// Runs the workload while a PWM drives a pin and the UART never stops sending.

#include <stdio.h>

#include "chip.h"

#define PWM1_BASE 0x10025000
#define GREEN_LED (1 << 19)

uint32_t work(uint32_t rounds);

int main(void) {
  printf("%08lx\n", (unsigned long)work(1));
  REG(GPIO_BASE + 0x3C) |= GREEN_LED;
  REG(GPIO_BASE + 0x38) |= GREEN_LED;
  REG(PWM1_BASE + 0x20) = 255;
  REG(PWM1_BASE + 0x24) = 100;
  REG(PWM1_BASE) = 0x1200;
  // At 115200 baud the FIFO holds more than a round's time.
  REG(UART0_BASE + 0x18) = 119;
  for (int round = 0; round < ROUNDS; round++) {
    while ((int32_t)REG(UART0_BASE) >= 0) {
      REG(UART0_BASE) = '.';
    }
    work(1);
  }
  return 0;
}
