package consumer;

import static io.lcdkit.mock.DisplayAssert.assertThat;

import io.lcdkit.mock.MockDisplay;
import io.lcdkit.mock.junit.LcdTest;

class ScreenTest {
  @LcdTest
  void showsText(MockDisplay lcd) {
    lcd.print("21°C");

    assertThat(lcd).shows("21°C");
  }
}
