package snsim.cli.logging;

import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import java.math.BigDecimal;
import snsim.kernel.engine.HandlerLocation;

/**
 * Logback's {@code %where}: the simulated time, node and actor of the handler that logs, and
 * nothing outside a handler. It reads the logging thread, so it does not work behind an
 * asynchronous appender.
 */
public final class HandlerLocationConverter extends ClassicConverter {
  @Override
  public String convert(ILoggingEvent event) {
    return HandlerLocation.current().map(HandlerLocationConverter::text).orElse("");
  }

  private static String text(HandlerLocation at) {
    String seconds = BigDecimal.valueOf(at.timeNanos(), 9).toPlainString();
    return seconds + "s node-" + at.node() + "/" + at.actor() + " ";
  }
}
