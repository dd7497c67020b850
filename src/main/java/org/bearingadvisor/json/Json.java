package org.bearingadvisor.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Collection;
import java.util.function.Function;
import org.bearingadvisor.calc.Figure;
import org.bearingadvisor.input.Coded;
import org.jspecify.annotations.Nullable;

/** Builds and writes the published JSON, the same on every platform. */
public final class Json {
  /** The version of the answers' shapes. */
  public static final int FORMAT = 1;

  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static <T> ArrayNode array(
      Collection<? extends T> items, Function<? super T, ? extends JsonNode> shape) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    items.forEach(item -> array.add(shape.apply(item)));
    return array;
  }

  /** Sets a member, or leaves it out where the value is null or not a finite number. */
  public static void put(ObjectNode object, String name, @Nullable Object value) {
    JsonNode node = value(value);
    if (!node.isNull()) {
      object.set(name, node);
    }
  }

  /**
   * A plain value as JSON: a figure by its value, an enum by its code, a whole number without a
   * fraction.
   */
  public static JsonNode value(@Nullable Object value) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (value == null) {
      return nodes.nullNode();
    } else if (value instanceof JsonNode node) {
      return node;
    } else if (value instanceof Figure figure) {
      return value(figure.value());
    } else if (value instanceof Number number) {
      return number(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      return nodes.booleanNode(flag);
    } else if (value instanceof Collection<?> items) {
      return array(items, Json::value);
    }
    return nodes.textNode(value instanceof Coded coded ? coded.code() : value.toString());
  }

  private static JsonNode number(double number) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (!Double.isFinite(number)) {
      return nodes.nullNode();
    }
    if (number != Math.rint(number) || Math.abs(number) > 1e15) {
      return nodes.numberNode(number);
    }
    return Math.abs(number) < Integer.MAX_VALUE
        ? nodes.numberNode((int) number)
        : nodes.numberNode((long) number);
  }

  /** Indented, with a line end after it. */
  public static String pretty(JsonNode node) {
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator(""));
    layout.indentObjectsWith(new DefaultIndenter("  ", "\n"));
    layout.indentArraysWith(new DefaultIndenter("  ", "\n"));
    try {
      return MAPPER.writer(layout).writeValueAsString(node) + "\n";
    } catch (JsonProcessingException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** On one line, with a line end after it. */
  public static String line(JsonNode node) {
    try {
      return MAPPER.writeValueAsString(node) + "\n";
    } catch (JsonProcessingException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** The same in UTF-8. */
  public static byte[] lineBytes(JsonNode node) {
    try (ByteArrayBuilder bytes = new ByteArrayBuilder()) {
      MAPPER.writeValue(bytes, node);
      bytes.append('\n');
      return bytes.toByteArray();
    } catch (IOException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
