package snsim.cluster.wire;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The records, enums and arrays that may cross the network, in the order of their names. They are
 * found from a few roots, so a new message in a sealed protocol needs no registration of its own.
 */
public final class WireTypes {
  private final Map<String, Class<?>> found = new TreeMap<>();

  /** Walks from the roots through record components, type arguments and sealed hierarchies. */
  public WireTypes(Collection<? extends Class<?>> roots) {
    roots.forEach(this::visit);
  }

  /** Returns the types in the order that gives them their numbers. */
  public List<Class<?>> inOrder() {
    return List.copyOf(found.values());
  }

  /** Describes every type's layout. Two programs with one description can read each other. */
  public String layout() {
    StringBuilder text = new StringBuilder();
    for (Class<?> type : found.values()) {
      text.append(type.getName());
      if (type.isRecord()) {
        for (RecordComponent component : type.getRecordComponents()) {
          text.append(' ').append(component.getType().getName());
          text.append(' ').append(component.getName());
        }
      } else if (type.isEnum()) {
        for (Object constant : type.getEnumConstants()) {
          text.append(' ').append(((Enum<?>) constant).name());
        }
      }
      text.append('\n');
    }
    return text.toString();
  }

  private void visit(Type type) {
    if (type instanceof Class<?> plain) {
      visitClass(plain);
    } else if (type instanceof ParameterizedType generic) {
      visit(generic.getRawType());
      Arrays.stream(generic.getActualTypeArguments()).forEach(this::visit);
    } else if (type instanceof WildcardType wildcard) {
      Arrays.stream(wildcard.getUpperBounds()).forEach(this::visit);
    } else if (type instanceof GenericArrayType array) {
      visit(array.getGenericComponentType());
    }
  }

  private void visitClass(Class<?> type) {
    if (!type.isRecord() && !type.isEnum() && !type.isArray()) {
      if (type.isSealed() && type.getModule().equals(WireTypes.class.getModule())) {
        Arrays.stream(type.getPermittedSubclasses()).forEach(this::visitClass);
      }
    } else if (found.put(type.getName(), type) == null) {
      if (type.isArray()) {
        visitClass(type.getComponentType());
      } else if (type.isRecord()) {
        for (RecordComponent component : type.getRecordComponents()) {
          visit(component.getType());
          visit(component.getGenericType());
        }
      }
    }
  }
}
