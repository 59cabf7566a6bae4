package fe310.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import fe310.soc.config.MemoryMap;
import fe310.soc.config.PeripheralType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who may use whom; docs/architecture.md gives the reasons. */
class ArchitectureTest {
  private static final String DSL = "hdl-dsl";
  private static final String TOOLS = "hdl-tools";
  private static final String BENCH = "verilator-tb/bench";
  private static final String BLOCKS = "rtl-blocks";
  private static final String SOC = "soc-top";
  private static final String MODEL = "verilator-tb/model";
  private static final String HARNESS = "verilator-tb/harness";
  private static final String CLI = "cli";

  /** By folder and not by package, since released classes kept their names when they moved. */
  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          DSL, List.of(),
          TOOLS, List.of(DSL),
          BENCH, List.of(DSL, TOOLS),
          BLOCKS, List.of(DSL),
          SOC, List.of(DSL, TOOLS, BLOCKS),
          MODEL, List.of(),
          HARNESS, List.of(DSL, TOOLS, BENCH, BLOCKS, SOC, MODEL),
          CLI, List.of(DSL, TOOLS, BENCH, BLOCKS, SOC, MODEL, HARNESS));

  /** Each closes a circle that released signatures force. */
  private static final Set<Use> FORCED =
      Set.of(
          // typeOf returns a PeripheralType, whose record Custom holds a PeripheralBlock's maker.
          new Use("fe310.soc.PeripheralBlock", "fe310.soc.config.PeripheralType"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> moduleOf(classAt(location.asURI().toString())).isPresent())
          .importPackages("fe310");

  /** Between the product's top-level classes; a nested class counts as the one around it. */
  private static final Set<Use> USES =
      PRODUCT.stream()
          .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
          .map(use -> new Use(outermost(use.getOriginClass()), outermost(use.getTargetClass())))
          .distinct()
          .filter(use -> moduleOf(use.used()).isPresent())
          .collect(Collectors.toSet());

  private record Use(String user, String used) {
    boolean leavesPackage() {
      return !packageOf(user).equals(packageOf(used));
    }
  }

  @Test
  void everyMavenModuleIsChecked() throws IOException {
    assertThat(
            Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .map(module -> module.group(1)))
        .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    assertThat(USES.stream().map(use -> moduleOf(use.user()).orElseThrow()).distinct())
        .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
  }

  @Test
  void theToolkitNeverUsesTheChipAndTheModelStandsAlone() {
    assertThat(USES.stream().filter(ArchitectureTest::isForbidden)).isEmpty();
  }

  private static boolean isForbidden(Use use) {
    String from = moduleOf(use.user()).orElseThrow();
    String to = moduleOf(use.used()).orElseThrow();
    return !from.equals(to) && !MAY_USE.get(from).contains(to);
  }

  @Test
  void noCircleOfClassesLeavesItsPackage() {
    Set<Use> free = USES.stream().filter(use -> !FORCED.contains(use)).collect(Collectors.toSet());
    assertThat(inCircles(free)).isEmpty();
    assertThat(inCircles(USES)).as("the exceptions that are still needed").containsAll(FORCED);
  }

  /** The uses across packages from which further uses lead back. */
  private static List<Use> inCircles(Set<Use> uses) {
    Map<String, List<Use>> byUser = uses.stream().collect(Collectors.groupingBy(Use::user));
    return uses.stream()
        .filter(
            use -> use.leavesPackage() && leadsTo(use.used(), use.user(), byUser, new HashSet<>()))
        .toList();
  }

  private static boolean leadsTo(
      String from, String to, Map<String, List<Use>> uses, Set<String> seen) {
    return from.equals(to)
        || (seen.add(from)
            && uses.getOrDefault(from, List.of()).stream()
                .anyMatch(use -> leadsTo(use.used(), to, uses, seen)));
  }

  @Test
  void theDraftAndItsLoweringDoNotUseTheLanguage() {
    assertThat(
            USES.stream()
                .filter(use -> use.user().matches("fe310\\.hdl\\.internal\\.(draft|lowering)\\..*"))
                .map(Use::used)
                .filter(used -> packageOf(used).equals("fe310.hdl")))
        .containsOnly("fe310.hdl.DesignException");
  }

  @Test
  void onlyItsDescriptorTellsAKindOfPeripheralFromAnother() {
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(check -> check.getRawType().isAssignableTo(PeripheralType.class))
                .map(check -> check.getOwner().getFullName()))
        .isEmpty();
  }

  @Test
  void onlyTheVariantSaysWhereTheBlocksAre() {
    assertThat(
            PRODUCT.get(MemoryMap.class).getFieldAccessesToSelf().stream()
                .filter(access -> !access.getName().equals("FLASH"))
                .map(access -> access.getOriginOwner().getSimpleName()))
        .containsOnly("MemoryMap", "G000", "G002");
  }

  @Test
  void onlyTheBridgeSeesScala() {
    noClasses()
        .that()
        .resideOutsideOfPackage("fe310.hdl.internal.spinal")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("scala..", "spinal..")
        .check(PRODUCT);
  }

  @Test
  void hardwareUsesOnlyThePublishedLanguage() {
    classes()
        .that()
        .resideInAPackage("fe310.hdl.internal..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideOutsideOfPackage("fe310.rtl..")
        .check(PRODUCT);
  }

  @Test
  void noPublishedSignatureNamesAnInternalType() {
    Stream<JavaMember> published =
        PRODUCT.stream()
            .filter(ArchitectureTest::isPublished)
            .flatMap(type -> type.getMembers().stream())
            .filter(
                member ->
                    member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED));
    assertThat(
            published
                .filter(
                    member ->
                        member.getAllInvolvedRawTypes().stream()
                            .anyMatch(ArchitectureTest::isInternal))
                .map(JavaMember::getFullName))
        .isEmpty();
  }

  private static boolean isPublished(JavaClass type) {
    return !isInternal(type)
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublished).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("fe310\\..*\\binternal\\b.*");
  }

  private static Optional<String> moduleOf(String className) {
    String source = className.replace('.', '/') + ".java";
    return MAY_USE.keySet().stream()
        .filter(module -> Files.exists(Path.of(module, "src/main/java", source)))
        .findFirst();
  }

  private static String classAt(String uri) {
    return uri.substring(uri.lastIndexOf("/fe310/") + 1)
        .replaceAll("((\\$|%24).*)?\\.class$", "")
        .replace('/', '.');
  }

  private static String outermost(JavaClass type) {
    return type.getBaseComponentType().getName().replaceAll("\\$.*", "");
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('.'));
  }
}
