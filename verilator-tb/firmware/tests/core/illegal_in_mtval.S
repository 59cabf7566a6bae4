// An illegal instruction leaves its own bits in mtval, whichever stage finds it.

#include "core.inc"

#define SHOWS(directive, bits) EXPECT_TRAP(2, directive bits); EXPECT_CSR(mtval, bits)

TEST_BEGIN
        SHOWS(.4byte, 0xFFFFFFFF)
        SHOWS(.4byte, 0x7B200073)       // DRET
        SHOWS(.4byte, 0x7C1022F3)       // a CSR that does not exist
        SHOWS(.2byte, 0x0000)
        SHOWS(.2byte, 0x8002)           // C.JR x0, which is not shown expanded
        SHOWS(.2byte, 0x6101)           // C.ADDI16SP by 0
        EXPECT_TRAP(11, ecall)
        EXPECT_CSR(mtval, 0)
        li      a0, UNMAPPED
        EXPECT_TRAP(5, lw a0, 4(a0))
        EXPECT_CSR(mtval, UNMAPPED + 4)
TEST_PASS
