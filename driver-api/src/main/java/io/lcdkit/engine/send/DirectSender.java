package io.lcdkit.engine.send;

import io.lcdkit.engine.plan.Plan;
import io.lcdkit.spi.Controller;
import io.lcdkit.spi.Controller.Start;

/** Sends on the caller's thread. After a failure, the next plan restarts the chip. */
public final class DirectSender implements Sender {
  private final Controller controller;
  private final Runnable closePort;
  private final Plan shown;
  private boolean inStep;

  public DirectSender(Controller controller, Runnable closePort) {
    this.controller = controller;
    this.closePort = closePort;
    this.shown = new Plan(controller.panel());
  }

  @Override
  public void send(Plan plan) {
    if (!inStep) {
      controller.start(Start.RECOVERY);
    }
    inStep = false;
    if (shown.vacateFor(plan)) {
      controller.show(shown);
    }
    shown.copyFrom(plan);
    controller.show(shown);
    inStep = true;
  }

  @Override
  public void resend(Plan plan, Start reason) {
    Start needed = inStep || reason == Start.OPEN ? reason : Start.RECOVERY;
    inStep = false;
    controller.start(needed);
    inStep = true;
    send(plan);
  }

  @Override
  public void close(Plan last) {
    try {
      if (inStep) {
        send(last);
        controller.settle();
      }
    } finally {
      closePort.run();
    }
  }
}
