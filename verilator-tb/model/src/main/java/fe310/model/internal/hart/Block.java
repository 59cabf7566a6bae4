package fe310.model.internal.hart;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Instructions that follow each other in memory. One that runs often becomes machine code. */
final class Block {
  /** As many as {@link HotBlock} has room for. */
  static final int MOST_STEPS = 16;

  /** By then, interpreting has cost about as much as compiling will. */
  static final int RUNS_UNTIL_HOT = 50_000;

  /** A class, since a call through an interface costs more. */
  abstract static class Compiled {
    abstract void run(Executor executor);
  }

  // The addresses of its first and last byte.
  final int first;
  final int last;

  private final Step[] steps;
  private int runs;
  private @Nullable Compiled hot;

  Block(List<Step> steps) {
    this.steps = steps.toArray(Step[]::new);
    first = steps.get(0).pc();
    last = steps.get(steps.size() - 1).following() - 1;
  }

  /** Runs from the first step, for no longer than the pc stays among them. */
  void run(Executor executor) {
    if (hot != null) {
      hot.run(executor);
      return;
    }
    if (++runs == RUNS_UNTIL_HOT) {
      hot = copyOfHotBlock();
    }
    for (int i = 0; i < steps.length && executor.isNext(steps[i]); i++) {
      executor.run(steps[i]);
    }
  }

  /** The same for event counters, and always interpreted. */
  void runCounting(Executor executor, EventCounters events) {
    for (int i = 0; i < steps.length && executor.isNext(steps[i]); i++) {
      events.count(steps[i], executor);
    }
  }

  /** A hidden class, which is unloaded when this block is dropped. */
  private Compiled copyOfHotBlock() {
    try (InputStream template = Block.class.getResourceAsStream("HotBlock.class")) {
      byte[] bytes = Objects.requireNonNull(template).readAllBytes();
      Class<?> copy =
          MethodHandles.lookup().defineHiddenClassWithClassData(bytes, steps, true).lookupClass();
      return (Compiled) copy.getDeclaredConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot copy HotBlock", e);
    }
  }
}
