package snsim.workload.reader;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import snsim.workload.check.PolicyCheck;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;
import snsim.workload.scenario.Machine;
import snsim.workload.setting.AllowedRange;
import snsim.workload.setting.Amount;
import snsim.workload.setting.BadValueException;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.NodeBound;
import snsim.workload.setting.Quantity;
import snsim.workload.setting.ScenarioKey;

/**
 * Reads one number, word or text. A mistake is a {@link BadValueException}.
 *
 * @param root the whole scenario, in which names of relations and groups are looked up
 */
record LeafReader(HoconObject root, PolicyCheck policies) {
  private static final List<String> YES = List.of("true", "yes", "on");
  private static final List<String> NO = List.of("false", "no", "off");

  BoundValue read(HoconValue.Scalar scalar, Class<?> type, KeyDeclaration declared) {
    String text = scalar.text();
    if (type == String.class) {
      String name = name(text, declared.setting());
      return bound(name, name, scalar);
    }
    if (type.isEnum()) {
      List<String> words = KeyDeclaration.wordsOf(type);
      String word =
          Names.match(text, words)
              .orElseThrow(() -> expected("one of " + String.join(", ", words), text));
      return bound(type.getEnumConstants()[words.indexOf(word)], word, scalar);
    }
    if (type == boolean.class || type == Boolean.class) {
      boolean yes = YES.contains(Names.fold(text));
      if (!yes && !NO.contains(Names.fold(text))) {
        throw expected("true or false", text);
      }
      return bound(yes, String.valueOf(yes), scalar);
    }
    if (type == Path.class) {
      return path(scalar);
    }
    if (type == NodeBound.class) {
      return nodeBound(scalar);
    }
    return type == Amount.class
        ? amount(scalar, declared)
        : number(scalar, type, declared.range(type));
  }

  private String name(String text, ScenarioKey setting) {
    if (!setting.policy().isEmpty()) {
      List<String> known = policies.names(setting.policy());
      return known.isEmpty() ? Names.fold(text) : among(known, text, setting.policy() + " policy");
    }
    if (setting.names().isEmpty()) {
      return text;
    }
    List<String> known = new ArrayList<>();
    if (root.at(Key.parse(setting.names())) instanceof HoconObject named) {
      named.keys().stream().filter(key -> named.given(key) != null).forEach(known::add);
    }
    if (!setting.byDefault().isEmpty()) {
      known.add(setting.byDefault());
    } else if (setting.names().equals("machine.groups")) {
      known.add(Machine.ALL);
    }
    if (setting.names().equals("machine.groups")
        && text.matches("\\d{1,9}")
        && !known.contains(text)) {
      throw new BadValueException(
          "expected the name of a group; for this node alone, add one such as machine.groups.one { from = %s, to = %s }"
              .formatted(text, Long.parseLong(text) + 1));
    }
    return among(known, text, "entry of " + setting.names() + " named");
  }

  private static String among(List<String> known, String text, String what) {
    Optional<String> match = Names.match(text, known);
    if (match.isEmpty()) {
      throw new BadValueException(
          "there is no %s %s; %s".formatted(what, Problem.quote(text), Names.hint(text, known)));
    }
    return match.get();
  }

  private static BoundValue number(HoconValue.Scalar scalar, Class<?> type, AllowedRange range) {
    BigDecimal value = range.parse(scalar.text());
    Object object = value.doubleValue();
    if (type == int.class || type == Integer.class) {
      object = value.intValueExact();
    } else if (range.whole()) {
      object = value.longValueExact();
    }
    return bound(object, range.quantity().format(value), scalar);
  }

  private static BoundValue amount(HoconValue.Scalar scalar, KeyDeclaration declared) {
    List<String> words = List.of(declared.setting().words());
    Optional<String> word = Names.match(scalar.text(), words);
    if (word.isPresent()) {
      return bound(new Amount(0, word.get()), word.get(), scalar);
    }
    try {
      AllowedRange range = declared.range(Amount.class);
      BigDecimal value = range.parse(scalar.text());
      return bound(new Amount(value.doubleValue(), ""), range.quantity().format(value), scalar);
    } catch (BadValueException e) {
      throw new BadValueException(
          e.getMessage() + "; it may also be " + String.join(" or ", words));
    }
  }

  private static BoundValue nodeBound(HoconValue.Scalar scalar) {
    String text = scalar.text().strip();
    if (text.matches("\\d{1,9}")) {
      int node = Integer.parseInt(text);
      return bound(new NodeBound(node, false), String.valueOf(node), scalar);
    }
    try {
      BigDecimal share =
          new AllowedRange(Quantity.FRACTION, false, BigDecimal.ZERO, BigDecimal.ONE, false)
              .parse(text);
      return bound(
          new NodeBound(share.doubleValue(), true), Quantity.FRACTION.format(share), scalar);
    } catch (BadValueException e) {
      throw expected("a node's number, or a share from 0% to 100%", text);
    }
  }

  private static BoundValue path(HoconValue.Scalar scalar) {
    if (scalar.text().contains("://")) {
      throw expected("a file (a scenario never fetches a URL)", scalar.text());
    }
    try {
      Path file = scalar.place().directory().resolve(scalar.text()).toAbsolutePath().normalize();
      return bound(file, file.toString(), scalar);
    } catch (InvalidPathException e) {
      throw expected("a file name", scalar.text());
    }
  }

  private static BoundValue bound(Object object, String spelling, HoconValue.Scalar scalar) {
    return new BoundValue(object, new HoconValue.Scalar(spelling, scalar.place()));
  }

  private static BadValueException expected(String what, String found) {
    return new BadValueException("expected " + what + ", found " + Problem.quote(found));
  }
}
