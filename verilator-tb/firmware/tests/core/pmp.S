// The PMP as the pipeline applies it. PmpProofTest covers its matching for all addresses.

#include "user.inc"

#define FAULTS_AT(reg, offset) csrr t0, mtval; sub t0, t0, reg; EXPECT(t0, offset)
#define EXPECT_WORD(address, value) lw t0, address; EXPECT(t0, value)

// The hart enters user mode at the address in s1, and traps at once.
#define FETCH_FAULTS                                                    \
        user_begin; jr s1;                                              \
        .balign 4; 9990: EXPECT_CSR(mcause, 1); csrr t0, mepc; EXPECT_SAME(t0, s1)

.macro point index, label
        la      t6, \label
        srli    t6, t6, 2
        csrw    pmpaddr\index, t6
.endm

TEST_BEGIN
        la      s0, buffer
        li      s2, GPIO_OUTPUT
        li      a1, 7

        put     pmpcfg0, 0x7F7F7F7F
        EXPECT_CSR(pmpcfg0, 0x1F1F1F1F)
        csrw    pmpcfg0, zero
        put     pmpaddr3, -1
        EXPECT_CSR(pmpaddr3, 0x3FFFFFFF)
        .irp    absent, pmpcfg2, pmpcfg3, pmpaddr8, pmpaddr11, pmpaddr15
        put     \absent, -1
        EXPECT_CSR(\absent, 0)
        .endr
        EXPECT_CSR(pmpcfg0, 0)
        EXPECT_CSR(pmpaddr0, 0)

        // With no entry, user mode cannot even fetch.
        USER_TRAPS(1, nop)

        // An entry for the DTIM alone keeps a store off the bus.
        put     pmpaddr7, 0x200007FF
        put     pmpcfg1, (PMP_NAPOT | PMP_RWX) << 24
        USER_RUNS(sw a1, 0(s0))
        USER_TRAPS(7, sw a1, 0(s2))
        FAULTS_AT(s2, 0)
        USER_TRAPS(5, lw a1, 0(s2))
        EXPECT_WORD(0(s2), 0)
        EXPECT(a1, 7)

        // The lowest entry wins. An AMO needs both rights, and misalignment is found first.
        point   0, buffer + 4
        put     pmpcfg0, PMP_NA4 | PMP_R
        USER_RUNS(sb a1, 3(s0); lb a2, 4(s0); sb a1, 8(s0))
        USER_TRAPS(7, sb a1, 7(s0))
        FAULTS_AT(s0, 7)
        USER_TRAPS(6, sh a1, 5(s0))
        addi    s3, s0, 4
        USER_TRAPS(7, amoadd.w a2, a1, (s3))
        EXPECT_WORD(4(s0), 0)
        put     pmpcfg0, PMP_NA4 | PMP_W
        USER_TRAPS(7, amoadd.w a2, a1, (s3))
        USER_TRAPS(5, lw a2, 4(s0))
        USER_RUNS(sw a1, 4(s0))

        // MPRV lends the mode in MPP to loads and stores, and not to fetches.
        EXPECT_WORD(4(s0), 7)
        csrw    pmpcfg1, zero
        put     mstatus, MSTATUS_MPRV
        sw      zero, 4(s0)
        EXPECT_TRAP(5, lw a2, 4(s0))
        EXPECT_WORD(4(s0), 0)           // the trap has set MPP to machine
        csrw    mstatus, zero

        // A fetch is checked word by word, though the code is in the cache.
        open_memory
        la      s1, straddler
        jalr    s1
        point   0, straddler + 2
        put     pmpcfg0, PMP_NA4 | PMP_R
        FETCH_FAULTS
        FAULTS_AT(s1, 2)
        point   0, straddler
        FETCH_FAULTS
        FAULTS_AT(s1, 0)

        // A lock binds machine mode from the very next instruction.
        point   0, 9991f
        li      t0, PMP_LOCK | PMP_NA4
        la      t6, 9990f
        csrw    mtvec, t6
        .balign 4
        csrw    pmpcfg0, t0
9991:   wide    nop
        check_trap_end 1, __LINE__

        // A locked range freezes both of its ends, and nothing else.
        point   2, buffer + 8
        point   3, buffer + 16
        put     pmpcfg0, (PMP_LOCK | PMP_TOR | PMP_R) << 24
        csrr    s4, pmpaddr0
        .irp    index, 0, 1, 2, 3, 4
        csrwi   pmpaddr\index, 5
        .endr
        put     pmpcfg0, 0x01010101
        EXPECT_CSR(pmpcfg0, 0x89010190)
        csrr    t0, pmpaddr0
        EXPECT_SAME(t0, s4)
        EXPECT_CSR(pmpaddr1, 5)
        EXPECT_CSR(pmpaddr4, 5)
        sb      a1, 7(s0)
        sb      a1, 16(s0)
        EXPECT_TRAP(7, sb a1, 8(s0))
        EXPECT_TRAP(7, sb a1, 15(s0))
        EXPECT_WORD(8(s0), 7)
TEST_PASS

        .balign 4
        c.nop
straddler:
        wide    nop
        ret

        .data
        .balign 4
buffer: .space  20
