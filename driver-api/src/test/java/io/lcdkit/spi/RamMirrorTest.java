package io.lcdkit.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RamMirrorTest {
  private final List<String> traffic = new ArrayList<>();
  private final RamMirror.Target ram =
      RamMirror.Target.of(address -> traffic.add("@" + address), value -> traffic.add("" + value));
  private final RamMirror mirror = new RamMirror(20, 2);

  @Test
  void rewritesAShortGapAndSeeksOverALongOne() {
    mirror.cleared(0);
    mirror.want(12, 3);
    mirror.want(5, 1);
    mirror.want(8, 2);

    mirror.flush(ram);

    assertThat(traffic).containsExactly("@5", "1", "0", "0", "2", "@12", "3");
  }

  @Test
  void sendsNothingForAChangeThatWasTakenBack() {
    mirror.cleared(0);
    mirror.want(5, 1);
    mirror.want(5, 0);

    assertThat(mirror.step(ram)).isFalse();
  }

  @Test
  void sendsWhatIsWantedAgainOnceItHasForgotten() {
    mirror.cleared(0);
    mirror.forget();
    mirror.want(0, 0);

    mirror.flush(ram);

    assertThat(traffic).containsExactly("@0", "0");
  }
}
