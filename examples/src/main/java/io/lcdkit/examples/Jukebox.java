package io.lcdkit.examples;

import io.lcdkit.graphics.Bitmap;
import io.lcdkit.graphics.Ink;
import io.lcdkit.port.Clock;
import java.util.List;
import java.util.Locale;

/** A pretend music player, which plays silence on a clock. */
final class Jukebox {
  record Track(String title, String artist, String album, int seconds) {}

  private static final List<Track> TRACKS =
      List.of(
          new Track("Eine kleine Nachtmusik: Allegro", "W. A. Mozart", "Serenades", 345),
          new Track("Für Elise", "Ludwig van Beethoven", "Bagatelles", 178),
          new Track("Gymnopédie No. 1", "Erik Satie", "Piano Works", 196));

  private final Clock clock;
  private int track;
  private int volume = 60;
  private boolean playing = true;
  private long played;
  private long since;

  Jukebox(Clock clock) {
    this.clock = clock;
    this.since = clock.nanos();
  }

  synchronized Track track() {
    long now = clock.nanos();
    played += playing ? now - since : 0;
    since = now;
    if (played >= TRACKS.get(track).seconds() * 1_000_000_000L) {
      next();
    }
    return TRACKS.get(track);
  }

  synchronized void next() {
    track = (track + 1) % TRACKS.size();
    played = 0;
  }

  synchronized void playOrPause() {
    track();
    playing = !playing;
  }

  synchronized boolean isPlaying() {
    return playing;
  }

  synchronized double progress() {
    int length = track().seconds();
    return (double) seconds() / length;
  }

  synchronized String time() {
    track();
    return String.format(Locale.ROOT, "%d:%02d", seconds() / 60, seconds() % 60);
  }

  synchronized int volume() {
    return volume;
  }

  synchronized void changeVolume(int by) {
    volume = Math.max(0, Math.min(100, volume + by));
  }

  /** Returns a record, in place of the album's cover. */
  static Bitmap cover() {
    Bitmap disc = new Bitmap(73, 76);
    disc.fillCircle(36, 37, 35, Ink.SET);
    for (int radius : new int[] {19, 25, 31}) {
      disc.circle(36, 37, radius, Ink.CLEAR);
    }
    disc.fillCircle(36, 37, 12, Ink.CLEAR);
    disc.fillCircle(36, 37, 2, Ink.SET);
    return disc;
  }

  private long seconds() {
    return played / 1_000_000_000;
  }
}
