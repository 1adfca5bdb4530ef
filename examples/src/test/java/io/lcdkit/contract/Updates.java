package io.lcdkit.contract;

import io.lcdkit.mock.Emulator;
import io.lcdkit.mock.MockDisplay;
import io.lcdkit.port.ModuleState;

/** The two ways of sending, behind one way of testing. */
enum Updates {
  DIRECT,
  BACKGROUND;

  MockDisplay of(String spec) {
    return on(emulator(spec));
  }

  Emulator emulator(String spec) {
    return Emulator.of(spec + ",updates=" + this);
  }

  MockDisplay on(Emulator emulator) {
    return sent(MockDisplay.on(emulator));
  }

  /** Returns a display once its picture has been sent, which a direct one must see to by itself. */
  MockDisplay sent(MockDisplay lcd) {
    if (this == BACKGROUND && lcd.state() != ModuleState.CLOSED) {
      lcd.flush();
    }
    return lcd;
  }
}
