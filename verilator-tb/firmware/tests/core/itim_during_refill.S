// An access that allocates the ITIM is still on the bus when the next line's refill begins. That
// line's set is among those allocated, and an AMO holds the refill off the bus meanwhile.

#include "core.inc"

#define ITIM     0x08000000
#define RELEASE  0x08002000

// The access is followed by that many instructions in its line. The cache's victim is random, so
// each case runs several times.
.macro race gap, access:vararg
        li      s2, 8
.Lagain\@:
        la      s0, .Lmisses\@
        slli    s0, s0, 19
        srli    s0, s0, 19
        add     s0, s0, s3
        sw      zero, 0(s1)
        li      a1, 0
        fence.i
        .balign 32
        .rept   7 - \gap
        nop
        .endr
        \access
        .rept   \gap
        nop
        .endr
.Lmisses\@:
        .rept   8
        addi    a1, a1, 1
        .endr
        EXPECT(a1, 8)
        lw      t0, 0(s0)
        EXPECT_SAME(t0, s2)
        addi    s2, s2, -1
        bnez    s2, .Lagain\@
.endm

        .option norvc
TEST_BEGIN
        li      s1, RELEASE
        li      s3, ITIM
        .irp    gap, 0, 1, 2, 3
        race    \gap, sw s2, 0(s0)
        race    \gap, amoswap.w zero, s2, (s0)
        .endr
TEST_PASS
