package org.backhop.lab.network;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.backhop.api.BadInputException;
import org.backhop.api.text.Quantity;
import org.backhop.lab.input.Value;

/**
 * The numbers by which users know the nodes. They are 0, 1, 2 and so on, as in a plan, unless a
 * movement file starts above 0 or leaves gaps.
 */
public final class NodeNumbers {
  private final int[] ascending;

  private NodeNumbers(int[] ascending) {
    this.ascending = ascending;
  }

  public static NodeNumbers counting(int count) {
    return new NodeNumbers(IntStream.range(0, count).toArray());
  }

  public static NodeNumbers of(Collection<Integer> numbers) {
    return new NodeNumbers(numbers.stream().mapToInt(Integer::intValue).sorted().toArray());
  }

  public int count() {
    return ascending.length;
  }

  /** What users call the node at this place in a plan. */
  public int number(int index) {
    return ascending[index];
  }

  /** The place in a plan of the node that a scenario names. */
  public int index(Value number) {
    return number.as(text -> index(Quantity.integer(text)));
  }

  public int index(int number) {
    int index = Arrays.binarySearch(ascending, number);
    if (index < 0) {
      int first = ascending[0];
      int last = ascending[count() - 1];
      throw new BadInputException(
          "there is no node "
              + number
              + "; the nodes are "
              + first
              + " to "
              + last
              + (last - first < count() ? "" : ", with gaps"));
    }
    return index;
  }
}
