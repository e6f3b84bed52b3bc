package org.fedevs.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fedevs.error.BadInputException;
import org.fedevs.model.Atomic;
import org.fedevs.model.Coupled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelSourcesTest {
  private final ModelSources sources = new ModelSources(getClass().getClassLoader());
  @TempDir Path folder;

  static final class Empty extends Coupled {}

  static final class NeedsANumber extends Coupled {
    NeedsANumber(int unused) {}
  }

  @Test
  void theRootOfAJavaFileIsItsFirstCoupledModel() throws IOException {
    Path tree = Files.createDirectories(folder.resolve("my models/shop"));
    Files.writeString(
        tree.resolve("Stock.java"), "package shop; class Stock { static int n = 6; }");
    Files.writeString(
        tree.resolve("Any.java"),
        """
        package shop;
        import org.fedevs.model.*;
        final class Till extends Atomic {}
        final class Shop extends Coupled {
          record Settings(@org.fedevs.source.Param("2") int tills) {}
          Shop(Settings s) {
            add("till", Stock.n / s.tills(), i -> new Till());
          }
        }
        final class Annex extends Coupled {}
        """);
    String file = "my models/shop/Any.java";
    ModelSource shop = sources.open(file, folder);

    assertThat(shop.name()).isEqualTo("Shop");
    assertThat(shop.parameters()).extracting(Parameter::name).containsExactly("tills");
    assertThat(shop.create(Map.of())).isNotSameAs(shop.create(Map.of()));
    assertThatThrownBy(() -> shop.create(Map.of("tills", "0")))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(tree.resolve("Any.java") + ":7: building Shop failed")
        .hasMessageContaining("by zero");
    assertThat(sources.open(file + "#Annex", folder).name()).isEqualTo("Annex");
    assertThat(sources.openComponent(file + "#Till", folder).create(Map.of()))
        .isInstanceOf(Atomic.class);
    assertRefused(file + "#Till", "is an atomic model");
    assertRefused(file + "#Anex", "did you mean 'Annex'?");
  }

  @Test
  void aClassIsFoundByItsName() {
    assertThat(ModelSources.open(Empty.class.getCanonicalName()).create(Map.of()))
        .isInstanceOf(Empty.class);
    assertRefused(NeedsANumber.class.getName(), "takes nothing, or one record");
    assertRefused("java.lang.String", "is not a model");
  }

  @Test
  void unknownTargetsSayWhatIsWrong() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "");
    assertRefused("notes.txt", "is not a model; a target is");
    assertRefused("note.txt", "no such file; did you mean 'notes.txt'?");
    assertRefused("Absent.java", "Absent.java: no such file");
    assertRefused("com.example.Absent", "unknown target 'com.example.Absent'");
    assertRefused("", "the target is empty");
  }

  private void assertRefused(String target, String words) {
    assertThatThrownBy(() -> sources.open(target, folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }
}
