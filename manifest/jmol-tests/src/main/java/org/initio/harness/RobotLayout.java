package org.initio.harness;

import static org.initio.harness.Screen.onEventThread;

import java.awt.AWTException;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLDocument;
import org.openscience.jmol.app.jmolpanel.JmolPanel;

/** The layout itself, inside the editor's JVM. */
final class RobotLayout implements Layout {
  private final Robot robot = new Robot();

  RobotLayout() throws AWTException {}

  @Override
  public void resizeWindow(int width, int height) {
    onEventThread(
        () -> {
          Window window = window();
          window.setBounds(0, 0, width, height);
          window.validate();
          return window;
        });
  }

  @Override
  public Rectangle visibleBounds(String nameOrText) {
    JComponent part = find(nameOrText);
    return onEventThread(
        () -> {
          SwingUtilities.getWindowAncestor(part).validate();
          Rectangle visible = part.getVisibleRect();
          visible.translate(part.getLocationOnScreen().x, part.getLocationOnScreen().y);
          return visible;
        });
  }

  @Override
  public void drag(String name, int right) {
    drag(visibleBounds(name), right);
  }

  private void drag(Rectangle from, int right) {
    Point middle = new Point((int) from.getCenterX(), (int) from.getCenterY());
    robot.mouseMove(middle.x, middle.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    for (int quarter = 1; quarter <= 4; quarter++) {
      robot.mouseMove(middle.x + right * quarter / 4, middle.y);
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  @Override
  public List<String> pages() {
    JComponent tabs = find("Pages");
    return onEventThread(
        () -> Screen.showing(tabs, AbstractButton.class).map(AbstractButton::getText).toList());
  }

  @Override
  public void clickLink(String text) {
    JEditorPane pane = (JEditorPane) find("Help text");
    drag(onEventThread(() -> revealLink(pane, text)), 0);
  }

  private static Rectangle revealLink(JEditorPane pane, String text) {
    try {
      var links = ((HTMLDocument) pane.getDocument()).getIterator(HTML.Tag.A);
      for (; links.isValid(); links.next()) {
        int start = links.getStartOffset();
        if (pane.getText(start, links.getEndOffset() - start).equals(text)) {
          Rectangle place = pane.modelToView2D(start + 1).getBounds();
          pane.scrollRectToVisible(place);
          return new Rectangle(Screen.centre(pane, place));
        }
      }
      throw new IllegalArgumentException("The page has no link " + text);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public String look() {
    return onEventThread(() -> UIManager.getLookAndFeel().getName());
  }

  @Override
  public void savePicture(String pngFile) {
    Wait.pause(Duration.ofMillis(500));
    robot.waitForIdle();
    List<Image> sizes =
        robot
            .createMultiResolutionScreenCapture(onEventThread(() -> window().getBounds()))
            .getResolutionVariants();
    try {
      ImageIO.write((BufferedImage) sizes.get(sizes.size() - 1), "png", new File(pngFile));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Window window() {
    return SwingUtilities.getWindowAncestor(
        Screen.inAnyWindow(JmolPanel.class).findFirst().orElseThrow());
  }

  private static JComponent find(String nameOrText) {
    return Wait.forValue(
        nameOrText,
        () ->
            onEventThread(
                () ->
                    Screen.showing(window(), JComponent.class)
                        .filter(part -> nameOrText.equals(part.getName()))
                        .findFirst()
                        .or(
                            () ->
                                Screen.showing(window(), AbstractButton.class)
                                    .filter(button -> nameOrText.equals(button.getText()))
                                    .findFirst())));
  }
}
