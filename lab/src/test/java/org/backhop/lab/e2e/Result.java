package org.backhop.lab.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** A result record, or one of its flows. A key that is missing or null fails the test. */
public record Result(JsonObject json) {
  public double number(String key) {
    return value(key).getAsDouble();
  }

  public long count(String key) {
    return value(key).getAsLong();
  }

  public String fingerprint() {
    return value("fingerprint").getAsString();
  }

  /** Zero if no packet met this fate. */
  public long fate(String name) {
    JsonObject fates = json.getAsJsonObject("fates");
    return fates.has(name) ? fates.get(name).getAsLong() : 0;
  }

  public Result flow(int index) {
    return new Result(json.getAsJsonArray("flows").get(index).getAsJsonObject());
  }

  private JsonElement value(String key) {
    assertThat(json.has(key) && !json.get(key).isJsonNull()).as("%s in %s", key, json).isTrue();
    return json.get(key);
  }
}
