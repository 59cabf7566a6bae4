package fe310.hdl.internal.fault;

import fe310.hdl.internal.Exprs;
import fe310.hdl.internal.fault.Fault.Kind;
import fe310.hdl.internal.fault.Fault.Site;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Op;
import fe310.hdl.netlist.Statement;
import fe310.hdl.netlist.Statement.Assign;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks one module's logic, noting each place where a fault fits and planting those asked for. */
final class Mutator {
  /** Every place met, with the value computed there. */
  final Map<Site, Expr> sites = new LinkedHashMap<>();

  final List<Fault> planted = new ArrayList<>();
  final List<Logic> logic;

  private final String javaClass;
  private final Map<Site, List<Fault>> wanted;
  private final Function<Fault, Expr> activation;
  private final Map<Site, Integer> ordinals = new HashMap<>();

  Mutator(ModuleDef module, Map<Site, List<Fault>> wanted, Function<Fault, Expr> activation) {
    javaClass = module.javaClass();
    this.wanted = wanted;
    this.activation = activation;
    logic =
        module.logic().stream()
            .map(block -> new Logic(block.clocking(), body(block.body(), block.clocking() != null)))
            .toList();
  }

  /** Without a value to fall back on, dropping an assignment would make a latch. */
  private List<Statement> body(List<Statement> body, boolean hasFallback) {
    var changed = new ArrayList<Statement>();
    boolean droppable = hasFallback;
    for (Statement statement : body) {
      if (statement instanceof Assign assign) {
        changed.add(assign(assign, droppable));
        droppable |= body.size() > 1 && !(body.get(1) instanceof Assign);
      } else if (statement instanceof Statement.If chain) {
        changed.add(chain(chain, droppable));
      } else if (statement instanceof Statement.Switch choice) {
        changed.add(choice(choice, droppable));
      }
    }
    return changed;
  }

  private Statement chain(Statement.If chain, boolean droppable) {
    var assigns = new ArrayList<Assign>();
    Statement.forEachAssign(List.of(chain), (assign, guards) -> assigns.add(assign));
    var branches = new ArrayList<Statement.Branch>();
    for (Statement.Branch branch : chain.branches()) {
      Expr condition = condition(assigns.get(0), branch.condition());
      branches.add(new Statement.Branch(condition, body(branch.body(), droppable)));
    }
    return new Statement.If(branches, body(chain.otherwise(), droppable));
  }

  private Statement choice(Statement.Switch choice, boolean droppable) {
    List<Statement.Case> cases =
        choice.cases().stream()
            .map(arm -> new Statement.Case(arm.keys(), body(arm.body(), droppable)))
            .toList();
    return new Statement.Switch(choice.selector(), cases, body(choice.otherwise(), droppable));
  }

  private Statement assign(Assign assign, boolean droppable) {
    if (Exprs.isDontCare(assign.value())) {
      // Whatever took its place would be right too.
      return assign;
    }
    Expr value = value(assign, assign.value());
    if (!isSigned(value)) {
      for (Fault fault : visit(assign, Kind.STUCK_BIT, assign.value())) {
        value = choose(fault, stuck(value, fault), value);
      }
    }
    Statement changed =
        new Assign(assign.target(), assign.address(), assign.low(), value, assign.source());
    if (droppable) {
      for (Fault fault : visit(assign, Kind.DROPPED_ASSIGNMENT, assign.value())) {
        var unless = new Statement.Branch(Exprs.not(activation.apply(fault)), List.of(changed));
        changed = new Statement.If(List.of(unless), List.of());
      }
    }
    return changed;
  }

  private Expr condition(Assign place, Expr original) {
    Expr condition = value(place, original);
    for (Fault fault : visit(place, Kind.INVERTED_CONDITION, original)) {
      condition = Exprs.apply(Op.XOR, condition, activation.apply(fault));
    }
    return condition;
  }

  private Expr value(Assign place, Expr original) {
    if (!(original instanceof Expr.Apply apply)) {
      return original;
    }
    var operands = new ArrayList<Expr>();
    for (Expr operand : apply.operands()) {
      operands.add(
          apply.op() == Op.MUX && operands.isEmpty()
              ? condition(place, operand)
              : value(place, operand));
    }
    Expr value = new Expr.Apply(apply.op(), operands, apply.width());
    Op other = swapped(apply.op());
    if (other != null) {
      for (Fault fault : visit(place, Kind.SWAPPED_OPERATOR, original)) {
        value = choose(fault, new Expr.Apply(other, operands, apply.width()), value);
      }
    }
    return value;
  }

  private List<Fault> visit(Assign place, Kind kind, Expr value) {
    var first = new Site(javaClass, place.target(), place.source(), kind, 0);
    var site =
        new Site(
            javaClass,
            place.target(),
            place.source(),
            kind,
            ordinals.merge(first, 1, Integer::sum) - 1);
    sites.put(site, value);
    List<Fault> faults =
        wanted.getOrDefault(site, List.of()).stream()
            .filter(fault -> fault.bit() < value.width())
            .toList();
    planted.addAll(faults);
    return faults;
  }

  private Expr choose(Fault fault, Expr faulty, Expr sound) {
    return Exprs.apply(Op.MUX, sound.width(), List.of(activation.apply(fault), faulty, sound));
  }

  private static Expr stuck(Expr value, Fault fault) {
    BigInteger bit = BigInteger.ONE.shiftLeft(fault.bit());
    return fault.level()
        ? Exprs.apply(Op.OR, value, Exprs.constant(bit, value.width()))
        : Exprs.apply(Op.AND, value, Exprs.constant(bit.not(), value.width()));
  }

  /** Verilog drops the sign of these inside a larger expression, so they must stay alone. */
  private static boolean isSigned(Expr value) {
    return value instanceof Expr.Apply apply
        && (apply.op() == Op.MUL_SIGNED || apply.op() == Op.SHR_SIGNED);
  }

  static @Nullable Op swapped(Op op) {
    return switch (op) {
      case AND, XOR -> Op.OR;
      case OR -> Op.AND;
      case ADD -> Op.SUB;
      case SUB -> Op.ADD;
      case EQ -> Op.NE;
      case NE -> Op.EQ;
      case LT -> Op.LE;
      case LE -> Op.LT;
      case LT_SIGNED -> Op.LT;
      case LE_SIGNED -> Op.LE;
      case DIV -> Op.REM;
      case REM -> Op.DIV;
      case SHL -> Op.SHR;
      case SHR -> Op.SHL;
      case ANY -> Op.ALL;
      case ALL, PARITY -> Op.ANY;
      default -> null;
    };
  }
}
