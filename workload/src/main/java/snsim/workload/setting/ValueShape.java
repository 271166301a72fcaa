package snsim.workload.setting;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How a key's value is written, as follows from its Java type. */
public sealed interface ValueShape {
  /** One number, word or text. */
  record Leaf(Class<?> type) implements ValueShape {}

  /** An object with the keys of a record. */
  record Fields(Class<?> type) implements ValueShape {}

  /** An object with one key, which names one of a sealed interface's records. */
  record OneOf(Class<?> type) implements ValueShape {
    /** Returns the records by their keys. */
    public Map<String, Class<?>> choices() {
      Map<String, Class<?>> choices = new LinkedHashMap<>();
      for (Class<?> choice : type.getPermittedSubclasses()) {
        if (choice.isSealed()) {
          choices.putAll(new OneOf(choice).choices());
        } else {
          choices.put(KeyDeclaration.kebab(choice.getSimpleName()), choice);
        }
      }
      return choices;
    }
  }

  /** A list. */
  record ListOf(ValueShape element) implements ValueShape {}

  /** An object whose keys are names that the user chooses. */
  record Named(ValueShape element) implements ValueShape {}

  /** Returns the shape of a component's type. */
  static ValueShape of(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      ValueShape element = of(arguments[arguments.length - 1]);
      return generic.getRawType() == List.class ? new ListOf(element) : new Named(element);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isInterface() && plain.isSealed()) {
      return new OneOf(plain);
    }
    return plain.isRecord() && plain != NodeBound.class && plain != Amount.class
        ? new Fields(plain)
        : new Leaf(plain);
  }
}
