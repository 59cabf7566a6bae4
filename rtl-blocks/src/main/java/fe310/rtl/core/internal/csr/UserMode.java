package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;

/** The privilege mode, and {@code mcounteren}. Debug mode is machine mode until its DRET. */
final class UserMode extends CsrBank {
  final Commit commit = input(new Commit());
  final Bit debugMode = input();
  final UInt mstatus = input(32);
  final UInt dcsr = input(32);
  final Privilege privilege;

  UserMode(CoreConfig config) {
    super(config);
    describe("Switches between machine mode and user mode.");
    privilege = output(new Privilege(config));
    unused(mstatus, dcsr); // Only the modes that they hold, and MPRV, count here.
    var trappedFromUser = mstatus.bit(MachineCsrs.MPP).not();
    var haltedInUser = dcsr.bit(DebugCsrs.PRV).not();

    var user = reg().init(false);
    when(commit.trap.valid, () -> user.set(false))
        .elseWhen(commit.isDret, () -> user.set(haltedInUser))
        .elseWhen(commit.isMret.andNot(debugMode), () -> user.set(trappedFromUser));
    when(debugMode, () -> check(user.not(), "debug mode has machine privilege"));

    var mcounteren = reg(Privilege.COUNTERS).init(0);
    var mcounterenWord = mcounteren.extend(32);
    csr(Csr.MCOUNTEREN, mcounterenWord, data -> mcounteren.set(data.truncate(Privilege.COUNTERS)));

    var borrowsMode = mstatus.bit(MachineCsrs.MPRV).andNot(debugMode);
    privilege.isUser().set(user);
    privilege.accessesAsUser().set(mux(borrowsMode, trappedFromUser, user));
    privilege.userCounters().set(mcounteren);
  }
}
