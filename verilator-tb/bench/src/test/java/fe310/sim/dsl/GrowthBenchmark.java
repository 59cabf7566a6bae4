package fe310.sim.dsl;

import fe310.hdl.Bit;
import fe310.hdl.Design;
import fe310.hdl.Module;
import fe310.hdl.UInt;
import fe310.hdl.When;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Measures how the time from Java to Verilog grows with the size of a design. */
final class GrowthBenchmark extends Module {
  private static final int SMALL = 2_000;
  private static final int LARGE = 20_000;

  private GrowthBenchmark(IntConsumer body, int size) {
    body.accept(size);
  }

  public static void main(String[] args) {
    Map<String, IntConsumer> shapes = new LinkedHashMap<>();
    shapes.put("select", n -> out(select(index(n), numbers(n))));
    shapes.put("whens on one condition", n -> registers(n, input().named("enable")));
    shapes.put("whens on one wire", n -> decisions(n, false));
    shapes.put("elseWhen chain", n -> decisions(n, true));
    shapes.put(
        "Vec.at on registers", n -> vec(n, () -> reg()).at(index(n), each -> each.set(true)));
    shapes.put(
        "Vec.at on wires",
        n -> vec(n, () -> wireOf(Bit.FALSE)).at(index(n), each -> each.set(true)));
    shapes.put("bits of one wire", GrowthBenchmark::bitByBit);
    shapes.put("any", n -> out(any(named("in", input(vec(n, () -> bit())))).asUInt()));
    shapes.put("regNext chain", GrowthBenchmark::delayLine);
    shapes.put(
        "children",
        n ->
            IntStream.range(0, n)
                .forEach(i -> child(new GrowthBenchmark(size -> out(UInt.of(size, 16)), i % 50))));
    System.out.printf("%-24s %9s %9s %6s%n", "CPU time", SMALL, LARGE, "ratio");
    shapes.forEach(
        (name, body) -> {
          if (args.length == 0 || List.of(args).contains(name)) {
            double large = Math.min(milliseconds(body, LARGE), milliseconds(body, LARGE));
            double small = Math.min(milliseconds(body, SMALL), milliseconds(body, SMALL));
            System.out.printf("%-24s %6.0f ms %6.0f ms %6.1f%n", name, small, large, large / small);
          }
        });
  }

  private static double milliseconds(IntConsumer body, int size) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    Design.of(() -> new GrowthBenchmark(body, size)).verilog();
    return (threads.getCurrentThreadCpuTime() - start) / 1e6;
  }

  private static UInt index(int size) {
    return input(bitsFor(size - 1)).named("index");
  }

  private static List<UInt> numbers(int count) {
    return IntStream.range(0, count).mapToObj(i -> UInt.of(i, 16)).toList();
  }

  private static void out(UInt value) {
    output(value.width()).named("out").set(value);
  }

  private static void registers(int count, Bit enable) {
    vec(count, () -> reg()).forEach(each -> when(enable, () -> each.set(each.not())));
  }

  private static void decisions(int count, boolean chained) {
    UInt index = index(count);
    UInt result = wireOf(UInt.ones(16));
    When chain = when(Bit.FALSE, () -> {});
    for (int i = 0; i < count; i++) {
      int value = i;
      Runnable set = () -> result.set(value);
      chain = chained ? chain.elseWhen(index.eq(i), set) : when(index.eq(i), set);
    }
    out(result);
  }

  private static void bitByBit(int width) {
    UInt in = input(width);
    UInt reversed = uint(width);
    IntStream.range(0, width).forEach(i -> reversed.bit(i).set(in.bit(width - 1 - i)));
    out(reversed);
  }

  private static void delayLine(int stages) {
    UInt stage = input(8).named("in");
    for (int i = 0; i < stages; i++) {
      stage = regNext(stage);
    }
    out(stage);
  }
}
