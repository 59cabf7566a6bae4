// Entering and leaving user mode, and what it may not do.

#include "user.inc"

TEST_BEGIN
        EXPECT_CSR(misa, 0x40101105)
        EXPECT_CSR(mstatus, MSTATUS_MPP)
        EXPECT_TRAP(2, csrr a0, medeleg)
        EXPECT_TRAP(2, csrr a0, mideleg)
        EXPECT_TRAP(11, ecall)

        // MPP follows its lower bit.
        put     mstatus, ~0x808
        EXPECT_CSR(mstatus, MSTATUS_MPRV | MSTATUS_MPIE)
        put     mstatus, 0x800
        EXPECT_CSR(mstatus, MSTATUS_MPP)

        // An MRET to machine mode leaves MPP at user, and MPRV alone.
        open_memory
        put     mstatus, MSTATUS_MPRV | MSTATUS_MPP
        la      t0, 1f
        csrw    mepc, t0
        mret
1:      EXPECT_CSR(mstatus, MSTATUS_MPRV | MSTATUS_MPIE)
        csrw    mstatus, zero

        put     mtval, -1
        USER_RUNS(nop)
        EXPECT_CSR(mstatus, 0)
        EXPECT_CSR(mtval, 0)
        USER_TRAPS(3, ebreak)
        USER_TRAPS(2, mret)
        EXPECT_CSR(mtval, 0x30200073)
        EXPECT_CSR(mstatus, 0)
        USER_TRAPS(2, csrr a0, mscratch)
        USER_TRAPS(2, csrr a0, mcycle)
        USER_TRAPS(2, csrr a0, mhartid)
        USER_TRAPS(2, csrw pmpcfg0, zero)

        // Each bit of mcounteren opens both halves of one counter.
        put     mcounteren, -1
        EXPECT_CSR(mcounteren, 0x1F)
        USER_TRAPS(2, csrr a0, time)
        USER_TRAPS(2, csrr a0, hpmcounter5)
        USER_TRAPS(2, csrr a0, hpmcounter8)
        USER_TRAPS(2, csrw cycle, zero)
        USER_TRAPS(2, csrr a0, mcycle)
        .irp    n, 0, 2, 3, 4
        put     mcounteren, ~(1 << \n)
        USER_TRAPS(2, csrr a0, 0xC00 + \n)
        USER_TRAPS(2, csrr a0, 0xC80 + \n)
        put     mcounteren, 1 << \n
        csrwi   0xB80 + \n, 9 + \n
        csrw    0xB00 + \n, zero
        USER_RUNS(csrr a1, 0xC00 + \n; csrr a2, 0xC80 + \n)
        EXPECT(a2, 9 + \n)
        .endr
        csrw    mcounteren, zero
        csrr    a0, minstret
        csrr    a1, instret
        sub     a1, a1, a0
        EXPECT(a1, 1)
        EXPECT_CSR(hpmcounter31h, 0)
        EXPECT_TRAP(2, csrr a0, time)

        // An interrupt that machine mode masks is taken before the first user instruction.
        csrw    mstatus, zero
        poke    CLINT_MSIP, 1
        csrwi   mie, 8
        wfi
        USER_TRAPS(INTERRUPT | 3, nop)
        poke    CLINT_MSIP, 0
        fence

        // WFI waits in user mode too.
        put     mie, 0x800
        li      s0, 200
        set_alarm s0
        start_alarm
        user_begin
        wfi
9991:   check_trap_end INTERRUPT | 11, __LINE__
TEST_PASS
