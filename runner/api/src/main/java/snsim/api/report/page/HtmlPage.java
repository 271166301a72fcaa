package snsim.api.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.api.report.chart.Chart;
import snsim.api.report.markup.Markup;

/** One HTML file with no scripts and no outside requests, written from top to bottom. */
public final class HtmlPage {
  private static final String HEAD =
      """
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
      <link rel="icon" href="data:,">
      """;

  /** A headline figure, with what it is above it and details below. */
  public record Card(String label, String figure, List<String> details) {}

  private final String title;
  private final String subtitle;
  private final Markup navigation = new Markup();
  private final Markup body = new Markup();
  private final Map<String, String> svgs = new LinkedHashMap<>();
  private boolean inSection;
  private boolean inFigures;

  /** Starts a page. */
  public HtmlPage(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** Starts a section, and lists it at the top of the page. */
  public void section(String id, String heading) {
    if (inSection) {
      flow().close();
    }
    inSection = true;
    flow().open("section").attr("id", id).element("h2", heading);
    navigation.open("a").attr("href", "#" + id).text(heading).close();
  }

  /** Adds a heading within a section. */
  public void heading(String text) {
    flow().element("h3", text);
  }

  /** Adds a sentence that the reader should see first. */
  public void lead(String text) {
    flow().open("p", "lead").text(text).close();
  }

  /** Adds a paragraph. */
  public void paragraph(String text) {
    flow().element("p", text);
  }

  /** Adds small print. */
  public void note(String text) {
    flow().open("p", "note").text(text).close();
  }

  /** Adds a reason to distrust or do without a figure. */
  public void warning(String text) {
    flow().open("p", "warning").text(text).close();
  }

  /** Adds text whose layout matters. */
  public void listing(String text) {
    flow().element("pre", text);
  }

  /** Adds a table, unless it has no rows. */
  public void table(HtmlTable table) {
    table.writeTo(flow());
  }

  /** Adds a row of headline figures. */
  public void cards(List<Card> cards) {
    flow().open("div", "cards");
    for (Card card : cards) {
      body.open("div", "card").text(card.label).element("strong", card.figure);
      for (String detail : card.details) {
        body.element("span", detail);
      }
      body.close();
    }
    body.close();
  }

  /** Adds a chart, beside the one before it if there is room, and keeps it under a file name. */
  public void figure(String name, Chart chart) {
    String svg = chart.svg();
    if (!inFigures) {
      body.open("div", "figures");
      inFigures = true;
    }
    body.open("figure").attr("id", name).trusted(svg).close();
    svgs.put(name, svg);
  }

  /** Starts a part that is hidden until the reader opens it or follows a link to its id. */
  public void beginFold(String id, String summary) {
    flow().open("details").element("summary", summary).open("div").attr("id", id);
  }

  /** Ends the part that {@link #beginFold} started. */
  public void endFold() {
    flow().close().close();
  }

  /** Returns the SVG of each chart so far, by name. */
  public Map<String, String> charts() {
    return new LinkedHashMap<>(svgs);
  }

  /** Ends the page and returns it. */
  public String html() {
    Markup html = new Markup().trusted("<!DOCTYPE html>\n").open("html").attr("lang", "en");
    html.open("head").trusted(HEAD).element("title", title);
    html.open("style").trusted(styleSheet()).close().close().open("body");
    html.open("header").element("h1", title).element("p", subtitle).close();
    html.open("nav").trusted(navigation.finish()).close();
    return html.open("main").trusted(body.finish()).finish() + "\n";
  }

  /** Returns the body, ready for something that is not a chart. */
  private Markup flow() {
    if (inFigures) {
      body.close();
      inFigures = false;
    }
    return body.trusted("\n");
  }

  private static String styleSheet() {
    try (InputStream css = requireNonNull(HtmlPage.class.getResourceAsStream("page.css"))) {
      return new String(css.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
