package org.fedevs.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.fedevs.cosim.internal.fom.ClassKind;
import org.fedevs.cosim.internal.fom.Fom;
import org.fedevs.cosim.internal.fom.FomClass;
import org.fedevs.cosim.internal.fom.FomFiles;
import org.fedevs.cosim.internal.fom.FomWriter;
import org.fedevs.rti.FomModule;
import org.fedevs.rti.Rti;
import org.fedevs.rti.testing.InstalledPortico;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PorticoFomTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "chat-hla4",
        "cpswt-echo-fed",
        "hla-xapi",
        "ivct-helloworld-som",
        "netn4-hla4 rpr2-modules",
        "netn4-merged-with-rpr",
        "restaurant-modules",
        "rpr2-1516-2000",
        "space-fom",
        "student-ships",
        "ucef-gridlabd"
      })
  void porticoKnowsEveryClassAndAttributeOfTheNormalisedCopy(String folders) {
    Fom fom = FomFiles.read(Arrays.stream(folders.split(" ")).map(TestFoms::published).toList());
    try (Rti rti = InstalledPortico.inThisJvm().connect()) {
      FomModule copy = new FomModule("copy.xml", FomWriter.write(fom, "copy"));
      assertThat(rti.create(folders, List.of(copy))).isTrue();
      rti.join(folders, "reader", List.of());
      for (ClassKind kind : ClassKind.values()) {
        for (FomClass type : fom.classes(kind)) {
          if (type.path().matches("(HLA\\w+Root|HLAmanager|Manager|RTIprivate)\\b.*")) {
            continue;
          } else if (kind == ClassKind.OBJECT) {
            rti.publishObject(type.fullName(), type.allMembers().keySet());
          } else {
            rti.publishInteraction(type.fullName());
          }
        }
      }
    }
  }
}
