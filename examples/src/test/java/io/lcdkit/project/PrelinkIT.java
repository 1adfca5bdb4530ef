package io.lcdkit.project;

import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.ui.Extent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The classes in the jars, whose lambdas and records the build has rewritten. */
class PrelinkIT {
  private static final Path JAR = Path.of("target/lcd.jar");

  @Test
  void theJvmAcceptsEveryLambdasClassAndItsOwner() throws Exception {
    try (ZipFile jar = new ZipFile(JAR.toFile());
        URLClassLoader loader =
            new URLClassLoader(
                new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      List<String> lambdas =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.matches("io/lcdkit/(?!mock/junit).*\\$\\$Lambda\\d+\\.class"))
              .toList();

      assertThat(lambdas).hasSizeGreaterThan(1000);
      for (String file : lambdas) {
        Class<?> lambda = loader.loadClass(file.replace(".class", "").replace('/', '.'));
        // Asking for its members has the JVM verify a class.
        assertThat(lambda.getDeclaredConstructors()).hasSize(1);
        assertThat(lambda.getNestHost()).isNotEqualTo(lambda);
        assertThat(lambda.getNestHost().getDeclaredMethods()).isNotEmpty();
      }
    }
  }

  @Test
  void aRecordComparesAndHashesAsTheCompilersOwnWould() {
    record Same(int least, int most, int share, boolean optional) {}
    Extent extent = new Extent(1, 2, 3, true);

    assertThat(extent)
        .isEqualTo(new Extent(1, 2, 3, true))
        .isNotEqualTo(new Extent(1, 2, 3, false))
        .isNotEqualTo(new Extent(0, 2, 3, true))
        .isNotEqualTo("1");
    assertThat(extent.hashCode()).isEqualTo(new Same(1, 2, 3, true).hashCode());
  }
}
