package io.lcdkit;

import io.lcdkit.text.Cursor;

/** All that an application has asked a display for. */
final class Scene {
  final Page page;
  final Typist typist;
  Cursor cursor = Cursor.HIDDEN;
  boolean on = true;
  double backlight = 1;
  double contrast = 0.8;

  Scene(Page page) {
    this.page = page;
    this.typist = new Typist(page);
  }

  void copyFrom(Scene other) {
    page.copyFrom(other.page);
    typist.copyFrom(other.typist);
    cursor = other.cursor;
    on = other.on;
    backlight = other.backlight;
    contrast = other.contrast;
  }
}
