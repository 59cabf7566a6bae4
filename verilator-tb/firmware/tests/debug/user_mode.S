// Counts in user mode, behind a PMP that hides `secret`, until a debugger sets `stop`. Then an
// ecall, which must come from user mode, ends the program.

#include "check.h"

#define PMP_READ_WRITE_EXECUTE 0x07
#define PMP_NA4 0x10
#define PMP_NAPOT 0x18
#define MSTATUS_MPP 0x1800
#define ECALL_FROM_USER 8

// OpenOCD tells GDB which watchpoint was hit only if the access is not compressed.
.option norvc

TEST_BEGIN
        la      t0, secret
        srli    t0, t0, 2
        csrw    pmpaddr0, t0
        li      t0, -1
        csrw    pmpaddr1, t0
        li      t0, (PMP_NAPOT | PMP_READ_WRITE_EXECUTE) << 8 | PMP_NA4
        csrw    pmpcfg0, t0
        la      t0, handler
        csrw    mtvec, t0
        la      t0, user_loop
        csrw    mepc, t0
        li      t0, MSTATUS_MPP
        csrc    mstatus, t0
        li      a0, 0
        la      s0, laps
        mret

user_loop:
        addi    a0, a0, 1
store_lap:
        sw      a0, 0(s0)
look_at_stop:
        lw      t0, 4(s0)
        beqz    t0, user_loop
leave:  ecall

        .balign 4
handler:
        EXPECT_CSR(mcause, ECALL_FROM_USER)
TEST_PASS

        .data
laps:   .word   0
stop:   .word   0
secret: .word   0x5EC4E7
