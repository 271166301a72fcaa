package snsim.api.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import snsim.api.report.chart.Axis.Spacing;
import snsim.api.report.chart.Curve.CurvePoint;
import snsim.api.report.chart.Curve.Style;
import snsim.api.report.markup.FigureText;
import snsim.experiment.results.Estimate;

class ChartTest {
  private static final String NAME = "<b>\"R&D\"</b>";

  @Test
  void everyChartIsWellFormedAndKeepsNamesAsText() throws Exception {
    String title = "A bell " + (char) 7 + " and half a pair " + (char) 0xD800;
    Axis axis = Axis.linear(NAME);
    Curve curve =
        new Curve(NAME, Style.MEASURED, 0, List.of(new CurvePoint(1, new Estimate(2, 0.5), "")));
    List<VerticalMarker> marks = List.of(new VerticalMarker(0.5, NAME));
    var row = new IntervalChart.Row(NAME, new Estimate(1, 0.1), 2, "");
    var bar = new StackedBars.Bar(NAME, new double[] {1}, NAME);
    for (Chart chart :
        List.of(
            new LineChart(title, axis, axis, List.of(curve), marks),
            new IntervalChart(title, axis, List.of(row)),
            new StackedBars(title, axis, List.of(NAME), List.of(bar)),
            new HeatMap(title, 1, 0, 1, new double[][] {{0.5}}, marks, 100))) {
      Document svg = parse(chart);
      assertThat(svg.getElementsByTagName("b").getLength()).isZero();
      assertThat(svg.getDocumentElement().getTextContent()).contains(NAME);
    }
  }

  @Test
  void aPointWithoutAnAnswerBreaksTheLineAndGivesItsReason() {
    List<CurvePoint> points =
        List.of(
            CurvePoint.of(1, 1),
            new CurvePoint(2, Estimate.NONE, "saturated"),
            CurvePoint.of(3, 2));
    Curve curve = new Curve("a", Style.MEASURED, 0, points);
    String svg = new LineChart("", Axis.linear("x"), Axis.linear("y"), List.of(curve)).svg();
    assertThat(svg).contains("a: saturated").doesNotContain("NaN");
    assertThat(svg).containsPattern("d=\"M[0-9. ]+L[0-9. ]+M[0-9. ]+L[0-9. ]+\"[^>]*width=\"2\"");
  }

  @Test
  void axesEndAtRoundNumbersAroundTheData() {
    assertThat(ticks(Spacing.LINEAR, 0.12, 0.29))
        .containsExactly("0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3");
    assertThat(ticks(Spacing.AUTOMATIC, 0.3, 15))
        .containsExactly("0.2", "0.5", "1", "2", "5", "10", "20");

    assertThat(ticks(Spacing.LINEAR, 0, 0)).startsWith("0").endsWith("1");
    assertThat(ticks(Spacing.PERCENT, 0.2, 0.4)).startsWith("0%").endsWith("100%");
  }

  @Test
  void aHeatMapOfThousandsOfNodesStaysSmall() {
    Random random = new Random(1);
    double[][] levels = new double[4096][];
    Arrays.setAll(levels, node -> random.doubles(200).toArray());
    assertThat(new HeatMap("", 4096, 0, 1, levels, List.of(), 128).svg().length())
        .isLessThan(200_000);
  }

  @Test
  void aHeatMapAveragesTheCellsThatItMerges() {
    double[][] levels = {{0, 1}, {1, 0}};
    assertThat(new HeatMap("", 2, 0, 1, levels, List.of(), 1).svg())
        .contains("<path stroke=\"" + Palette.ramp(0.5) + "\" d=\"M0 0h1\">");
  }

  @Test
  void aLongNameKeepsBothItsEnds() {
    String fitted = TextWidth.fit("control.join-policy = min-io-suopt, nodes = 80", 150);
    assertThat(fitted).startsWith("control").contains("…").endsWith("= 80");
    assertThat(TextWidth.width(fitted)).isLessThanOrEqualTo(150);
  }

  @Test
  void figuresHaveFewDigitsAndAFittingUnit() {
    assertThat(FigureText.seconds(new Estimate(0.29214, 0.00312))).isEqualTo("292.1 ± 3.1 ms");
    assertThat(FigureText.seconds(0.99999)).isEqualTo("1 s");
    assertThat(FigureText.number(-1234567.8)).isEqualTo("-1,234,568");
    assertThat(FigureText.percent(0.5304)).isEqualTo("53%");
    assertThat(FigureText.seconds(Double.NaN)).isEqualTo(FigureText.NONE);
  }

  private static List<String> ticks(Spacing spacing, double least, double greatest) {
    Scale scale =
        Scale.fit(Axis.of("", spacing), new ValueRange().include(least).include(greatest));
    return scale.ticks().stream().map(Scale.Tick::label).toList();
  }

  private static Document parse(Chart chart) throws Exception {
    var bytes = new ByteArrayInputStream(chart.svg().getBytes(UTF_8));
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(bytes);
  }
}
