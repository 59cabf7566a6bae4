/* Uses, and races, the bus masters and the memory of fe310.sim.own.OwnChip. It fails with the
 * number of the line whose check did. */
#include <stdint.h>

#define WORD(address) (*(volatile uint32_t *)(address))
#define REQUIRE(condition) \
  if (!(condition)) return __LINE__

typedef volatile struct { uint32_t from, to, mode, left, errors; } Mover;

enum { STEP = 1, BYTES = 2, ADD = 4 };
enum {
  MASK_ROM = 0x1000,
  OTP_WINDOW = 0x20000,
  MTIMECMP = 0x02004000,
  AON_BACKUP = 0x10000080,
  GPIO_OUTPUT = 0x1001200C,
  DAC = 0x10042000,
  FLASH = 0x20000000,
  UNMAPPED = 0x50000000,
  RAM = 0x60000000,
  FAILING_WORD = RAM + 0x1FFC,
};

static Mover *const first = (Mover *)0x10040000;
static Mover *const second = (Mover *)0x10041000;
static volatile uint32_t source[32], target[32], shared[2];

static void start(Mover *mover, uintptr_t from, uintptr_t to, int mode, int count) {
  mover->from = from;
  mover->to = to;
  mover->mode = mode;
  mover->left = count;
}

static void move(uintptr_t from, uintptr_t to, int mode, int count) {
  start(first, from, to, mode, count);
  while (first->left) continue;
}

static int copies_while_the_core_polls_memory(void) {
  for (int i = 0; i < 32; i++) source[i] = 0x01020304 * (i + 1);
  start(first, (uintptr_t)source, (uintptr_t)target, STEP, 32);
  while (!target[31]) continue;
  for (int i = 0; i < 32; i++) REQUIRE(target[i] == source[i]);
  move((uintptr_t)source + 1, (uintptr_t)target + 2, STEP | BYTES, 3);
  REQUIRE(target[0] == 0x02030304 && target[1] == 0x02040601);
  return 0;
}

/* Once they are in the cache, these stores want the DTIM's port in every cycle. */
__attribute__((noinline)) static int is_not_starved(void) {
  uint32_t progress = 0;
  for (volatile int pass = 0; pass < 2; pass++) {
    shared[0] = 0;
    start(first, (uintptr_t)shared, (uintptr_t)shared, ADD, 30);
    __asm__ volatile(".rept 300; sw zero, 4(%1); .endr; lw %0, 0(%1)"
                     : "=r"(progress)
                     : "r"(shared)
                     : "memory");
    while (first->left) continue;
  }
  REQUIRE(progress >= 6);
  return 0;
}

/* Only lockstep can tell which of the racing accesses should win. */
static int races(uintptr_t address) {
  uint32_t sum = 0;
  start(first, address, address, ADD, 100);
  start(second, address + 1, address + 2, BYTES, 100);
  for (uint32_t lap = 0; first->left | second->left; lap++) {
    for (uint32_t i = 0; i < lap % 5; i++) sum += WORD(address);
    sum += __atomic_fetch_add((uint32_t *)address, 3, __ATOMIC_RELAXED);
    if (lap & 1) WORD(address) = sum;
    *(volatile uint8_t *)(address + lap % 4) = lap;
    sum += __atomic_fetch_xor((uint32_t *)address, sum, __ATOMIC_RELAXED);
  }
  return 0;
}

static int failed_conditionals(volatile uint32_t *written) {
  int failures = 0;
  start(first, (uintptr_t)source, (uintptr_t)written, 0, 100);
  while (first->left) {
    int failed;
    __asm__ volatile("lr.w t0, (%1); nop; nop; sc.w %0, t0, (%1)"
                     : "=&r"(failed)
                     : "r"(shared)
                     : "t0", "memory");
    failures += failed;
    __asm__ volatile("lr.w t0, (%1); sc.w %0, t0, (%1)"
                     : "=&r"(failed)
                     : "r"(shared)
                     : "t0", "memory");
  }
  return failures;
}

static int breaks_only_its_own_words_reservation(void) {
  REQUIRE(failed_conditionals(&shared[1]) == 0);
  REQUIRE(failed_conditionals(&shared[0]) > 0);
  return 0;
}

static int works_while_the_core_sleeps(void) {
  shared[0] = 0;
  start(first, (uintptr_t)shared, (uintptr_t)shared, ADD, 200);
  WORD(0x0C000000 + 4 * 52) = 1;
  WORD(0x0C002004) = 1 << (52 - 32);
  WORD(0x0C200004) = WORD(0x0C200004); /* It asked while it was idle. */
  __asm__ volatile("csrs mie, %0; wfi; csrc mie, %0" : : "r"(0x800) : "memory");
  REQUIRE(shared[0] == 200);
  return 0;
}

static int reaches_every_kind_of_slave(void) {
  static const uintptr_t memories[] = {MASK_ROM, OTP_WINDOW, FLASH};
  static const uintptr_t registers[] = {MTIMECMP, AON_BACKUP, GPIO_OUTPUT, RAM};
  for (int i = 0; i < 3; i++) {
    start(first, memories[i], (uintptr_t)target, STEP, 2);
    while (first->left) (void)WORD(memories[i] + 4);
    REQUIRE(target[0] == WORD(memories[i]) && target[1] == WORD(memories[i] + 4));
  }
  for (int i = 0; i < 4; i++) {
    WORD(registers[i]) = 40;
    move(registers[i], registers[i], ADD, 2);
    REQUIRE(WORD(registers[i]) == 42);
  }
  return 0;
}

static int runs_code_that_it_has_written(uintptr_t place) {
  for (int value = 1; value <= 2; value++) {
    source[0] = 0x00000513 | value << 20; /* li a0, value */
    source[1] = 0x00008067;               /* ret */
    move((uintptr_t)source, place, STEP, 2);
    start(second, place, (uintptr_t)shared, 0, 8);
    __asm__ volatile("fence.i" : : : "memory");
    REQUIRE(((int (*)(void))place)() == value);
    while (second->left) continue;
  }
  return 0;
}

static int is_denied(void) {
  move(UNMAPPED, FLASH, 0, 1);
  move(0x100, FAILING_WORD, 0, 1);
  move(FAILING_WORD, (uintptr_t)shared, 0, 1);
  REQUIRE(first->errors == 5 && shared[0] == 0);
  WORD(FAILING_WORD) = 1;
  REQUIRE(WORD(FAILING_WORD) == 0);
  REQUIRE(__atomic_fetch_add((uint32_t *)FAILING_WORD, 1, __ATOMIC_RELAXED) == 0);
  return 0;
}

int main(void) {
  int line = copies_while_the_core_polls_memory();
  line = line ?: is_not_starved();
  line = line ?: races((uintptr_t)shared);
  line = line ?: races(RAM + 8);
  line = line ?: races(GPIO_OUTPUT);
  line = line ?: works_while_the_core_sleeps();
  line = line ?: reaches_every_kind_of_slave();
  line = line ?: runs_code_that_it_has_written(RAM + 0x1004);
  line = line ?: runs_code_that_it_has_written((uintptr_t)target);
  /* On the model engine a master seldom comes between an LR and its SC, and no slave fails. */
#ifndef MODEL_ENGINE
  line = line ?: breaks_only_its_own_words_reservation();
  line = line ?: is_denied();
#endif
  return line;
}
