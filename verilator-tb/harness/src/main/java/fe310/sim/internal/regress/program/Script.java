package fe310.sim.internal.regress.program;

import static fe310.sim.internal.regress.program.Code.ZERO;

import fe310.model.internal.isa.Op;
import java.util.function.Consumer;

/**
 * Code that accesses device registers by their addresses. What it reads goes to any free register,
 * so it is only for programs whose result may depend on timing.
 */
final class Script {
  private static final int NOWHERE = -1;

  private final Scope scope;
  private final Code code;
  private final int pointer;
  private final int value;
  private final int counter;
  private int pointsAt = NOWHERE;

  private Script(Scope scope, int pointer, int value, int counter) {
    this.scope = scope;
    this.pointer = pointer;
    this.value = value;
    this.counter = counter;
    code = scope.code();
  }

  static Code of(Scope scope, Consumer<Script> steps) {
    Registers registers = scope.registers;
    return registers.withTemporary(
        pointer ->
            registers.withTemporary(
                value ->
                    registers.withTemporary(
                        counter -> {
                          var script = new Script(scope, pointer, value, counter);
                          steps.accept(script);
                          return script.code;
                        })));
  }

  Script write(int address, int word) {
    return write(Op.SW, address, word);
  }

  /** A store or an AMO. */
  Script write(Op op, int address, int operand) {
    if (operand == 0) {
      return writeFrom(op, address, ZERO);
    }
    code.constant(value, operand);
    return writeFrom(op, address, value);
  }

  Script writeFrom(Op op, int address, int source) {
    if (op.loads()) {
      point(address);
      code.register(op, scope.registers.destination(), pointer, source);
    } else {
      code.store(op, source, pointer, reach(address));
    }
    return this;
  }

  Script read(int address) {
    return read(Op.LW, address);
  }

  Script read(Op op, int address) {
    code.immediate(op, scope.registers.destination(), pointer, reach(address));
    return this;
  }

  /** Reads one register and writes what it gave to another. */
  Script copy(int from, int to) {
    code.immediate(Op.LW, value, pointer, reach(from));
    return writeFrom(Op.SW, to, value);
  }

  /** Gives the bits of a mask the same level, and leaves the register's others. */
  Script change(int address, int mask, boolean level) {
    code.immediate(Op.LW, value, pointer, reach(address)).constant(counter, level ? mask : ~mask);
    code.register(level ? Op.OR : Op.AND, value, value, counter);
    return writeFrom(Op.SW, address, value);
  }

  /** Waits until any of the low eleven bits in the mask is set. */
  Script await(int address, int mask) {
    int offset = reach(address);
    int loop = code.size();
    code.immediate(Op.LW, value, pointer, offset).immediate(Op.ANDI, value, value, mask);
    code.branchBack(Op.BEQ, value, ZERO, loop);
    return this;
  }

  /** The same, but reads at most so many times. */
  Script poll(int address, int mask, int times) {
    int offset = reach(address);
    code.constant(counter, times);
    int loop = code.size();
    code.immediate(Op.LW, value, pointer, offset).immediate(Op.ANDI, value, value, mask);
    code.branchOver(Op.BEQ, value, ZERO, scope.code().constant(counter, 1));
    return countDown(loop);
  }

  /** Queues the low bytes of a word, highest first, each once the queue has room for it. */
  Script queue(int txdata, int word, int bytes) {
    int offset = reach(txdata);
    int scratch = scope.registers.temporary();
    code.constant(value, word << (Integer.SIZE - Byte.SIZE * bytes)).constant(counter, bytes);
    int loop = code.size();
    code.immediate(Op.LW, scratch, pointer, offset).branchBack(Op.BLT, scratch, ZERO, loop);
    code.immediate(Op.SRLI, scratch, value, Integer.SIZE - Byte.SIZE);
    code.store(Op.SW, scratch, pointer, offset).immediate(Op.SLLI, value, value, Byte.SIZE);
    return countDown(loop);
  }

  /** Stores {@code first}, then values that rise by {@code step}, {@code stride} bytes apart. */
  Script series(int address, int stride, int times, int first, int step) {
    point(address);
    code.constant(value, first).constant(counter, times);
    int loop = code.size();
    code.store(Op.SW, value, pointer, 0).immediate(Op.ADDI, value, value, step);
    if (stride != 0) {
      code.immediate(Op.ADDI, pointer, pointer, stride);
      pointsAt = NOWHERE;
    }
    return countDown(loop);
  }

  /** The body may neither loop nor use {@link #change}. */
  Script repeat(int times, Runnable body) {
    code.constant(counter, times);
    pointsAt = NOWHERE;
    int loop = code.size();
    body.run();
    return countDown(loop);
  }

  /** Lets about so many cycles pass. */
  Script pause(int cycles) {
    code.constant(counter, cycles / 2 + 1);
    return countDown(code.size());
  }

  /** The code so far, for instructions that leave this script's registers alone. */
  Code code() {
    return code;
  }

  private Script countDown(int loop) {
    code.immediate(Op.ADDI, counter, counter, -1).branchBack(Op.BNE, counter, ZERO, loop);
    return this;
  }

  /** Returns the address as an offset from the pointer, which is moved if it is too far away. */
  private int reach(int address) {
    int offset = address - pointsAt;
    if (pointsAt == NOWHERE || offset != offset << 20 >> 20) {
      point((address + 0x800) & -0x1000);
    }
    return address - pointsAt;
  }

  private void point(int address) {
    if (pointsAt != address) {
      code.constant(pointer, address);
      pointsAt = address;
    }
  }
}
