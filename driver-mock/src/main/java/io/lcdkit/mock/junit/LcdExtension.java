package io.lcdkit.mock.junit;

import static java.util.Objects.requireNonNull;

import io.lcdkit.Canvas;
import io.lcdkit.mock.History;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.screen.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/** The extension behind {@link LcdTest}. */
final class LcdExtension implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return context.getRequiredTestMethod().isAnnotationPresent(LcdTest.class);
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    LcdTest test = requireNonNull(context.getRequiredTestMethod().getAnnotation(LcdTest.class));
    return Arrays.stream(test.value()).map(Run::new);
  }

  /** One run of a test, with its display. */
  private static final class Run
      implements TestTemplateInvocationContext, ParameterResolver, AfterEachCallback {
    private final String spec;
    private @Nullable MockDisplay display;

    Run(String spec) {
      this.spec = spec;
    }

    @Override
    public String getDisplayName(int index) {
      return spec;
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      Class<?> type = parameter.getParameter().getType();
      return Canvas.class.isAssignableFrom(type) && type.isAssignableFrom(MockDisplay.class);
    }

    @Override
    public MockDisplay resolveParameter(ParameterContext parameter, ExtensionContext context) {
      if (display == null) {
        display = MockDisplay.of(spec);
      }
      return display;
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
      if (display == null) {
        return;
      }
      Screen last = display.screen();
      boolean passed = false;
      try {
        display.close();
        if (context.getExecutionException().isEmpty()) {
          display.assertNoViolations();
          passed = true;
        }
      } finally {
        if (!passed) {
          saveEvidence(last, display.history(), context);
        }
      }
    }

    private void saveEvidence(Screen screen, History history, ExtensionContext context)
        throws IOException {
      Path folder =
          Path.of(context.getConfigurationParameter("lcdkit.failures").orElse("target/lcdkit"));
      String name =
          String.join(
                  "-",
                  context.getRequiredTestClass().getSimpleName(),
                  context.getRequiredTestMethod().getName(),
                  spec.length() > 80 ? spec.substring(0, 80) + spec.hashCode() : spec)
              .replaceAll("[^\\w.-]", "_");
      Files.createDirectories(folder);
      screen.save(folder.resolve(name + ".png"));
      history.saveVcd(folder.resolve(name + ".vcd"));
      context.publishReportEntry("lcdkit", "saved " + folder.resolve(name) + ".png and .vcd");
    }
  }
}
