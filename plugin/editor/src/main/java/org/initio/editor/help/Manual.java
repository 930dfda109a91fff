package org.initio.editor.help;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** The README and the pages of docs, as HTML. An address is a path from the top of the project. */
final class Manual {
  record Page(URI address, String title) {
    /** Such as "guide". */
    String name() {
      return address.getPath().replaceAll(".*/|\\.md$", "");
    }

    @Override
    public String toString() {
      return title;
    }
  }

  private static final URI README = URI.create("README.md");
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());

  /** Pixels for each unit of a vector drawing, which keeps it sharp on a HiDPI screen. */
  private static final int VECTOR_SCALE = 2;

  private final Function<String, Optional<URL>> files;
  private final List<Page> pages;

  Manual(Function<String, Optional<URL>> files) {
    this.files = files;
    pages =
        Stream.concat(Stream.of(README), links(README).stream().filter(this::has))
            .map(link -> URI.create(link.getPath()))
            .distinct()
            .map(address -> new Page(address, title(address)))
            .toList();
  }

  /** The build copies the files into this package. */
  static Manual ofBundle() {
    return new Manual(path -> Optional.ofNullable(Manual.class.getResource(path)));
  }

  /** The README, and the pages that it links to. */
  List<Page> pages() {
    return pages;
  }

  /** Whether the address is that of a page of the manual. */
  boolean has(URI address) {
    return !address.isAbsolute()
        && address.getPath().endsWith(".md")
        && files.apply(address.getPath()).isPresent();
  }

  /** Where a page's links lead. */
  List<URI> links(URI page) {
    List<URI> found = new ArrayList<>();
    parse(page)
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(Link link) {
                found.add(page.resolve(link.getDestination()));
              }
            });
    return found;
  }

  /** The listener gets each picture, and may change the attributes of its tag. */
  String html(URI page, BiConsumer<URI, Map<String, String>> pictures) {
    return HtmlRenderer.builder()
        .extensions(EXTENSIONS)
        .escapeHtml(true)
        .attributeProviderFactory(
            context ->
                (node, tag, attributes) -> {
                  switch (tag) {
                    case "img" -> pictures.accept(page.resolve(attributes.get("src")), attributes);
                    case "table" -> attributes.put("cellspacing", "0");
                    case "td", "th" -> {
                      attributes.put("valign", "top");
                      attributes.putIfAbsent("align", "left");
                    }
                    default -> {}
                  }
                })
        .build()
        .render(parse(page));
  }

  BufferedImage picture(URI address) {
    URL file = file(address);
    try (InputStream in = file.openStream()) {
      return address.getPath().endsWith(".svg")
          ? painted(
              Objects.requireNonNull(new SVGLoader().load(in, null, LoaderContext.createDefault())))
          : Objects.requireNonNull(ImageIO.read(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BufferedImage painted(SVGDocument drawing) {
    int width = Math.round(VECTOR_SCALE * drawing.size().width);
    int height = Math.round(VECTOR_SCALE * drawing.size().height);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, width, height);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.scale(VECTOR_SCALE, VECTOR_SCALE);
    drawing.render(null, pen);
    pen.dispose();
    return image;
  }

  private String title(URI page) {
    return TextContentRenderer.builder().build().render(parse(page).getFirstChild()).strip();
  }

  private Node parse(URI page) {
    try (InputStream in = file(page).openStream()) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Parser.builder().extensions(EXTENSIONS).build().parse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private URL file(URI address) {
    return files
        .apply(address.getPath())
        .orElseThrow(() -> new IllegalStateException("The manual lacks " + address));
  }
}
