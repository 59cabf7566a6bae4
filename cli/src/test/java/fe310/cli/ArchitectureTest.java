package fe310.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Who may use whom; docs/architecture.md gives the reasons. */
class ArchitectureTest {
  private static final List<String> MODULES =
      List.of(
          "hdl-dsl",
          "hdl-tools",
          "verilator-tb/bench",
          "rtl-blocks",
          "soc-top",
          "verilator-tb/model",
          "verilator-tb/harness",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> isProduct(location.asURI().toString()))
          .importPackages("fe310");

  private static boolean isProduct(String uri) {
    String source =
        uri.substring(uri.lastIndexOf("/fe310/") + 1)
            .replaceAll("((\\$|%24).*)?\\.class$", ".java");
    return MODULES.stream()
        .anyMatch(module -> Files.exists(Path.of(module, "src/main/java", source)));
  }

  @Test
  void dataFlowsOneWayAndTheModelStandsAlone() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("hdl")
        .definedBy("fe310.hdl..")
        .layer("tools")
        .definedBy("fe310.tools..")
        .layer("rtl")
        .definedBy("fe310.rtl..")
        .layer("soc")
        .definedBy("fe310.soc..")
        .layer("model")
        .definedBy("fe310.model..")
        .layer("sim")
        .definedBy("fe310.sim..")
        .layer("cli")
        .definedBy("fe310.cli..")
        .whereLayer("hdl")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("rtl")
        .mayOnlyAccessLayers("hdl")
        .whereLayer("soc")
        .mayOnlyAccessLayers("hdl", "tools", "rtl")
        .whereLayer("model")
        .mayOnlyBeAccessedByLayers("sim", "cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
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
}
