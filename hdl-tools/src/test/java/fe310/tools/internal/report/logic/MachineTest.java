package fe310.tools.internal.report.logic;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.EnumSignal;
import fe310.hdl.Module;
import fe310.hdl.netlist.Netlist;
import fe310.tools.Door;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class MachineTest {
  enum Phase {
    EBB,
    FLOW
  }

  static final class Tide extends Module {
    final Bit rises = input();
    final Bit loads = input();
    final EnumSignal<Phase> given = input(enumOf(Phase.class));
    final EnumSignal<Phase> late = output(enumOf(Phase.class));

    Tide() {
      var state = reg(enumOf(Phase.class)).init(Phase.EBB);
      when(loads, () -> state.set(given))
          .elseWhen(rises.or(state.is(Phase.FLOW)), () -> state.set(Phase.FLOW));
      var copy = regNext(state).init(Phase.EBB);
      late.set(copy);
    }
  }

  private static Optional<List<String>> moves(Supplier<Module> design, String register) {
    Netlist netlist = Design.of(design).netlist();
    var circuit = new Circuit(netlist.top(), netlist);
    Cell cell = circuit.signals.get(register).cell();
    return Machine.of(
            cell,
            circuit.nextValues.get(cell),
            netlist.top().net(register).orElseThrow().register().resetValue())
        .map(
            machine ->
                machine.moves().stream()
                    .map(move -> move.from() + " > " + move.to() + " " + move.when())
                    .toList());
  }

  @Test
  void eachMoveHasItsExactCondition() {
    assertThat(moves(Door::new, "state").orElseThrow())
        .containsExactlyInAnyOrder(
            "SHUT > OPENING [!blocked & command = 1]",
            "SHUT > OPEN [!blocked & command = 2]",
            "OPENING > OPEN [!blocked & timer = 9]",
            "OPEN > SHUT [!blocked & timer = 0]",
            "SHUT > JAMMED [blocked]",
            "OPENING > JAMMED [blocked]",
            "OPEN > JAMMED [blocked]");
  }

  @Test
  void aStateThatIsLoadedMovesToItsSource() {
    assertThat(moves(Tide::new, "state").orElseThrow())
        .containsExactlyInAnyOrder(
            "EBB > given [loads]", "FLOW > given [loads]", "EBB > FLOW [!loads & rises]");
  }

  @Test
  void aMereCopyOfAStateIsNoMachine() {
    assertThat(moves(Tide::new, "copy")).isEmpty();
  }
}
