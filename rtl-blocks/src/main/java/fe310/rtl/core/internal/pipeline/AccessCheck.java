package fe310.rtl.core.internal.pipeline;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.CoreConfig.Extension;
import fe310.rtl.core.internal.csr.PmpQuery;
import fe310.rtl.core.internal.csr.TriggerQuery;
import fe310.rtl.core.internal.isa.Cause;
import fe310.rtl.core.internal.isa.Control;
import fe310.rtl.core.internal.isa.Trap;
import fe310.rtl.core.internal.memory.PermissionMap;
import fe310.rtl.tilelink.Request;

/** Finds, within the cycle, the exception that a load, store or atomic raises. */
final class AccessCheck extends Module {
  final Control control = input(new Control());
  final Request request = input(new Request(32, 1));
  final Bit inDtim = input();
  final TriggerQuery triggers = output(new TriggerQuery());
  final PmpQuery protection;

  /** Never valid for an instruction that does not access memory. */
  final Trap trap = output(new Trap());

  AccessCheck(CoreConfig config) {
    describe("Checks a memory access against the triggers, its alignment and the address map.");
    protection = output(new PmpQuery(config));
    var address = request.address;
    protection.ask(address);
    triggers.address.set(address);
    triggers.executes.set(false);
    triggers.loads.set(control.loads);
    triggers.stores.set(control.stores);

    var isWord = request.size.bit(1);
    var isHalfword = request.size.bit(0);
    var misaligned = isWord.and(address.bit(1)).or(isWord.or(isHalfword).and(address.bit(0)));

    var map = new PermissionMap(config);
    var readable = map.readableOnBus(address);
    var writable = map.writableOnBus(address);
    var reservable = inDtim.and(Bit.of(config.has(Extension.LRSC)));
    var onBus = control.accessesMemory().andNot(inDtim);
    var denied = wireOf(Bit.FALSE);
    when(control.exclusive, () -> denied.set(reservable.not()))
        .elseWhen(onBus, () -> denied.set(mux(control.stores, writable, readable).not()));

    trap.clear();
    when(
            triggers.fires,
            () -> trap.raise(triggers.entersDebug, Cause.DEBUG_TRIGGER, Cause.BREAKPOINT))
        .elseWhen(
            misaligned,
            () -> trap.raise(control.stores, Cause.MISALIGNED_STORE, Cause.MISALIGNED_LOAD))
        .elseWhen(
            denied.or(protection.deniesData(control.loads, control.stores)),
            () -> trap.raise(control.stores, Cause.STORE_FAULT, Cause.LOAD_FAULT));
    when(control.accessesMemory().not(), () -> trap.valid.set(false));
  }
}
