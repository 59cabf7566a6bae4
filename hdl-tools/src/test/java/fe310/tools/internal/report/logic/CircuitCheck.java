package fe310.tools.internal.report.logic;

import static org.assertj.core.api.Assertions.assertThat;

import fe310.hdl.internal.Exprs;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Expr.Const;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.Netlist;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import fe310.tools.internal.report.logic.Cell.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Requires that what is drawn computes what the netlist does, for random inputs and state. */
public final class CircuitCheck {
  private final Circuit circuit;
  private final Random random;
  private final Map<String, Net> nets = new HashMap<>();
  private final Map<String, Logic> drivers = new HashMap<>();
  private final Map<String, BigInteger> values = new HashMap<>();
  private final Map<Cell, BigInteger> outputs = new HashMap<>();
  private final Map<Cell, String> inputNets = new HashMap<>();
  private final List<List<Object>> writes = new ArrayList<>();

  private CircuitCheck(ModuleDef module, Circuit circuit, Random random) {
    this.circuit = circuit;
    this.random = random;
    module.nets().forEach(net -> nets.put(net.name(), net));
    module.logic().stream()
        .filter(block -> block.clocking() == null)
        .forEach(
            block ->
                Statement.forEachAssign(
                    block.body(), (assign, guards) -> drivers.put(assign.target(), block)));
    circuit.signals.forEach(
        (name, tap) -> {
          if (!drivers.containsKey(name)) {
            inputNets.put(tap.cell(), name);
          }
        });
  }

  public static void agrees(Netlist netlist, int rounds) {
    var random = new Random(1);
    for (ModuleDef module : netlist.modules()) {
      var circuit = new Circuit(module, netlist);
      for (int round = 0; round < rounds && !module.blackBox(); round++) {
        new CircuitCheck(module, circuit, random).compare(module);
      }
    }
  }

  private void compare(ModuleDef module) {
    for (String wire : drivers.keySet()) {
      assertThat(drawn(circuit.signals.get(wire)))
          .as("%s.%s", module.name(), wire)
          .isEqualTo(net(wire));
    }
    Map<String, BigInteger> next = new HashMap<>();
    module.registers().forEach(register -> next.put(register.name(), net(register.name())));
    module.logic().stream()
        .filter(block -> block.clocking() != null)
        .forEach(block -> run(block.body(), next));
    var drawnWrites = new ArrayList<List<Object>>();
    for (Cell cell : circuit.ends) {
      if (cell.kind == Kind.REGISTER) {
        boolean loads =
            cell.pins.size() == 1 || (cell.pins.size() == 2 && drawn(cell.input(1)).testBit(0));
        assertThat(loads ? drawn(cell.input(0)) : net(cell.name))
            .as("%s.%s", module.name(), cell.name)
            .isEqualTo(next.get(cell.name));
      }
      for (int i = 0; cell.kind == Kind.MEMORY && i < cell.pins.size(); i++) {
        if (cell.pins.get(i).label().startsWith("data")) {
          drawnWrites.add(List.of(cell.name, drawn(cell.input(i - 1)), drawn(cell.input(i))));
        } else if (cell.pins.get(i).label().equals("write") && !drawn(cell.input(i)).testBit(0)) {
          drawnWrites.remove(drawnWrites.size() - 1);
        }
      }
    }
    assertThat(drawnWrites)
        .as("the writes of %s", module.name())
        .containsExactlyInAnyOrderElementsOf(writes);
  }

  // The netlist

  private BigInteger net(String name) {
    if (!values.containsKey(name)) {
      Map<String, BigInteger> set = new HashMap<>();
      if (drivers.containsKey(name)) {
        run(drivers.get(name).body(), set);
      }
      // Small values make comparisons hold now and then.
      int bits = Math.min(nets.get(name).width(), random.nextBoolean() ? 2 : Integer.MAX_VALUE);
      values.put(name, set.getOrDefault(name, new BigInteger(bits, random)));
    }
    return values.get(name);
  }

  private void run(List<Statement> body, Map<String, BigInteger> set) {
    for (Statement statement : body) {
      if (statement instanceof Statement.If chain) {
        var taken = chain.branches().stream().filter(arm -> value(arm.condition()).testBit(0));
        run(taken.findFirst().map(Statement.Branch::body).orElse(chain.otherwise()), set);
      } else if (statement instanceof Statement.Switch choice) {
        var taken =
            choice.cases().stream().filter(arm -> matches(arm.keys(), value(choice.selector())));
        run(taken.findFirst().map(Statement.Case::body).orElse(choice.otherwise()), set);
      } else if (statement instanceof Statement.Assign write && write.address() != null) {
        writes.add(List.of(write.target(), value(write.address()), value(write.value())));
      } else if (statement instanceof Statement.Assign assign) {
        BigInteger rest =
            set.getOrDefault(assign.target(), BigInteger.ZERO)
                .andNot(ones(assign.value().width()).shiftLeft(assign.low()));
        set.put(assign.target(), rest.or(value(assign.value()).shiftLeft(assign.low())));
      }
    }
  }

  private BigInteger value(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return net(ref.net());
    } else if (expr instanceof Expr.Slice slice) {
      return net(slice.net()).shiftRight(slice.low()).and(ones(slice.width()));
    } else if (expr instanceof Expr.MemoryRead read) {
      return word(read.memory(), value(read.address()), read.width());
    } else if (expr instanceof Expr.Apply apply) {
      return fold(
          apply.op(),
          apply.width(),
          apply.operands().stream()
              .map(each -> new Const(value(each), each.width(), null))
              .toList());
    }
    return ((Const) expr).value();
  }

  // The drawing

  private BigInteger drawn(Tap tap) {
    if (!outputs.containsKey(tap.cell())) {
      outputs.put(tap.cell(), output(tap.cell()));
    }
    BigInteger whole = outputs.get(tap.cell());
    BigInteger taken =
        (tap.inverted() ? whole.not() : whole).shiftRight(tap.low()).and(ones(tap.taken()));
    return tap.signed() && taken.testBit(tap.taken() - 1)
        ? taken.or(ones(tap.width()).andNot(ones(tap.taken())))
        : taken;
  }

  private BigInteger output(Cell cell) {
    return switch (cell.kind) {
      case CONSTANT -> cell.constant.value();
      case INPUT -> net(inputNets.get(cell));
      case REGISTER, HELD, MEMORY -> net(cell.name);
      case WIRE, OUTPUT -> drawn(cell.input(0));
      case READ -> word(cell.input(0).cell().name, drawn(cell.input(1)), cell.width);
      case MUX ->
          drawn(
              cell.pins.stream()
                  .filter(pin -> isChosen(pin, drawn(cell.selector())))
                  .findFirst()
                  .orElseThrow()
                  .tap());
      case OPERATOR ->
          fold(
              cell.op,
              cell.width,
              cell.pins.stream()
                  .map(pin -> new Const(drawn(pin.tap()), pin.tap().width(), null))
                  .toList());
    };
  }

  private static boolean isChosen(Cell.Pin pin, BigInteger selector) {
    return pin.keys().isEmpty()
        ? List.of("else", selector.toString()).contains(pin.label())
        : matches(pin.keys(), selector);
  }

  // Both

  private static BigInteger fold(Op op, int width, List<Const> operands) {
    if (op == Op.DONT_CARE) {
      return BigInteger.ZERO;
    }
    if (operands.size() > 2 && List.of(Op.AND, Op.OR, Op.XOR).contains(op)) {
      var rest = new Const(fold(op, width, operands.subList(1, operands.size())), width, null);
      return fold(op, width, List.of(operands.get(0), rest));
    }
    return ((Const) Exprs.apply(op, width, List.<Expr>copyOf(operands))).value();
  }

  private static boolean matches(List<Statement.Key> keys, BigInteger selector) {
    return keys.stream()
        .anyMatch(key -> selector.xor(key.value().value()).andNot(key.ignored()).signum() == 0);
  }

  private static BigInteger word(String memory, BigInteger address, int width) {
    return new BigInteger(width, new Random((memory + address).hashCode()));
  }

  private static BigInteger ones(int width) {
    return BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE);
  }
}
