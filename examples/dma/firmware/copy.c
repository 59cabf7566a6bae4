// Has the DMA engine copy text and code while the core sleeps, fill memory, and fail.

#include <stdio.h>

#include "fe310.h"

static const char greeting[16] __attribute__((aligned(4))) = "from the flash";
static const uint32_t doubler[] = {0x00151513, 0x00008067};  // slli a0, a0, 1; ret

// Returns whether every word was copied.
static int copy(volatile void *target, const volatile void *source, int words, int control) {
  DMA_SOURCE = (uintptr_t)source;
  DMA_TARGET = (uintptr_t)target;
  DMA_CONTROL = control | DMA_CONTROL_IE_MASK;
  // The compiler must finish its stores before the engine reads them.
  __asm__ volatile("" : : : "memory");
  DMA_COUNT = words;
  while (!(DMA_STATUS & DMA_STATUS_DONE_MASK)) {
    WAIT_FOR_INTERRUPT();
  }
  uint32_t status = DMA_STATUS;
  DMA_STATUS = status;
  PLIC_CLAIM = PLIC_CLAIM;
  return !(status & DMA_STATUS_ERROR_MASK);
}

int main(void) {
  // The interrupt ends a WFI, but is not taken while mstatus.MIE is 0.
  PLIC_ENABLE_SOURCE(DMA_IRQ, 1);
  CSR_SET(mie, MIE_MEIE);

  static char text[sizeof greeting] __attribute__((aligned(4)));
  copy(text, greeting, sizeof text / 4, 0);
  puts(text);

  uint32_t *scratch = (uint32_t *)SCRATCH_BASE;
  uint32_t pattern = 0xC0FFEE;
  copy(scratch, &pattern, SCRATCH_SIZE / 4, DMA_CONTROL_FILL_MASK);
  printf("filled with %lx\n", scratch[SCRATCH_SIZE / 4 - 1]);

  copy(scratch, doubler, 2, 0);
  __asm__ volatile("fence.i" : : : "memory");
  printf("twice 21 is %d\n", ((int (*)(int))scratch)(21));

  puts(copy((void *)FLASH_BASE, text, 1, 0) ? "wrote the flash" : "cannot write the flash");
  return 0;
}
