package org.backhop.lab.result;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** What can become of a packet. A test holds these to the enums by which the runners name fates. */
public enum PacketFate {
  DELIVERED("#a6d8c4"),
  NO_ROUTE("#d55e00"),
  BUFFER_TIMEOUT("#e69f00"),
  BUFFER_FULL("#f0e442"),
  RETRY_LIMIT("#0072b2"),
  LINK_BROKEN("#56b4e9"),
  LOST_ON_AIR("#332288"),
  QUEUE_FULL("#cc79a7"),
  TTL_EXPIRED("#882255"),
  NODE_DOWN("#7a4a1d"),
  MALFORMED("#ee3377"),
  BLACKHOLE("#000000"),
  OTHER("#555555"),
  UNDER_WAY("#bbbbbb");

  /** Before a fate's key, where it stands among a record's single values. */
  public static final String PREFIX = "fates.";

  private static final Map<String, PacketFate> BY_KEY =
      Maps.uniqueIndex(Arrays.asList(values()), PacketFate::key);

  private final String colour;

  PacketFate(String colour) {
    this.colour = colour;
  }

  /** A key that is not known, as in a later release's results, is {@link #OTHER}. */
  public static PacketFate of(String key) {
    return BY_KEY.getOrDefault(key, OTHER);
  }

  /** A key as words, such as "no route". */
  public static String inWords(String key) {
    return key.replace('_', ' ');
  }

  /** Its name in records and tables, such as {@code no_route}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The same in every report. */
  public String colour() {
    return colour;
  }

  public boolean isLoss() {
    return this != DELIVERED && this != UNDER_WAY;
  }
}
