package io.lcdkit.ui;

import static io.lcdkit.port.Key.SELECT;
import static io.lcdkit.port.Key.UP;
import static io.lcdkit.ui.Views.text;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.lcdkit.Backlight;
import io.lcdkit.engine.Log;
import io.lcdkit.graphics.Geometry;
import io.lcdkit.spi.Panel;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LightTest {
  private final TestPanel panel = new TestPanel();
  private final Ui ui = panel.ui;
  private final Backlight light = panel.lcd.backlight().orElseThrow();
  private final View alarm = text("Hot");

  @BeforeEach
  void showAScreen() {
    ui.show(text("Home"));
    ui.onKey(UP, panel.notes("up"));
  }

  @Test
  void theLightDimsOnTimeAndTheKeyThatRestoresItDoesNothingElse() {
    light.set(0.8);
    panel.pass(1000);
    ui.dimAfter(Duration.ofMillis(5100), 0.2);
    panel.pass(5099);
    assertThat(light.level()).isEqualTo(0.8);
    panel.pass(1);
    assertThat(light.level()).isEqualTo(0.2);

    panel.press(UP, UP);

    assertThat(light.level()).isEqualTo(0.8);
    assertThat(panel.events).containsExactly("up");
  }

  @Test
  void anOverlayAPushAndTheCloseRestoreTheLight() {
    ui.dimAfter(ofSeconds(1));
    for (Runnable waking :
        List.<Runnable>of(
            () -> ui.overlay(alarm, ofSeconds(2)),
            () -> ui.push(alarm),
            () -> ui.confirm("?", () -> {}),
            ui::close)) {
      panel.pass(5000);
      ui.dismiss();
      panel.screen();
      assertThat(light.level()).isZero();
      waking.run();
      panel.screen();
      assertThat(light.level()).isOne();
    }
  }

  @Test
  void theIdleTimeBeginsWhenAnOverlayEnds() {
    ui.dimAfter(ofSeconds(1));
    ui.overlay(alarm, ofSeconds(5));
    panel.pass(5900);

    assertThat(light.level()).isOne();
  }

  @Test
  void aLevelThatTheApplicationSetsWhileDimmedStandsAndIdlingGoesOn() {
    ui.dimAfter(ofSeconds(5));
    panel.pass(6000);
    light.set(0.7);
    panel.type(UP);
    panel.pass(6000);
    assertThat(panel.events).containsExactly("up");
    light.set(0.6);
    panel.pass(4000);
    assertThat(light.level()).isEqualTo(0.6);
    panel.pass(2000);
    assertThat(light.level()).isZero();

    light.turnOff();
    panel.press(UP);

    assertThat(light.level()).isZero();
  }

  @Test
  void anAlertLightsADarkDisplayOnlyWhileItShows() {
    for (Runnable end : List.<Runnable>of(() -> ui.remove(alarm), ui::close)) {
      light.turnOff();
      panel.lcd.turnOff();
      ui.alert(alarm);
      panel.screen();
      assertThat(List.of(light.level(), panel.lcd.isOn())).containsExactly(1.0, true);

      end.run();
      panel.screen();

      assertThat(List.of(light.level(), panel.lcd.isOn())).containsExactly(0.0, false);
    }
  }

  @Test
  void whatTheApplicationSwitchesOnDuringAnAlertStaysOn() {
    light.turnOff();
    panel.lcd.turnOff();
    ui.alert(alarm, light::turnOn);
    panel.pass(1000);
    panel.lcd.turnOn();

    panel.press(SELECT);

    assertThat(panel.screen()).isEqualTo("Home");
    assertThat(List.of(light.level(), panel.lcd.isOn())).containsExactly(1.0, true);
  }

  @Test
  void anOledDimsByItsContrastOrGoesOffAndAKeyWakesItEvenIfTheApplicationSwitchedItOff() {
    TestPanel oled =
        new TestPanel(
            Panel.ofDots(new Geometry(48, 16, 6)).with(Panel.Feature.CONTRAST), Theme.cells());
    oled.ui.onKey(UP, oled.notes("up"));
    oled.ui.dimAfter(ofSeconds(1), 0.1);
    oled.pass(2000);
    assertThat(oled.lcd.contrast().orElseThrow().level()).isEqualTo(0.1);
    oled.press(UP);
    assertThat(oled.lcd.contrast().orElseThrow().level()).isEqualTo(0.8);
    oled.ui.dimAfter(ofSeconds(1));
    oled.pass(2000);
    assertThat(oled.lcd.isOn()).isFalse();
    oled.press(UP);
    oled.lcd.turnOff();
    oled.press(UP);

    assertThat(oled.lcd.isOn()).isTrue();
    assertThat(oled.events).isEmpty();
  }

  @Test
  void aModuleWithoutALightWarnsAndLosesNoKey() {
    TestPanel bare = new TestPanel(Panel.ofDots(new Geometry(48, 16, 6)), Theme.cells());
    try (Log log = new Log()) {
      bare.ui.onKey(UP, bare.notes("up"));
      bare.ui.dimAfter(ofSeconds(1));
      bare.pass(2000);
      bare.press(UP);

      assertThat(log.lines()).singleElement().asString().contains("dimAfter does nothing");
      assertThat(bare.events).containsExactly("up");
    }
  }
}
