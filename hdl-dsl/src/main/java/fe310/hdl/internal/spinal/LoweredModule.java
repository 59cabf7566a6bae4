package fe310.hdl.internal.spinal;

import fe310.hdl.internal.Exprs;
import fe310.hdl.internal.names.Namespace;
import fe310.hdl.netlist.Clocking;
import fe310.hdl.netlist.Expr;
import fe310.hdl.netlist.Logic;
import fe310.hdl.netlist.MemoryDef;
import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.Net;
import fe310.hdl.netlist.SourceLine;
import fe310.hdl.netlist.Statement;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import scala.collection.mutable.ArrayBuffer;
import spinal.core.ASYNC$;
import spinal.core.BaseType;
import spinal.core.BitVector;
import spinal.core.Bool;
import spinal.core.ClockDomain;
import spinal.core.ClockDomainConfig;
import spinal.core.Component;
import spinal.core.FALLING$;
import spinal.core.HIGH$;
import spinal.core.LOW$;
import spinal.core.MaskedLiteral;
import spinal.core.RISING$;
import spinal.core.SYNC$;
import spinal.core.UInt;
import spinal.core.internals.AssignmentStatement;
import spinal.core.internals.BitAssignmentFixed;
import spinal.core.internals.BitAssignmentFloating;
import spinal.core.internals.DataAssignmentStatement;
import spinal.core.internals.Expression;
import spinal.core.internals.InitAssignmentStatement;
import spinal.core.internals.InitialAssignmentStatement;
import spinal.core.internals.RangedAssignmentFixed;
import spinal.core.internals.ScopeStatement;
import spinal.core.internals.SwitchStatement;
import spinal.core.internals.SwitchStatementElement;
import spinal.core.internals.SwitchStatementKeyBool;

/** A module's nets and logic as a SpinalHDL component. */
final class LoweredModule extends Component {
  /** Some bits of a memory word, as the target of a write. */
  static final class WordPart extends BitAssignmentFloating {
    String range = "";
  }

  /** SpinalHDL nests a chain of whens, but writes a switch on conditions as a flat else-if. */
  static final class Chain extends SwitchStatement {
    Chain(Expression firstCondition) {
      super(firstCondition);
    }
  }

  final ModuleDef module;
  final LoweredValues values;

  /** The names in the module's scope, for what only the Verilog has. */
  final Namespace names = new Namespace();

  /** What each signal was declared for: a {@link Net} or a {@link MemoryDef}. */
  final IdentityHashMap<BaseType, Object> declared = new IdentityHashMap<>();

  private final Map<String, BaseType> signals = new HashMap<>();
  private final Map<Clocking, ClockDomain> domains = new HashMap<>();

  /** SpinalHDL gives a signal one clock, so each block writes a memory through an alias. */
  private final Map<String, BaseType> writePorts = new HashMap<>();

  LoweredModule(ModuleDef module) {
    this.module = module;
    values = new LoweredValues(module, signals, names);
    definitionName_$eq(module.name());
    module.instances().forEach(child -> names.reserve(child.name()));
    module.nets().forEach(this::declare);
    for (MemoryDef memory : module.memories()) {
      declare(memory.name(), new UInt().setWidth(memory.width()), memory);
    }
    module.registers().forEach(this::initialise);
    module.logic().forEach(this::add);
  }

  private void declare(Net net) {
    BaseType signal = net.width() == 1 ? new Bool() : new UInt().setWidth(net.width());
    declare(net.name(), signal, net);
    switch (net.kind()) {
      case INPUT -> signal.asInput();
      case OUTPUT -> signal.asOutput();
      case INOUT -> signal.setAsAnalog().asInOut();
      case REGISTER -> signal.setAsReg();
      case WIRE -> {}
    }
  }

  private void declare(String name, BaseType signal, Object purpose) {
    signal.setName(name);
    names.reserve(name);
    signals.put(name, signal);
    declared.put(signal, purpose);
  }

  private BaseType writePort(String memory) {
    BaseType alias = new UInt().setWidth(values.signal(memory).getBitsWidth()).setAsReg();
    alias.setName(memory);
    return alias;
  }

  private BaseType written(Statement.Assign assign) {
    return assign.address() == null
        ? values.signal(assign.target())
        : writePorts.computeIfAbsent(assign.target(), this::writePort);
  }

  private Expression valueFor(String target, Expr value) {
    return values.of(
        value,
        values.signs.isSigned(target) && value.width() == values.signal(target).getBitsWidth());
  }

  private void initialise(Net net) {
    Net.Register register = Objects.requireNonNull(net.register());
    BaseType signal = values.signal(net.name());
    if (register.resetValue() != null) {
      append(
          dslBody(),
          InitAssignmentStatement.apply(signal, valueFor(net.name(), register.resetValue())),
          net.source());
    }
    if (register.powerOnValue() != null) {
      append(
          dslBody(),
          InitialAssignmentStatement.apply(signal, valueFor(net.name(), register.powerOnValue())),
          net.source());
    }
  }

  private void add(Logic logic) {
    Clocking clocking = logic.clocking();
    writePorts.clear();
    if (clocking != null) {
      ClockDomain domain = domains.computeIfAbsent(clocking, this::domain);
      Statement.forEachAssign(
          logic.body(), (assign, guards) -> written(assign).clockDomain_$eq(domain));
    }
    add(dslBody(), logic.body());
  }

  private ClockDomain domain(Clocking clocking) {
    Clocking.Reset reset = clocking.reset();
    var config =
        new ClockDomainConfig(
            clocking.fallingEdge() ? FALLING$.MODULE$ : RISING$.MODULE$,
            reset != null && reset.async() ? ASYNC$.MODULE$ : SYNC$.MODULE$,
            reset != null && reset.activeLow() ? LOW$.MODULE$ : HIGH$.MODULE$,
            HIGH$.MODULE$,
            HIGH$.MODULE$);
    return new ClockDomain(
        local(clocking.clock()),
        reset == null ? null : local(reset.net()),
        null,
        null,
        null,
        config,
        ClockDomain.apply$default$7(),
        ClockDomain.apply$default$8());
  }

  /** Tells SpinalHDL that a clock or reset needs no pulling through the hierarchy. */
  private Bool local(String net) {
    var signal = (Bool) values.signal(net);
    pulledDataCache().update(signal, signal);
    return signal;
  }

  private void add(ScopeStatement scope, List<Statement> body) {
    for (Statement statement : body) {
      if (statement instanceof Statement.Assign assign) {
        append(
            scope,
            DataAssignmentStatement.apply(
                target(assign), valueFor(assign.target(), assign.value())),
            assign.source());
      } else if (statement instanceof Statement.If chain) {
        addChain(scope, chain);
      } else if (statement instanceof Statement.Switch choice) {
        addSwitch(scope, choice);
      }
    }
  }

  private void addChain(ScopeStatement scope, Statement.If chain) {
    var lowered = new Chain(values.of(chain.branches().get(0).condition()));
    scope.append(lowered);
    for (Statement.Branch branch : chain.branches()) {
      addArm(lowered, List.of(conditionKey(values.of(branch.condition()), null)), branch.body());
    }
    if (!chain.otherwise().isEmpty()) {
      lowered.defaultScope_$eq(arm(lowered, chain.otherwise()));
    }
  }

  private void addSwitch(ScopeStatement scope, Statement.Switch choice) {
    var lowered = new SwitchStatement(values.cast(choice.selector(), false));
    scope.append(lowered);
    for (Statement.Case each : choice.cases()) {
      addArm(lowered, each.keys().stream().map(this::key).toList(), each.body());
    }
    lowered.defaultScope_$eq(arm(lowered, choice.otherwise()));
  }

  private Expression key(Statement.Key key) {
    Expression value = values.of(key.value());
    if (key.ignored().signum() == 0) {
      return value;
    }
    int width = key.value().width();
    var cared = Exprs.constant(key.ignored().not(), width).value();
    return conditionKey(
        value,
        new MaskedLiteral(LoweredValues.big(key.value().value()), LoweredValues.big(cared), width));
  }

  private static Expression conditionKey(Expression condition, @Nullable MaskedLiteral pattern) {
    return SwitchStatementKeyBool.apply(condition, pattern);
  }

  private void addArm(SwitchStatement lowered, List<Expression> keys, List<Statement> body) {
    var buffer = new ArrayBuffer<Expression>();
    keys.forEach(buffer::addOne);
    lowered.elements().addOne(new SwitchStatementElement(buffer, arm(lowered, body)));
  }

  private ScopeStatement arm(SwitchStatement lowered, List<Statement> body) {
    var scope = new ScopeStatement(lowered);
    add(scope, body);
    return scope;
  }

  private Expression target(Statement.Assign assign) {
    BaseType signal = written(assign);
    int width = assign.value().width();
    int high = assign.low() + width - 1;
    boolean whole = width == signal.getBitsWidth();
    if (assign.address() != null) {
      var word = new WordPart();
      word.out_$eq((BitVector) signal);
      word.bitId_$eq(values.cast(assign.address(), false));
      word.range = whole ? "" : "[" + high + ":" + assign.low() + "]";
      return word;
    }
    if (whole) {
      return signal;
    }
    return width == 1
        ? BitAssignmentFixed.apply((BitVector) signal, high)
        : RangedAssignmentFixed.apply((BitVector) signal, high, assign.low());
  }

  private static void append(
      ScopeStatement scope, AssignmentStatement statement, SourceLine source) {
    statement.locationString_$eq(Text.location(source));
    scope.append(statement);
  }
}
