package fe310.sim.internal.verilator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** That the shortcut does to a real chip what a full evaluation does is IdleSkippingTest's job. */
class ClockEdgesTest {
  private static final String CODE =
      """
      vlSelf->__VactTriggered.at(0xaU) = ((IData)(vlSelf->fast)
          & (~ (IData)(vlSelf->__Vtrigrprev__TOP__fast)));
      vlSelf->__VactTriggered.at(1U) = ((IData)(vlSelf->both)
          & (~ (IData)(vlSelf->__Vtrigrprev__TOP__both)));
      vlSelf->__VactTriggered.at(2U) = ((~ (IData)(vlSelf->both))
          & (IData)(vlSelf->__Vtrigrprev__TOP__both));
      void Vtop___024root___eval_nba(Vtop___024root* vlSelf) {
          // Body
          if (vlSelf->__VnbaTriggered.at(0xaU)) { first(); }
          if (vlSelf->__VnbaTriggered.at(1U)) { other(); }
          if ((vlSelf->__VnbaTriggered.at(2U) | vlSelf->__VnbaTriggered.at(0xaU))) { last(); }
      }
      """;

  @Test
  void anEdgeRunsTheStepsOfItsTriggerInOrder() {
    var edges = new ClockEdges(CODE);

    assertThat(edges.soleTrigger("fast")).isEqualTo(10);
    assertThat(edges.statements(10)).isEqualToIgnoringWhitespace("first(); last();");
  }

  @Test
  void aPortWithTwoTriggersHasNoShortcut() {
    assertThat(new ClockEdges(CODE).soleTrigger("both")).isEqualTo(ClockEdges.NO_TRIGGER);
  }

  @ParameterizedTest
  @CsvSource({"' | ', ' & '", "{ last(); }, { last(); } always();", "other();, if (x) { y(); }"})
  void aScheduleOfAnotherShapeHasNoShortcut(String known, String unknown) {
    var edges = new ClockEdges(CODE.replace(known, unknown));

    assertThat(edges.soleTrigger("fast")).isEqualTo(ClockEdges.NO_TRIGGER);
  }
}
