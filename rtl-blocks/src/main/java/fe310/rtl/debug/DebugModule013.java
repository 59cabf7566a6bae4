package fe310.rtl.debug;

import static fe310.rtl.debug.HartMap013.BUFFER_WORDS;
import static fe310.rtl.tilelink.TileLink.WORD_BITS;
import static fe310.rtl.tilelink.TileLink.WORD_BYTES;

import fe310.hdl.Bit;
import fe310.hdl.ClockDomain;
import fe310.hdl.Module;
import fe310.hdl.Stream;
import fe310.hdl.UInt;
import fe310.hdl.Vec;
import fe310.rtl.internal.ProbeNames;
import fe310.rtl.internal.asm.Assembler;
import fe310.rtl.tilelink.TileLink;
import fe310.rtl.tilelink.WordSlave;

/**
 * The program buffer, {@code data0} and the abstract commands, seen by the hart on TileLink and by
 * the debugger through {@code access}.
 *
 * <p>The two share one port. The hart has it whenever it asks, which is at most every other cycle.
 * The module's own reset is the core's, and clears only the bus response: the debugger is served
 * during it, and its words stay.
 */
final class DebugModule013 extends Module {
  private static final int DATA0 = 0x04;
  private static final int DMSTATUS = 0x11;
  private static final int HARTINFO = 0x12;
  private static final int HALTSUM1 = 0x13;
  private static final int ABSTRACTCS = 0x16;
  private static final int COMMAND = 0x17;
  private static final int ABSTRACTAUTO = 0x18;
  private static final int PROGBUF0 = 0x20;
  private static final int HALTSUM0 = 0x40;

  /** One scratch CSR, and one data word, which is in memory. */
  private static final int INFO = (1 << 20) | (1 << 16) | (1 << 12) | HartMap013.DATA;

  private static final int ERROR_BUSY = 1;
  private static final int ERROR_UNSUPPORTED = 2;
  private static final int ERROR_EXCEPTION = 3;
  private static final int ERROR_NOT_HALTED = 4;
  private static final int INDEX_BITS = bitsFor(BUFFER_WORDS - 1);

  final TileLink bus = input(new TileLink(HartMap.ADDRESS_BITS));

  /** Released in step with this module's clock. */
  final Bit powerOn = input();

  /** From TCK. */
  final HartControl control = input(new HartControl());

  final Stream<DmiRequest> access = input(new Stream<>(new DmiRequest()));

  /** Valid in the cycle in which {@code access} is taken. */
  final DmiResponse result = output(new DmiResponse());

  final Bit haltRequest = output();

  private final Bit coreReset = domain().inReset();
  private final ClockDomain lasting = ClockDomain.of(domain().clock()).withAsyncReset(powerOn);
  private final HartStatus status = inDomain(lasting, () -> child("status", new HartStatus()));

  private final Vec<UInt> buffer = vec(BUFFER_WORDS, () -> lastingRegister(WORD_BITS));
  private final UInt data0 = lastingRegister(WORD_BITS);
  private final UInt command = lastingRegister(WORD_BITS);
  private final UInt autoOnBuffer = lastingRegister(BUFFER_WORDS);
  private final Bit autoOnData = lastingFlag();
  private final UInt error = lastingRegister(3);

  /** From the start of a command until the hart is parked again. */
  private final Bit busy = lastingFlag();

  /** The hart has yet to take the command. */
  private final Bit go = lastingFlag();

  private final WordSlave hart = new WordSlave(bus);
  private final Bit hartsTurn = hart.reading.or(hart.writing);
  private final Bit hartAtBuffer = inBuffer(hart.wordAddress, HartMap013.BUFFER / WORD_BYTES);

  private final UInt address = access.payload.address;
  private final UInt newData = access.payload.data;
  private final Bit debuggerAtBuffer = inBuffer(address, PROGBUF0);
  private final Bit debuggerAtData = address.eq(DATA0);
  private final Bit writesWhileIdle = all(access.fire(), access.payload.writes, busy.not());

  private final UInt index =
      mux(hartsTurn, hart.wordAddress.truncate(INDEX_BITS), address.truncate(INDEX_BITS));
  private final UInt bufferWord = select(index, buffer);

  DebugModule013() {
    describe("The program buffer, the abstract commands and the debug ROM");
    status.control.set(control);
    status.coreReset.set(coreReset);
    status.parks.set(hartStoresTo(HartMap013.PARKED));
    status.resumes.set(hartStoresTo(HartMap013.RESUMING));
    status.hartExists.set(access.payload.hartExists);
    haltRequest.set(status.haltRequest);
    access.ready.set(hartsTurn.or(status.changing).not());

    answerDebugger();
    when(hart.reading, this::answerHart);
    writeWords();
    when(writesWhileIdle, this::writeSettings);
    when(access.fire(), this::startCommand);
    followCommand();
    when(status.active.not(), this::clearAll);
    check(go.implies(busy), "only a running command waits for the hart");
    showProgress();
  }

  private void showProgress() {
    var hartWaits = status.halted.andNot(busy.or(status.resumeRequest));
    var debuggerWaits = busy.or(status.haltRequest.andNot(status.halted.or(coreReset)));
    probe(ProbeNames.HART_WAITS, hartWaits);
    probe(ProbeNames.DEBUGGER_WAITS, debuggerWaits);
  }

  private UInt lastingRegister(int width) {
    return inDomain(lasting, () -> reg(width).init(0));
  }

  private Bit lastingFlag() {
    return inDomain(lasting, () -> reg().init(false));
  }

  private static Bit inBuffer(UInt wordAddress, int firstWord) {
    return wordAddress.bits(wordAddress.width() - 1, INDEX_BITS).eq(firstWord >> INDEX_BITS);
  }

  private Bit hartStoresTo(int offset) {
    return hart.writing.and(hart.wordAddress.eq(offset / WORD_BYTES));
  }

  private void answerDebugger() {
    var abstractcs =
        cat(UInt.of(BUFFER_WORDS, 8), UInt.of(0, 11), busy, Bit.FALSE, error, UInt.of(1, 8));
    var abstractauto = cat(autoOnBuffer, UInt.of(0, 15), autoOnData);
    var haltsum = status.halted.asUInt().extend(WORD_BITS);
    switchOn(address)
        .is(DATA0, () -> result.data.set(data0))
        .is(DMSTATUS, () -> result.data.set(status.dmstatus))
        .is(HARTINFO, () -> result.data.set(INFO))
        .is(HALTSUM1, () -> result.data.set(haltsum))
        .is(ABSTRACTCS, () -> result.data.set(abstractcs))
        .is(COMMAND, () -> result.data.set(command))
        .is(ABSTRACTAUTO, () -> result.data.set(abstractauto))
        .is(HALTSUM0, () -> result.data.set(haltsum))
        .otherwise(() -> result.data.set(mux(debuggerAtBuffer, bufferWord, 0)));
  }

  private void answerHart() {
    var stored = new AbstractCommand(command);
    var transfer = stored.firstInstruction();
    var ending = stored.secondInstruction();
    var flags = cat(status.resumeRequest, go).extend(WORD_BITS);
    int[] jump = new Assembler(HartMap013.WHERE_TO).j(HartMap013.COMMAND).assemble();

    hart.readData.set(mux(hartAtBuffer, bufferWord, 0));
    var byWord = switchOn(hart.wordAddress);
    HartWindow.showCode(byWord, HartMap013.WHERE_TO, jump, hart.readData);
    byWord
        .is(HartMap013.COMMAND / WORD_BYTES, () -> hart.readData.set(transfer))
        .is(HartMap013.COMMAND / WORD_BYTES + 1, () -> hart.readData.set(ending))
        .is(HartMap013.DATA / WORD_BYTES, () -> hart.readData.set(data0))
        .is(HartMap013.FLAGS / WORD_BYTES, () -> hart.readData.set(flags));
    HartWindow.showCode(byWord, DebugRom013.BASE, DebugRom013.words(), hart.readData);
  }

  private void writeWords() {
    var data = mux(hartsTurn, bus.request().data, newData);
    var lanes = mux(hartsTurn, bus.request().mask, UInt.ones(WORD_BYTES));
    var writesBuffer = hart.writing.and(hartAtBuffer).or(writesWhileIdle.and(debuggerAtBuffer));
    var writesData = hartStoresTo(HartMap013.DATA).or(writesWhileIdle.and(debuggerAtData));
    when(writesBuffer, () -> buffer.at(index, word -> HartWindow.writeLanes(word, data, lanes)));
    when(writesData, () -> HartWindow.writeLanes(data0, data, lanes));
  }

  private void writeSettings() {
    switchOn(address)
        .is(ABSTRACTCS, () -> error.set(error.and(newData.bits(10, 8).not())))
        .is(COMMAND, () -> when(error.eq(0), () -> command.set(newData)))
        .is(
            ABSTRACTAUTO,
            () -> {
              autoOnBuffer.set(newData.bits(WORD_BITS - 1, WORD_BITS - BUFFER_WORDS));
              autoOnData.set(newData.lsb());
            });
  }

  /** A write of {@code command} starts one, and so does any access to a word that is set to. */
  private void startCommand() {
    var writes = access.payload.writes;
    var writesCommand = writes.and(address.eq(COMMAND));
    var writesSetting = writes.and(address.eq(ABSTRACTCS).or(address.eq(ABSTRACTAUTO)));
    var needsIdle = any(writesCommand, writesSetting, debuggerAtData, debuggerAtBuffer);
    var repeats = debuggerAtData.and(autoOnData).or(debuggerAtBuffer.and(autoOnBuffer.bit(index)));
    var toRun = mux(writesCommand, newData, command);
    var supported = new AbstractCommand(toRun).isSupported();
    var hartIsParked = all(access.payload.hartExists, status.halted, coreReset.not());

    when(busy, () -> when(needsIdle, () -> fail(ERROR_BUSY)))
        .elseWhen(
            writesCommand.or(repeats).and(error.eq(0)),
            () ->
                when(supported.not(), () -> error.set(ERROR_UNSUPPORTED))
                    .elseWhen(hartIsParked.not(), () -> error.set(ERROR_NOT_HALTED))
                    .otherwise(() -> setRunning(true)));
  }

  /** The hart goes on reporting that it is parked until it sees the command. */
  private void followCommand() {
    when(hartStoresTo(HartMap013.COMMAND_TAKEN), () -> go.set(false));
    when(hartStoresTo(HartMap013.PARKED).andNot(go), () -> busy.set(false));
    when(hartStoresTo(HartMap013.EXCEPTION).and(busy), () -> fail(ERROR_EXCEPTION));
    when(
        coreReset.and(busy),
        () -> {
          fail(ERROR_NOT_HALTED);
          setRunning(false);
        });
  }

  /** The first error stays until the debugger clears it. */
  private void fail(int code) {
    when(error.eq(0), () -> error.set(code));
  }

  private void setRunning(boolean running) {
    busy.set(running);
    go.set(running);
  }

  private void clearAll() {
    buffer.forEach(word -> word.set(0));
    data0.set(0);
    command.set(0);
    autoOnBuffer.set(0);
    autoOnData.set(false);
    error.set(0);
    setRunning(false);
  }
}
