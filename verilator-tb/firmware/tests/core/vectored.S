// Bit 0 of mtvec gives each interrupt its own vector, and leaves exceptions at the base.

#include "user.inc"

// Once its line is enabled, the interrupt enters the table this many bytes in.
#define ENTERS_AT(offset, line)                                         \
        la s1, 1f; put mie, line; csrsi mstatus, 8; j .;                \
1:      EXPECT_ADDRESS(s0, table + offset + 4)

TEST_BEGIN
        put     mtvec, -1
        EXPECT_CSR(mtvec, 0xFFFFFFC1)
        put     mtvec, -2
        EXPECT_CSR(mtvec, 0xFFFFFFFC)

        poke    CLINT_MSIP, 1
        poke    CLINT_MTIMECMP, 0
        poke    CLINT_MTIMECMP + 4, 0
        li      s0, 1
        set_alarm s0
        start_alarm

        la      t0, table + 1
        csrw    mtvec, t0
        ENTERS_AT(0x0C, 0x008)
        ENTERS_AT(0x1C, 0x080)
        ENTERS_AT(0x2C, 0x800)
        la      s1, 1f
        ecall
1:      EXPECT_ADDRESS(s0, table + 4)

        // Direct mode needs no more than a word's alignment.
        la      t0, table + 4
        csrw    mtvec, t0
        ENTERS_AT(4, 0x080)
TEST_PASS

        .balign 64
table:
        .rept   16
        wide    jal s0, return
        .endr
return: jr      s1
