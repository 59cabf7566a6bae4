// Moves pins and interrupt lines and checks nothing, so that only lockstep can notice a fault.

#include "devices.h"

#define GPIO_IOF_SEL REG(GPIO_BASE + 0x3C)
#define QSPI1_PINS 0x3C
#define QSPI1_MISO_PIN (1 << 4)
#define PULLED_UP_PIN (1 << 18)
#define PWM1_CHANNEL1_PIN (1 << 19)
#define OUTPUT_PIN (1 << 22)
#define UART1_TX_PIN (1 << 25)
#define TRANSMIT_UNTIL_EMPTY 0x10001

int main(void) {
  GPIO_IOF_SEL = PWM1_CHANNEL1_PIN;
  GPIO_IOF_EN = QSPI1_PINS | PWM1_CHANNEL1_PIN | UART1_TX_PIN;
  GPIO_OUTPUT_EN = OUTPUT_PIN;
  GPIO_OUTPUT_VAL = OUTPUT_PIN;

  GPIO_PUE = PULLED_UP_PIN | QSPI1_MISO_PIN;
  GPIO_RISE_IE = PULLED_UP_PIN;
  GPIO_INPUT_EN = PULLED_UP_PIN;

  PWM_CMP(1, 1) = 100;
  PWM_CFG(1) = COUNT_ALWAYS;

  UART_DIV(UART1_BASE) = 15;
  UART_TXCTRL(UART1_BASE) = TRANSMIT_UNTIL_EMPTY;
  UART_IE(UART1_BASE) = TX_WATERMARK;
  UART_TXDATA(UART1_BASE) = 'u';

  (void)spi_exchange(QSPI1_BASE, 0xA5);
  wait_ticks(2);
  (void)GPIO_INPUT_VAL;
  return 0;
}
