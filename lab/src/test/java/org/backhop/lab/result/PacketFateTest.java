package org.backhop.lab.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.backhop.contract.run.Fate;
import org.backhop.contract.v1.Drop;
import org.junit.jupiter.api.Test;

class PacketFateTest {
  @Test
  void theFatesAreThoseThatARunnerCanName() {
    Set<String> noLosses = Set.of(Drop.Reason.DUPLICATE.name(), Drop.Reason.SPARE_COPY.name());
    assertThat(Arrays.stream(PacketFate.values()).map(PacketFate::name))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Fate.Undropped.getDescriptor(), Drop.Reason.getDescriptor())
                .flatMap(names -> names.getValues().stream())
                .map(EnumValueDescriptor::getName)
                .filter(name -> !noLosses.contains(name))
                .toList());
  }

  @Test
  void eachHasAColourOfItsOwn() {
    assertThat(Arrays.stream(PacketFate.values()).map(PacketFate::colour)).doesNotHaveDuplicates();
  }
}
