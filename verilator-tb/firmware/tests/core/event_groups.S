// Class 0 of the event counters, and their registers.

#include "user.inc"

// The sample has this many events of the selector's kinds.
#define COUNTS(selector, count)                                         \
        put mhpmevent3, selector; put mhpmevent4, selector; jal sample; \
        EXPECT(a3, count); EXPECT(a4, count)

TEST_BEGIN
        put     mhpmevent3, -1
        EXPECT_CSR(mhpmevent3, 0x7FF03)
        EXPECT_CSR(mhpmevent4, 0)
        put     mhpmcounter4h, -1
        EXPECT_CSR(mhpmcounter4h, 0xFF)
        put     mhpmcounter5, -1
        put     mhpmevent5, -1
        EXPECT_CSR(mhpmcounter5, 0)
        EXPECT_CSR(mhpmevent5, 0)

        // A write takes the place of its own count, and a read comes before it.
        put     mhpmevent4, 1 << 12
        put     mhpmcounter4, -2
        csrr    a0, mhpmcounter4
        csrr    a1, mhpmcounter4h
        csrr    a2, mhpmcounter4h
        EXPECT(a0, -2)
        EXPECT(a1, 0xFF)
        EXPECT(a2, 0)

        la      s0, word
        la      s1, return
        la      t0, skip
        csrw    mtvec, t0
        COUNTS(0, 0)
        COUNTS(0x7FF03, 0)
        COUNTS(1 << 8, 2)
        COUNTS(1 << 9, 3)
        COUNTS(1 << 10, 1)
        COUNTS(1 << 11, 1)
        COUNTS(1 << 12, 1 + 2 * 3)
        COUNTS(1 << 13, 5 + 2)
        COUNTS(1 << 14, 2)
        COUNTS(1 << 15, 1)
        COUNTS(1 << 16, 2)
        COUNTS(1 << 17, 2)
        COUNTS(1 << 18, 3)
        COUNTS(0x7FF00, 31)
TEST_PASS

// Each counter sees one of the four CSR instructions around the sample.
sample:
        csrw    mhpmcounter3, zero
        csrw    mhpmcounter4, zero
        ecall
        wide    lw t0, 1(s0)            // a trap, and not a load
        lw      t0, 0(s0)
        lbu     t0, 0(s0)
        lh      zero, 0(s0)
        sw      t0, 0(s0)
        amoor.w t0, t0, (s0)
        nop
        lui     t0, 1
        auipc   t0, 0
        slt     t0, t0, t0
        srai    t0, t0, 1
        bnez    zero, 1f
        beqz    zero, 1f
        mul     t0, t0, t0              // on the wrong path
1:      j       1f
1:      jalr    t0, s1
        mul     t0, t0, t0
        mulhu   t0, t0, t0
        div     t0, t0, t0
        remu    t0, t0, t0
        rem     t0, t0, t0
        fence
        fence.i
        csrr    a3, mhpmcounter3
        csrr    a4, mhpmcounter4
        ret

return: jr      t0

        .balign 4
skip:   csrr    t1, mepc
        addi    t1, t1, 4
        csrw    mepc, t1
        mret

        .data
        .balign 4
word:   .word   0
