package io.lcdkit.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("io.lcdkit");

  /** But for one: the Ui's exported types make the classes below them, which implement them. */
  @Test
  void packagesHaveNoCycles() {
    slices()
        .matching("io.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("io.lcdkit.ui"), resideInAPackage("io.lcdkit.ui.*"))
        .check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "compose, .*\\.(Rom|spi\\..*|port\\..*|engine\\.(plan|send)\\..*|concurrent\\..*|Thread)",
    "plan, .*\\.(port\\..*|engine\\.send\\..*|time\\..*)",
    "send, .*\\.(unicode\\..*|text\\..*|engine\\.compose\\..*)"
  })
  void eachStageOfTheEngineKeepsToItsJob(String stage, String strangers) {
    noClasses()
        .that()
        .resideInAPackage("io.lcdkit.engine." + stage)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(strangers)
        .check(MAIN);
  }

  @Test
  void theEmulatorSharesNoTableWithTheDrivers() {
    noClasses()
        .that()
        .resideInAPackage("io.lcdkit.mock..")
        .and()
        .doNotHaveSimpleName("UncheckedModule")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("io\\.lcdkit\\.(parallel.*|serial.*|text\\.Rom)")
        .check(MAIN);
  }

  @Test
  void onlyThePicturePackageOfTheCoreNeedsTheDesktopModule() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.lcdkit.picture", "io.lcdkit.mock..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.imageio..")
        .check(MAIN);
  }

  /** A user's view can do all that ours do. The compiler keeps them from the rest of the Ui. */
  @Test
  void builtInViewsKnowNothingOfTheLoop() {
    noClasses()
        .that()
        .resideInAPackage("io.lcdkit.ui.*")
        .and()
        .resideOutsideOfPackage("io.lcdkit.ui.loop")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.lcdkit.ui.loop")
        .check(MAIN);
  }

  /** Doclint's own check would also demand a tag for every parameter. */
  @ParameterizedTest
  @ValueSource(
      strings = {"driver-api", "driver-mock", "driver-serial", "driver-parallel", "examples"})
  void everyExportedTypeAndMemberIsDocumented(String module) throws IOException {
    Path sources = Path.of("..", module, "src/main/java");
    Pattern undocumented =
        Pattern.compile("[;{}]\\n\\s*(?:@(?!Override)\\w.*\\s+)*(?:public|default) [\\w@<].*");
    List<String> packages =
        Pattern.compile("exports (\\S*);")
            .matcher(Files.readString(sources.resolve("module-info.java")))
            .results()
            .map(export -> export.group(1))
            .toList();
    assertThat(packages).isNotEmpty();

    for (String name : packages) {
      try (Stream<Path> files = Files.list(sources.resolve(name.replace('.', '/')))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String source = Files.readString(file);
          if (source.contains("\npublic ")) {
            assertThat(undocumented.matcher(source).results().map(match -> match.group().strip()))
                .as(file.toString())
                .isEmpty();
          }
        }
      }
    }
  }
}
