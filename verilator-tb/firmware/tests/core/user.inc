// What the tests of user mode and the PMP share.

#include "core.inc"

#define MSTATUS_MPRV    0x20000

#define PMP_R           0x01
#define PMP_W           0x02
#define PMP_X           0x04
#define PMP_RWX         0x07
#define PMP_TOR         0x08
#define PMP_NA4         0x10
#define PMP_NAPOT       0x18
#define PMP_LOCK        0x80

// In user mode, the instruction traps with this cause, or it runs. Either way the hart is then back
// in machine mode.
#define USER_TRAPS(cause, ...)  user_begin; 9991: __VA_ARGS__; check_trap_end cause, __LINE__
#define USER_RUNS(...)          user_begin; __VA_ARGS__; 9991: ecall; check_trap_end 8, __LINE__

// The macros below overwrite t6.

.macro put csr, value
        li      t6, \value
        csrw    \csr, t6
.endm

.macro user_begin
        la      t6, 9990f
        csrw    mtvec, t6
        li      t6, MSTATUS_MPP
        csrc    mstatus, t6
        la      t6, .Luser\@
        csrw    mepc, t6
        mret
.Luser\@:
.endm

// The last entry allows everything that no other covers.
.macro open_memory
        put     pmpaddr7, -1
        put     pmpcfg1, (PMP_NAPOT | PMP_RWX) << 24
.endm
