package snsim.api.report.markup;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes HTML or SVG. Text and attribute values are always escaped, so a name is never markup. */
public final class Markup {
  private static final char REPLACEMENT = 0xFFFD;

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();
  private boolean inStartTag;

  /** Starts an element. Its attributes follow, then its content, then {@link #close}. */
  public Markup open(String tag) {
    endStartTag();
    out.append('<').append(tag);
    open.push(tag);
    inStartTag = true;
    return this;
  }

  /** Starts an element of a CSS class. */
  public Markup open(String tag, String cssClass) {
    return open(tag).attr("class", cssClass);
  }

  /** Adds an attribute to the element just started. */
  public Markup attr(String name, String value) {
    if (!inStartTag) {
      throw new IllegalStateException("The attribute " + name + " follows content");
    }
    out.append(' ').append(name).append("=\"");
    escape(value);
    out.append('"');
    return this;
  }

  /** Adds a coordinate or length, to a tenth of a pixel. */
  public Markup attr(String name, double pixels) {
    return attr(name, FigureText.oneDecimal(pixels));
  }

  /** Adds text. */
  public Markup text(String text) {
    endStartTag();
    escape(text);
    return this;
  }

  /** Adds a whole element that holds only text. */
  public Markup element(String tag, String text) {
    return open(tag).text(text).close();
  }

  /** Adds markup as it is. It must come from the program, never from a scenario. */
  public Markup trusted(String markup) {
    endStartTag();
    out.append(markup);
    return this;
  }

  /** Ends the innermost element. */
  public Markup close() {
    endStartTag();
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** Ends the open elements and returns the document. */
  public String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }

  private void endStartTag() {
    if (inStartTag) {
      out.append('>');
      inStartTag = false;
    }
  }

  private void escape(String text) {
    for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
      int point = text.codePointAt(index);
      switch (point) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        default -> out.appendCodePoint(isLegalInXml(point) ? point : REPLACEMENT);
      }
    }
  }

  private static boolean isLegalInXml(int point) {
    if (point < ' ') {
      return point == '\n' || point == '\t' || point == '\r';
    }
    boolean surrogate = point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
    return !surrogate && point != 0xFFFE && point != 0xFFFF;
  }
}
