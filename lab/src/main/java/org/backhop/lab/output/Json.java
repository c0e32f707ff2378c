package org.backhop.lab.output;

import com.google.gson.FormattingStyle;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes and reads Gson's trees without a {@code Gson} object, which is slow to make. */
public final class Json {
  private Json() {}

  /** Indented, with a line end after it. */
  public static String pretty(JsonElement tree) {
    StringWriter text = new StringWriter();
    try (JsonWriter out = new JsonWriter(text)) {
      out.setFormattingStyle(FormattingStyle.PRETTY);
      write(tree, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  /** The number under a key, or null if there is none. */
  public static @Nullable Double number(JsonObject object, String key) {
    return object.get(key) instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsDouble()
        : null;
  }

  /** A quotient for a record: null when there is nothing to divide by. */
  public static @Nullable Double ratio(double part, double whole) {
    return whole == 0 ? null : part / whole;
  }

  public static @Nullable Double ratio(double sum, long count) {
    return ratio(sum, (double) count);
  }

  public static @Nullable Double ratio(long part, long whole) {
    return ratio((double) part, (double) whole);
  }

  private static void write(JsonElement tree, JsonWriter out) throws IOException {
    if (tree instanceof JsonObject object) {
      out.beginObject();
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        write(member.getValue(), out.name(member.getKey()));
      }
      out.endObject();
    } else if (tree instanceof JsonArray array) {
      out.beginArray();
      for (JsonElement item : array) {
        write(item, out);
      }
      out.endArray();
    } else if (!(tree instanceof JsonPrimitive value)) {
      out.nullValue();
    } else if (value.isNumber()) {
      out.value(Double.isFinite(value.getAsDouble()) ? value.getAsNumber() : null);
    } else if (value.isBoolean()) {
      out.value(value.getAsBoolean());
    } else {
      out.value(value.getAsString());
    }
  }
}
