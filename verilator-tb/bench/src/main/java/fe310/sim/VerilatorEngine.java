package fe310.sim;

import fe310.hdl.netlist.MemoryDef;
import fe310.sim.internal.engine.Engine;
import fe310.sim.internal.engine.Wire;
import fe310.sim.internal.verilator.NativeDesign;
import java.nio.file.Path;
import java.util.List;

/** An instance in Verilator, by the names that the design has within its shell. */
final class VerilatorEngine implements Engine {
  private final NativeDesign instance;
  private final BenchShell shell;
  private final Watcher watcher;
  private boolean stopped;

  VerilatorEngine(NativeDesign instance, BenchShell shell, Watcher watcher) {
    this.instance = instance;
    this.shell = shell;
    this.watcher = watcher;
    watcher.opened(instance);
  }

  @Override
  public Wire driven(String port) {
    return instance.port(shell.driven(port));
  }

  @Override
  public Wire read(String port) {
    return instance.port(shell.read(port));
  }

  @Override
  public Wire inner(String path, int width) {
    return instance.word(shell.scope() + path, width, 0, 1);
  }

  @Override
  public Wire word(String path, MemoryDef memory, int address) {
    return instance.word(shell.scope() + path, memory.width(), address, memory.depth());
  }

  @Override
  public boolean eval(long picoseconds) {
    watcher.evaluating();
    stopped = !instance.eval();
    return !stopped;
  }

  @Override
  public List<String> takePrinted() {
    return instance.takePrinted(stopped);
  }

  @Override
  public void forgive() {
    instance.forgive();
  }

  @Override
  public HardwareAssertionError failure(long cycle) {
    return instance.failure(cycle);
  }

  @Override
  public void openWaveform(Path file) {
    instance.openWaveform(file);
  }

  @Override
  public void dump(long picoseconds) {
    instance.dump(picoseconds);
  }

  @Override
  public void writeCoverage(Path file) {
    instance.writeCoverage(file);
  }

  @Override
  public void close() {
    watcher.closing(instance);
    instance.close();
  }
}
