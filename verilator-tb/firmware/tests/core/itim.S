// The ITIM: how it grows and is released, how fast it is, and what it leaves of the cache.

#include "user.inc"

#define ITIM     0x08000000
#define RELEASE  0x08002000
#define WAY      0x2000
#define SLED     (DTIM_BASE + 0x1000)
#define NOP      0x00000013
#define RET      0x00008067
#define REFILLS  0x102

#define EXPECT_WORD(address, value) lw t0, address; EXPECT(t0, value)

// Stores the value in each word from t0 up to t1.
.macro fill value
        li      t2, \value
.Lnext\@:
        sw      t2, 0(t0)
        addi    t0, t0, 4
        bne     t0, t1, .Lnext\@
.endm

// Leaves in the register the cycles that a load from the address and its use take.
.macro time_load result, address
        li      t0, \address
        li      t1, 2
.Lagain\@:
        fence
        csrr    t2, mcycle
        lw      t3, 0(t0)
        mv      t3, t3
        csrr    \result, mcycle
        addi    t1, t1, -1
        bnez    t1, .Lagain\@
        sub     \result, \result, t2
.endm

TEST_BEGIN
        li      s0, ITIM
        li      s1, RELEASE
        put     mhpmevent3, REFILLS

        // What is not allocated is 0, although the way holds this code.
        EXPECT_WORD(0(s0), 0)
        EXPECT_TRAP_AFTER_JUMP(2, s0)
        EXPECT_TRAP_AFTER_JUMP(2, s1)

        li      t1, 0x11223344
        sw      t1, 64(s0)
        sw      t1, 0(s0)               // which does not shrink it
        sb      zero, 65(s0)
        sh      s0, 2(s0)
        EXPECT_WORD(64(s0), 0x11220044)
        EXPECT_WORD(0(s0), 0x00003344)
        EXPECT_WORD(96(s0), 0)
        EXPECT_WORD(0(s1), 0)
        amoadd.w t2, t1, (s0)
        EXPECT(t2, 0x3344)
        fence.i
        EXPECT_WORD(0(s0), 0x11226688)
        EXPECT_TRAP(5, lr.w t0, (s0))
        sb      t1, 77(s1)
        EXPECT_WORD(0(s0), 0)
        EXPECT_WORD(64(s0), 0)

        // Code runs at an instruction a cycle from its first time on. Its offset is beyond this
        // program's, whose jumps the predictor would take for its own.
        li      s2, ITIM + 0x1800
        la      t0, timed
        la      t1, timed_end
        mv      t2, s2
1:      lh      t3, 0(t0)
        sh      t3, 0(t2)
        addi    t0, t0, 2
        addi    t2, t2, 2
        bne     t0, t1, 1b
        fence.i
        jalr    s2
        EXPECT(a0, 42)
        EXPECT(a1, 0)

        time_load s2, ITIM
        time_load s3, CLINT_MSIP
        EXPECT_SAME(s2, s3)

        // With all of the way allocated, a refill of every set leaves it alone.
        li      t0, SLED
        li      t1, SLED + WAY
        fill    NOP
        poke    SLED + WAY, RET
        mv      t0, s0
        mv      t1, s1
        fill    RET
        fence.i
        li      t0, SLED
        jalr    t0
        mv      s2, s0
1:      EXPECT_WORD(0(s2), RET)
        addi    s2, s2, 4
        bne     s2, s1, 1b
        jalr    -4(s1)

        // Two lines of one set then evict each other, until the way is released.
        poke    SLED, RET
        fence.i
        jal     alternate
        EXPECT(a0, 2)
        sw      zero, 0(s1)
        jal     alternate
        EXPECT(a0, 0)
TEST_PASS

// Returns the refills of the last of many rounds.
alternate:
        mv      t4, ra
        li      t1, SLED
        li      t2, SLED + WAY
        li      t3, 32
1:      csrw    mhpmcounter3, zero
        jalr    t1
        jalr    t2
        csrr    a0, mhpmcounter3
        addi    t3, t3, -1
        bnez    t3, 1b
        jr      t4

// Returns its cycles in a0 and its refills in a1. Most of its instructions straddle two words.
        .balign 4
timed:
        csrw    mhpmcounter3, zero
        wide    nop
        csrr    t0, mcycle
        c.nop
        .rept   40
        wide    nop
        .endr
        csrr    a0, mcycle
        csrr    a1, mhpmcounter3
        sub     a0, a0, t0
        ret
timed_end:
