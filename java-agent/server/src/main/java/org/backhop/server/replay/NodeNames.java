package org.backhop.server.replay;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.backhop.api.Address;

/** Calls each node by its number, where the agent has its index and a protocol its address. */
public final class NodeNames {
  private static final Pattern ADDRESS =
      Pattern.compile("(?<![\\d.])\\d{1,3}(\\.\\d{1,3}){3}(?!\\.?\\d)");
  private static final Pattern LOG_LINE =
      Pattern.compile("(\\d+\\.\\d{6}s node )(\\d{1,9})(: .*)", Pattern.DOTALL);

  private final Map<String, Integer> byAddress = new HashMap<>();
  private final Map<Integer, Integer> byIndex = new HashMap<>();

  public void add(int index, Address address, int number) {
    byAddress.put(address.toString(), number);
    byIndex.put(index, number);
  }

  /** For a table's cell. An address that is no node's stays an address. */
  public String number(Address address) {
    Integer number = byAddress.get(address.toString());
    if (number != null) {
      return number.toString();
    }
    return address.equals(Address.UNSPECIFIED) ? "-" : address.toString();
  }

  public String inPlaceOfAddresses(String text) {
    return text.indexOf('.') < 0
        ? text
        : ADDRESS.matcher(text).replaceAll(found -> name(found.group()));
  }

  /** Any line that is not of the protocols' log stays as it is. */
  public String inLog(String line) {
    Matcher parts = LOG_LINE.matcher(line);
    if (!parts.matches()) {
      return line;
    }
    int index = Integer.parseInt(parts.group(2));
    return parts.group(1) + byIndex.getOrDefault(index, index) + inPlaceOfAddresses(parts.group(3));
  }

  private String name(String address) {
    Integer number = byAddress.get(address);
    if (number != null) {
      return "node " + number;
    }
    return address.equals(Address.BROADCAST.toString()) ? "all" : address;
  }
}
