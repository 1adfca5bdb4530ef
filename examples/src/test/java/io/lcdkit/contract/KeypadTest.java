package io.lcdkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lcdkit.mock.MockDisplay;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeypadTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|2A#|2 A #|''",
        ",keypad=1:2:3:4/5:6:7:8|2A#|2|UP SELECT",
        ",keypad=1:2:3:4/5:6:7|28*|2 8|UP DOWN BACK",
        ",keypad=1/2:3:4,legend=x.#|x.#|x .|SELECT"
      })
  void aPlainDisplayHearsCharactersAndKeysByTheLegend(
      String options, String labels, String typed, String keys) {
    List<String> characters = new ArrayList<>();
    List<String> pressed = new ArrayList<>();
    try (MockDisplay lcd = MockDisplay.of("hd44780-16x2" + options)) {
      lcd.onType(character -> characters.add(Character.toString(character)));
      lcd.onKey(key -> pressed.add(key.name()));

      lcd.type(labels);
    }

    assertThat(String.join(" ", characters)).isEqualTo(typed);
    assertThat(String.join(" ", pressed)).isEqualTo(keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "keypad=5:6:13:19|a slash", "keypad=1:2:3:4:5:6:7:8:9/10|1 to 8 rows",
            "keypad=5:6/13:19|needs the option legend, with its 4 keys",
        "keypad=5:6:13:19/12:16:20,legend=123|12 keys", "legend=123|needs a keypad",
            "keypad=5:6:13:19/12:16:5|pin 5 is repeated",
        "keypad=5:6:13:19/12:16:20,keys=20|pin 20 is repeated", "keypad=5:6:13:19/12:16:25|25",
            "keypad=5:6:13:x/12:16:20|keypad"
      })
  void aWrongKeypadIsRefusedWithItsCause(String options, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> MockDisplay.of("hd44780-16x2@gpio,rs=25,e=24,data=23:17:18:22," + options))
        .withMessageContaining(cause);
  }
}
