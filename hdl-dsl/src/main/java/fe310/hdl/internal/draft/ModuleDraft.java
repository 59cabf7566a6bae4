package fe310.hdl.internal.draft;

import fe310.hdl.netlist.ModuleDef;
import fe310.hdl.netlist.SourceLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that a module's constructor has said so far. */
public abstract class ModuleDraft {
  public final Class<?> javaClass;
  public final boolean blackBox;
  public final @Nullable ModuleDraft parent;
  public final SourceLine source;
  public final SourceLine instantiation;
  public final Label label;

  /** In order of creation, so an operator always follows its operands. */
  public final List<Node> nodes = new ArrayList<>();

  public final List<Node> ports = new ArrayList<>();
  public final List<MemoryDraft> memories = new ArrayList<>();
  public final List<ModuleDraft> children = new ArrayList<>();
  public final List<Assignment> assignments = new ArrayList<>();
  public final List<Claim> claims = new ArrayList<>();
  public final Pads pads = new Pads();
  public final Map<String, Object> parameters = new LinkedHashMap<>();
  public final Map<String, String> attributes = new TreeMap<>();
  public final Map<String, String> files = new TreeMap<>();

  /** The inherited clock and reset ports, each with the parent's signal that drives it. */
  public final Map<Node, @Nullable Node> inheritedPorts = new LinkedHashMap<>();

  /** Filled when the module is closed. */
  public final Map<Node, String> portNames = new LinkedHashMap<>();

  /** A node, a memory or a child, by the name of its probe. */
  public final Map<String, Object> probes = new LinkedHashMap<>();

  /** Filled when the module is closed: the name and path of each probe in it, at any depth. */
  public final List<Map.Entry<String, String>> probePaths = new ArrayList<>();

  /**
   * Filled when the module is closed: the net, memory or instance that a node, memory or child
   * became.
   */
  public final Map<Object, String> verilogNames = new HashMap<>();

  public String moduleName;
  public String description = "";
  public String scope = "";
  public Block block = Block.root();
  protected @Nullable ModuleDef definition;

  protected ModuleDraft(
      Class<?> javaClass,
      boolean blackBox,
      @Nullable ModuleDraft parent,
      SourceLine source,
      SourceLine instantiation,
      Label label) {
    this.javaClass = javaClass;
    this.blackBox = blackBox;
    this.parent = parent;
    this.source = source;
    this.instantiation = instantiation;
    this.label = label;
    moduleName = className(javaClass);
  }

  public ModuleDef definition() {
    return Objects.requireNonNull(definition);
  }

  protected static String className(Class<?> type) {
    return type.isAnonymousClass() ? className(type.getSuperclass()) : type.getSimpleName();
  }
}
