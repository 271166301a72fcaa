package snsim.benchmarks;

import java.util.function.LongSupplier;
import snsim.kernel.phold.Phold;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.EventList;

/** PHOLD on SSJ. Event objects are reused, as SSJ recommends. Running it counts the events. */
final class SsjPhold implements LongSupplier {
  private final Simulator simulator;
  private final PholdProcess[] processes;
  private final double end;
  private long events;

  SsjPhold(Phold model, int end, EventList list) {
    this.simulator = new Simulator(list);
    this.processes = PholdProcess.of(model);
    this.end = end;
    simulator.init();
    for (PholdProcess process : processes) {
      for (int i = 0; i < model.eventsEach(); i++) {
        new PholdEvent(process).schedule(process.delay());
      }
    }
  }

  @Override
  public long getAsLong() {
    new Event(simulator) {
      @Override
      public void actions() {
        simulator.stop();
      }
    }.schedule(end);
    simulator.start();
    return events;
  }

  private final class PholdEvent extends Event {
    private PholdProcess holder;

    PholdEvent(PholdProcess holder) {
      super(simulator);
      this.holder = holder;
    }

    @Override
    public void actions() {
      events++;
      PholdProcess sender = holder;
      holder = processes[sender.destination()];
      schedule(sender.delay());
    }
  }
}
