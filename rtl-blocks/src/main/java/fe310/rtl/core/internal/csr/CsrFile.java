package fe310.rtl.core.internal.csr;

import fe310.hdl.Bit;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.rtl.core.CoreConfig;
import fe310.rtl.core.CoreConfig.Extension;
import fe310.rtl.core.internal.isa.Field;
import fe310.rtl.core.internal.isa.Trap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the CSRs, and the state that goes with them: the mode, pending interrupts and WFI.
 *
 * <p>Everything changes from the write-back stage, and so in program order. Earlier stages may read
 * the outputs freely, as a change that matters to them always flushes the pipeline.
 */
public final class CsrFile extends Module {
  public final CsrAccess access = input(new CsrAccess());
  public final Commit commit = input(new Commit());
  public final InterruptLines lines = input(new InterruptLines());
  public final DebugLink debugLink = input(new DebugLink());
  public final TriggerQuery fetchTriggers = input(new TriggerQuery());
  public final TriggerQuery dataTriggers = input(new TriggerQuery());
  public final PmpQuery fetchProtection;
  public final PmpQuery dataProtection;

  /** Only with the event counters. */
  public final @Nullable Events events;

  /** What must be taken before the next instruction. */
  public final Trap interrupt = output(new Trap());

  /** A WFI has retired, and no instruction may be issued. */
  public final Bit waiting = output();

  /** The wait will go on past this cycle. */
  public final Bit staysWaiting = output();

  public final MachineState machineState = output(new MachineState());
  public final DebugState debugState = output(new DebugState());
  public final Privilege privilege;
  public final UInt mcycle = output(64);

  private final List<CsrBank> banks = new ArrayList<>();

  public CsrFile(CoreConfig config) {
    describe("Control and status registers, interrupts and WFI.");
    fetchProtection = input(new PmpQuery(config));
    dataProtection = input(new PmpQuery(config));
    events = config.has(Extension.EVENT_COUNTERS) ? input(new Events()) : null;
    privilege = output(new Privilege(config));

    var machine = child("machine", new MachineCsrs(config));
    machine.lines.set(lines);
    machine.commit.set(commit);
    machine.debugMode.set(debugState.active);
    machine.privilege.set(privilege);
    machineState.set(machine.state);
    banks.add(machine);

    var counters = child("counters", new Counters(config));
    counters.retires.set(commit.retires);
    mcycle.set(counters.cycles);
    banks.add(counters);
    if (events != null) {
      var eventCounters = child("eventCounters", new EventCounters(config));
      eventCounters.events.set(events);
      banks.add(eventCounters);
    }

    var debugEntry = new Trap();
    addDebugMode(config, debugEntry);
    addTriggers(config);
    addUserMode(config);
    addProtection(config);
    connectBanks();

    var debugging = debugState.active.or(debugState.stepping);
    interrupt.set(machine.pending);
    interrupt.valid.set(all(machine.pending.valid, machine.interruptsEnabled, debugging.not()));
    when(debugEntry.valid, () -> interrupt.set(debugEntry));

    var wakes = any(machine.pending.valid, debugEntry.valid, debugging);
    staysWaiting.set(waiting.or(commit.isWfi).andNot(wakes));
    var inWait = regNext(staysWaiting).init(false);
    waiting.set(inWait);
  }

  private void addDebugMode(CoreConfig config, Trap debugEntry) {
    if (!config.has(Extension.DEBUG)) {
      debugEntry.clear();
      debugState.clear();
      debugLink.resets.set(false);
      debugLink.resetHalts.set(false);
      return;
    }
    var debug = child("debug", new DebugCsrs(config));
    debug.link.set(debugLink);
    debug.commit.set(commit);
    debug.privilege.set(privilege);
    debugState.set(debug.state);
    debugEntry.set(debug.pending);
    banks.add(debug);
  }

  private void addTriggers(CoreConfig config) {
    if (config.triggers() == 0) {
      for (TriggerQuery query : List.of(fetchTriggers, dataTriggers)) {
        query.fires.set(false);
        query.entersDebug.set(false);
      }
      return;
    }
    var triggers = child("triggers", new Triggers(config));
    triggers.debugMode.set(debugState.active);
    triggers.privilege.set(privilege);
    triggers.fetch.set(fetchTriggers);
    triggers.data.set(dataTriggers);
    banks.add(triggers);
  }

  private void addUserMode(CoreConfig config) {
    if (!config.has(Extension.USER)) {
      return;
    }
    var userMode = child("userMode", new UserMode(config));
    userMode.commit.set(commit);
    userMode.debugMode.set(debugState.active);
    userMode.mstatus.set(machineState.mstatus);
    userMode.dcsr.set(debugState.dcsr);
    privilege.set(userMode.privilege);
    banks.add(userMode);
  }

  private void addProtection(CoreConfig config) {
    if (config.pmpRegions() == 0) {
      return;
    }
    var pmp = child("pmp", new Pmp(config));
    pmp.privilege.set(privilege);
    pmp.debugMode.set(debugState.active);
    pmp.fetch.set(fetchProtection);
    pmp.data.set(dataProtection);
    banks.add(pmp);
  }

  private void connectBanks() {
    var oldValue = banks.stream().map(bank -> bank.bus.readData).reduce(UInt::or).orElseThrow();
    access.oldValue.set(oldValue);

    var funct3 = Field.funct3(access.instruction);
    var modifies = funct3.bit(1);
    var clears = funct3.bit(0);
    var modified = mux(clears, oldValue.and(access.operand.not()), oldValue.or(access.operand));
    var newValue = mux(modifies, modified, access.operand);
    var writes = access.valid.and(Field.writesCsr(access.instruction));
    for (CsrBank bank : banks) {
      bank.bus.number.set(Field.csr(access.instruction));
      bank.bus.writes.set(writes);
      bank.bus.writeData.set(newValue);
    }
  }
}
