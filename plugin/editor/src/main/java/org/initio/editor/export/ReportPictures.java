package org.initio.editor.export;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.initio.editor.panel.Feature;
import org.initio.editor.panel.Registry;
import org.initio.editor.script.Words;
import org.initio.editor.session.Command;
import org.initio.editor.session.Session;
import org.initio.engine.context.BadInputException;
import org.initio.plugin.files.TextFiles;

/** Pictures of the canvas for a report, in a file or on the clipboard. */
public record ReportPictures(Session session) implements Feature {
  /** The background is clear, or else white. */
  record SavePicture(Path file, boolean clear) implements Command {}

  record CopyPicture() implements Command {}

  private static final int DOTS_PER_INCH = 300;

  /** Seven inches, the width of a page's text. */
  private static final int LONG_SIDE = 7 * DOTS_PER_INCH;

  @Override
  public void register(Registry registry) {
    registry.handle(SavePicture.class, this::save);
    registry.handleAtOnce(CopyPicture.class, command -> copy());
    registry.call("save-picture", ReportPictures::parse);
    registry.call("copy-picture", words -> new CopyPicture());
    registry.view(PictureControls::addToMenus);
  }

  private static Command parse(List<String> words) {
    if (words.isEmpty() || words.size() > 2 || !words.get(0).matches("(?is).*\\.png")) {
      throw new BadInputException(
          "Name a PNG file, and white or clear, as in \"initio:save-picture water.png clear\".");
    }
    boolean clear =
        words.size() == 2
            && Words.choice(words.get(1), List.of(false, true), it -> it ? "clear" : "white");
    return new SavePicture(TextFiles.path(words.get(0)), clear);
  }

  private void save(SavePicture command, CompletableFuture<Void> done) {
    TextFiles.requireWritable(command.file());
    BufferedImage picture = take(command.clear());
    session.inBackground(
        done,
        context -> {
          TextFiles.write(command.file(), out -> Png.write(picture, DOTS_PER_INCH, out));
          return command.file();
        },
        written -> {
          session.inform("Saved " + written.getFileName() + ".");
          done.complete(null);
        });
  }

  private void copy() {
    PictureControls.copyToClipboard(take(false));
    session.inform("The picture is on the clipboard.");
  }

  private BufferedImage take(boolean clear) {
    if (session.canvas().frameCount() <= 1) {
      // Refuses an empty canvas.
      session.canvas().read();
    }
    return session.display().canvas().picture(LONG_SIDE, clear);
  }
}
