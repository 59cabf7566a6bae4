package fe310.rtl.tilelink;

import static fe310.hdl.Hdl.child;
import static fe310.rtl.tilelink.LinkContract.Promise.IN_ORDER;
import static fe310.rtl.tilelink.LinkContract.Transfers.HEAVY;
import static fe310.rtl.tilelink.LinkContract.Transfers.LIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import fe310.rtl.tilelink.AtomicsAdapter.Operands;
import fe310.rtl.tilelink.LinkContract.Transfers;
import fe310.sim.Simulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The buffer, the fragmenter, the atomics adapter and the ROM. */
class AdapterTest {
  private static final int ADDRESS_BITS = 9;
  private static final int SOURCE_BITS = 2;
  private static final Transfers NO_ATOMICS = new Transfers(32, 32, 0, 32);

  private static final Simulator<Watched> FRAGMENTER =
      Simulator.of(
          () ->
              new Watched(
                  top -> {
                    var fragmenter = child(new Fragmenter(ADDRESS_BITS, SOURCE_BITS, 1));
                    top.driveFromOutside(fragmenter.up, HEAVY, IN_ORDER);
                    top.answerFromOutside(fragmenter.down, new Transfers(4, 4, 4, 4));
                  }));

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aBufferChangesNothing(int depth) {
    var buffered =
        Simulator.of(
            () ->
                new Watched(
                    top -> {
                      var buffer = child(new Buffer(ADDRESS_BITS, SOURCE_BITS, depth));
                      top.driveFromOutside(buffer.up, HEAVY, IN_ORDER);
                      top.answerFromOutside(buffer.down, HEAVY);
                    }));
    runAgainstMemory(buffered, message -> message);
  }

  @Test
  void aFragmenterServesBurstsInWords() {
    runAgainstMemory(FRAGMENTER, message -> message);
  }

  @Test
  void aFragmenterKeepsOneVerdictForABurst() {
    var firstPieceDenied = burstWithOneWordDenied(Opcode.GET, 0);
    assertThat(firstPieceDenied.denied).isTrue();
    assertThat(firstPieceDenied.corrupt).containsExactly(true, true, true, true);

    var laterPieceDenied = burstWithOneWordDenied(Opcode.GET, 8);
    assertThat(laterPieceDenied.denied).isFalse();
    assertThat(laterPieceDenied.corrupt).containsExactly(false, false, true, false);

    assertThat(burstWithOneWordDenied(Opcode.PUT_FULL, 4).denied).isTrue();
    assertThat(burstWithOneWordDenied(Opcode.PUT_FULL, 12).denied).isTrue();
    assertThat(burstWithOneWordDenied(Opcode.PUT_FULL, 16).denied).isFalse();
  }

  @Test
  void atomicsOfEverySizeWorkOnAPlainSlave() {
    List<Message> seen = runAgainstMemory(atomics(Operands.ANY_SIZE), message -> message);
    assertThat(seen).anyMatch(message -> message.size() == 5);
  }

  @Test
  void wordAtomicsWorkWithoutTheLaneLogic() {
    runAgainstMemory(atomics(Operands.WORDS), AdapterTest::wholeWordIfAtomic);
  }

  @Test
  void anAtomicIsOneReadThenOneWriteAndNoWriteIfTheReadIsDenied() {
    try (var bench = atomics(Operands.WORDS).start()) {
      var traffic = new Traffic(bench);
      var slave = traffic.addSlave(new Store(message -> message.address() == 4), 0);
      var master =
          traffic.addMaster(
              source -> Message.word(Opcode.LOGICAL, Param.OR, source, source == 0 ? 4 : 0, 0),
              transfer -> {});
      traffic.run(200);

      String trace =
          String.join(
              "",
              slave.log.stream()
                  .map(message -> (message.hasData() ? "W" : "R") + message.address())
                  .toList());
      assertThat(trace).matches("(R0W0|R4)+").contains("R4", "W0");
      assertThat(slave.log).filteredOn(message -> !message.hasData()).hasSize(master.completed());
    }
  }

  @Test
  void aRomReadsItsWordsAndIgnoresWrites() {
    int[] words = IntStream.range(0, 20).map(index -> index % 3 * 0x8765_4321 * index).toArray();
    int[] padded = Arrays.copyOf(words, 32);
    var rom =
        Simulator.of(
            () ->
                new Watched(
                    top -> top.driveFromOutside(child(new Rom(words)).bus, LIGHT, IN_ORDER)));
    try (var bench = rom.start()) {
      var traffic = new Traffic(bench);
      traffic.addMaster(
          source -> RandomRequests.draw(traffic.random, LIGHT, source, source * 32L),
          transfer -> {
            if (transfer.request.expectsData()) {
              assertThat(transfer.data)
                  .containsExactly(padded[(int) transfer.request.address() / 4]);
            }
          });
      traffic.run(800);
    }
  }

  private static Simulator<Watched> atomics(Operands operands) {
    return Simulator.of(
        () ->
            new Watched(
                top -> {
                  var adapter = child(new AtomicsAdapter(ADDRESS_BITS, SOURCE_BITS, operands));
                  top.driveFromOutside(adapter.up, HEAVY, IN_ORDER);
                  top.answerFromOutside(adapter.down, NO_ATOMICS);
                }));
  }

  /** One quarter of the addresses refuses everything, and another refuses writes. */
  private static boolean denies(Message message) {
    long quarter = message.address() / 128;
    return quarter == 3 || (quarter == 2 && message.hasData());
  }

  private static Message wholeWordIfAtomic(Message message) {
    boolean atomic = message.hasData() && message.expectsData();
    return atomic
        ? Message.word(
            message.opcode(),
            message.param(),
            message.source(),
            message.address() & ~3,
            message.data()[0])
        : message;
  }

  /** Responses come in order, so one oracle follows all sources. Gives what the slave saw. */
  private static List<Message> runAgainstMemory(
      Simulator<Watched> adapter, UnaryOperator<Message> adjust) {
    try (var bench = adapter.start()) {
      var traffic = new Traffic(bench);
      var memory = new Store(AdapterTest::denies);
      var oracle = new Store(AdapterTest::denies);
      var slave = traffic.addSlave(memory, 0);
      traffic.addMaster(
          source -> {
            long line = traffic.random.nextInt(16) * (long) RandomRequests.LINE;
            return adjust.apply(RandomRequests.draw(traffic.random, HEAVY, source, line));
          },
          oracle::verify);
      traffic.run(2000);
      memory.assertSameAs(oracle);
      return slave.log;
    }
  }

  private static MasterAgent.Transfer burstWithOneWordDenied(int opcode, long deniedAddress) {
    try (var bench = FRAGMENTER.start()) {
      var traffic = new Traffic(bench);
      traffic.addSlave(new Store(message -> message.address() == deniedAddress), 0);
      var answers = new ArrayList<MasterAgent.Transfer>();
      int[] masks = {15, 15, 15, 15};
      traffic.addMaster(source -> new Message(opcode, 0, 4, source, 0, masks, masks), answers::add);
      traffic.run(3);
      return answers.get(2);
    }
  }
}
