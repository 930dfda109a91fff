package org.initio.editor.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Help can show all of docs as it stands. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("initio.root"));

  private final Manual manual = new Manual(ManualTest::file);

  @Test
  void everyPageOfDocsIsListed() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      assertThat(manual.pages())
          .map(page -> page.name() + ".md")
          .containsAll(
              files
                  .map(it -> it.getFileName().toString())
                  .filter(it -> it.endsWith(".md"))
                  .toList());
    }
  }

  @Test
  void everyLinkLeadsToAPageAndAHeadingOfTheManual() {
    for (Manual.Page page : manual.pages()) {
      for (URI link : manual.links(page.address())) {
        assertThat(manual.has(link)).as("%s in %s", link, page.address()).isTrue();
        if (link.getFragment() != null) {
          assertThat(
                  manual.html(link, (file, tag) -> {}).contains("id=\"" + link.getFragment() + '"'))
              .as("%s in %s", link, page.address())
              .isTrue();
        }
      }
    }
  }

  @Test
  void everyPictureIsRead() {
    List<URI> pictures = new ArrayList<>();
    manual.pages().forEach(page -> manual.html(page.address(), (file, tag) -> pictures.add(file)));

    assertThat(pictures)
        .anyMatch(file -> file.getPath().endsWith(".svg"))
        .allSatisfy(file -> assertThat(manual.picture(file).getWidth()).isGreaterThan(100));
  }

  private static Optional<URL> file(String path) {
    Path file = ROOT.resolve(path);
    try {
      return Files.exists(file) ? Optional.of(file.toUri().toURL()) : Optional.empty();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
