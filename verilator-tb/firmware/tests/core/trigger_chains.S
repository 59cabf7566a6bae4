// Eight triggers, with their mode bits and chains of any length.

#include "user.inc"

#define IDLE     0x20800000
#define LOAD     0x001
#define EXECUTE  0x004
#define USER     0x008
#define MACHINE  0x040
#define AT_LEAST 0x100
#define BELOW    0x180
#define CHAIN    0x800

#define FIRES(offset) EXPECT_TRAP(3, lb a0, offset(s0))
#define RUNS(offset)  la t0, unexpected; csrw mtvec, t0; lb a0, offset(s0)

.macro arm index, control, offset
        csrwi   tselect, \index
        addi    t0, s0, \offset
        csrw    tdata2, t0
        put     tdata1, \control
.endm

TEST_BEGIN
        open_memory
        la      s0, buffer
        csrwi   tselect, 7
        EXPECT_CSR(tdata1, IDLE)
        put     tdata1, CHAIN | MACHINE | USER
        EXPECT_CSR(tdata1, IDLE | MACHINE | USER)
        csrwi   tselect, 8
        EXPECT_CSR(tselect, 0)
        EXPECT_TRAP(2, csrr a0, 0x7A4)

        arm     5, LOAD, 1
        RUNS(1)
        USER_RUNS(lb a0, 1(s0))
        arm     5, LOAD | MACHINE, 1
        FIRES(1)
        USER_RUNS(lb a0, 1(s0))
        arm     5, LOAD | USER, 1
        USER_TRAPS(3, lb a0, 1(s0))
        put     mstatus, MSTATUS_MPRV   // which a trigger ignores
        RUNS(1)
        csrw    mstatus, zero

        // In a chain of all eight, each can keep the last from firing.
        .irp    index, 0, 1, 2, 3, 4, 5, 6
        arm     \index, LOAD | MACHINE | AT_LEAST | CHAIN, 2
        .endr
        arm     7, LOAD | MACHINE | BELOW, 6
        RUNS(1)
        FIRES(2)
        FIRES(5)
        RUNS(6)
        .irp    index, 0, 1, 2, 3, 4, 5, 6
        arm     \index, LOAD | MACHINE | AT_LEAST | CHAIN, 3
        RUNS(2)
        arm     \index, LOAD | USER | AT_LEAST | CHAIN, 2
        RUNS(2)
        arm     \index, LOAD | MACHINE | AT_LEAST | CHAIN, 2
        .endr

        // Cut in the middle, it is two chains.
        arm     3, LOAD | MACHINE, 7
        FIRES(2)
        RUNS(6)
        FIRES(7)

        la      s0, 9991f
        arm     3, 0, 0
        arm     6, 0, 0
        arm     7, EXECUTE | USER, 0
        USER_TRAPS(3, nop)
TEST_PASS

        .balign 4
unexpected:
        TEST_FAIL

        .data
buffer: .space  8
