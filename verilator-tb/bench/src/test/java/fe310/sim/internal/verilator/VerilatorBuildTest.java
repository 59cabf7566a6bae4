package fe310.sim.internal.verilator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fe310.sim.Optimization;
import fe310.soc.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerilatorBuildTest {
  /** Its ports are named as C++ would not allow. */
  private static final String COUNTER =
      """
      module Counter(input clk, input [3:0] delete, output reg [3:0] a__b);
        always @(posedge clk) a__b <= a__b + delete; // @ Counter.java:10
      endmodule
      """;

  private static VerilatorBuild build(String verilog) {
    return new VerilatorBuild(
        Map.of("Counter.v", verilog), "Counter", Optimization.NONE, List.of(), null);
  }

  private static Path library(VerilatorBuild build) {
    return build.libraryIn(BuildCache.ofUser());
  }

  @Test
  void portsKeepTheirVerilogNames() {
    try (NativeDesign counter = build(COUNTER).load().create()) {
      counter.port("delete").set(5);
      counter.eval();
      counter.port("clk").set(1);
      counter.eval();
      assertThat(counter.port("a__b").get()).isEqualTo(5);
    }
  }

  @Test
  void portsComeFromTheVerilogIfTheHeaderReadsDifferently() {
    assertThat(TopPorts.of("Input<4>& __SYM__delete; VL_IN8(&clk,0,0);", COUNTER, "Counter"))
        .containsExactly(
            new TopPorts.Member("clk", "clk", 1, true),
            new TopPorts.Member("__SYM__delete", "delete", 4, true),
            new TopPorts.Member("a___05Fb", "a__b", 4, false));
  }

  @Test
  void onlyAnEvaluationThatWeUnderstandIsBypassed() {
    String step = "void Vtop::eval_step() {\n  Vtop___024root___eval(&top);\n  %s\n}";
    assertThat(VerilatorOutput.canEvaluateDirectly(step.formatted("endOfEval(queue);"))).isTrue();
    assertThat(VerilatorOutput.canEvaluateDirectly(step.formatted("commit();"))).isFalse();
    assertThat(VerilatorOutput.canEvaluateDirectly("void Vtop::eval_step() {\n loop.eval();\n}"))
        .isFalse();
  }

  @Test
  void theKeyIgnoresSourceLinesButNotLogic() {
    Path library = library(build(COUNTER));
    assertThat(library(build(COUNTER.replace("java:10", "java:11")))).isEqualTo(library);
    assertThat(library(build(COUNTER.replace("+ delete", "- delete")))).isNotEqualTo(library);
  }

  @Test
  void aDamagedLibraryIsNamedWithTheRemedy(@TempDir Path entry) throws IOException {
    Path library = Files.createFile(entry.resolve("design.so"));
    assertThatThrownBy(() -> new DesignLibrary(library, List.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("delete " + entry);
  }

  @Test
  void verilatorsComplaintIsPassedOn() {
    assertThatThrownBy(() -> library(build(COUNTER.replace("endmodule", "end"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Verilator refused Counter", "Counter.v:3");
  }
}
