package io.lcdkit.ui.dialogs;

import io.lcdkit.port.Key;
import io.lcdkit.ui.Area;
import io.lcdkit.ui.Theme;
import io.lcdkit.ui.View;
import io.lcdkit.ui.Views;
import io.lcdkit.ui.look.Grid;
import io.lcdkit.ui.look.Look;
import io.lcdkit.widget.Align;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A question with the answers No and Yes. It starts on No. */
public final class Confirmation implements View {
  /** On a single short line, the answers take the question's place for this long after a key. */
  private static final Duration ANSWERS_TIME = Duration.ofSeconds(2);

  /** How a question ends. */
  public enum Ending {
    YES,
    NO,
    UNANSWERED
  }

  private final String question;
  private final BiConsumer<Confirmation, Ending> onEnd;
  private final AtomicBoolean ended = new AtomicBoolean();
  private final View wrapped;
  private final View large;
  private final View scrolling;
  private final View withAnswer;
  private boolean yes;
  private boolean moved;
  private Duration answersUntil = Duration.ZERO;

  /** The question with its present answer, as the theme that is being drawn with words it. */
  private String answered = "";

  public Confirmation(CharSequence question, BiConsumer<Confirmation, Ending> onEnd) {
    this.question = question.toString();
    this.onEnd = onEnd;
    this.wrapped = Views.wrapped(question);
    this.large = Views.text(question).large();
    this.scrolling = Views.scrolling(question);
    this.withAnswer = Views.scrolling(() -> answered);
  }

  /** Sees to it that this gets no answer. Any thread may call. */
  public void withdraw() {
    ended.set(true);
  }

  @Override
  public void draw(Area area) {
    Theme theme = area.theme().withAlign(Align.CENTER);
    area.setTheme(theme);
    Look look = Look.of(theme);
    int width = Grid.width(area);
    int buttons = look.buttonsHeight(area);
    int free = Grid.height(area) - buttons;
    if (free < theme.lineHeight()) {
      drawOnOneLine(area);
      return;
    }
    int needed = theme.wrap(question, width).size() * theme.lineHeight();
    if (needed <= free) {
      int top = look.centres() ? 0 : Grid.down(area, (free - needed) / 2);
      boolean grows = needed == theme.lineHeight() && !look.typesetter().sizes(theme).isEmpty();
      area.show(grows ? large : wrapped, 0, top, width, free - top);
    } else {
      area.show(
          scrolling,
          0,
          Grid.down(area, (free - theme.lineHeight()) / 2),
          width,
          theme.lineHeight());
    }
    area.show(this::drawAnswers, 0, free, width, buttons);
  }

  @Override
  public boolean press(Key key) {
    if (key == Key.UP || key == Key.DOWN) {
      yes = !yes;
      moved = true;
    } else {
      end(key == Key.SELECT && yes ? Ending.YES : Ending.NO);
    }
    return true;
  }

  @Override
  public void tick(Duration time) {
    answersUntil = moved ? time.plus(ANSWERS_TIME) : answersUntil;
    moved = false;
  }

  @Override
  public void leave() {
    end(Ending.UNANSWERED);
  }

  private void end(Ending ending) {
    if (!ended.getAndSet(true)) {
      onEnd.accept(this, ending);
    }
  }

  private void drawOnOneLine(Area area) {
    Theme theme = area.theme();
    String answer = "[" + theme.word(yes ? "yes" : "no") + "]";
    answered = question + " " + answer;
    if (Stream.of("yes", "no")
        .allMatch(key -> theme.width(question + " [" + theme.word(key) + "]") <= area.width())) {
      area.show(Views.pair(question, answer));
    } else {
      area.show(area.time().compareTo(answersUntil) < 0 ? this::drawAnswers : withAnswer);
    }
  }

  private void drawAnswers(Area area) {
    Theme theme = area.theme();
    Look.of(theme).buttons(area, List.of(theme.word("no"), theme.word("yes")), yes ? 1 : 0);
  }
}
