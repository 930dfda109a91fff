package org.initio.harness;

import static org.initio.harness.Screen.onEventThread;
import static org.initio.harness.Screen.showing;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import org.jmol.script.T;
import org.jmol.shape.Mesh;
import org.jmol.shape.MeshCollection;
import org.jmol.viewer.JC;
import org.jmol.viewer.Viewer;
import org.openscience.jmol.app.jmolpanel.JmolPanel;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** The desk itself, inside the editor's JVM. */
final class RobotDesk implements Desk {
  private static final int BALLAST_BYTES = 1 << 16;

  private final List<byte[]> ballast = new ArrayList<>();
  private final Robot robot;
  private final Supplier<BundleContext> framework;
  private Frame frame;
  private Viewer viewer;
  private Instant nextCanvasClick = Instant.EPOCH;

  /** Waits until the plugin has joined the first window, unless a test is to start it. */
  RobotDesk() throws AWTException {
    frame = window(0);
    viewer = viewer(frame);
    robot = new Robot();
    if (Boolean.getBoolean("harness.beforePlugin")) {
      framework = this::awaitFramework;
    } else {
      BundleContext found = awaitFramework();
      framework = () -> found;
    }
  }

  private BundleContext awaitFramework() {
    Bundle plugin =
        Wait.forValue(
            "the plugin",
            () ->
                onEventThread(
                    () ->
                        Screen.tree(frame)
                            .flatMap(
                                part -> Stream.ofNullable(FrameworkUtil.getBundle(part.getClass())))
                            .findFirst()));
    return plugin.getBundleContext().getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext();
  }

  @Override
  public void rightClickCanvas() {
    avoidDoubleClick();
    Rectangle spot = new Rectangle(60, 30, 0, 0);
    click(
        onEventThread(() -> Screen.centre((Component) viewer.display, spot)),
        InputEvent.BUTTON3_DOWN_MASK);
  }

  @Override
  public void rightClickAtom(int index) {
    avoidDoubleClick();
    click(onScreen(index), InputEvent.BUTTON3_DOWN_MASK);
  }

  private Point onScreen(int atom) {
    return onEventThread(
        () ->
            Screen.centre(
                (Component) viewer.display, new Rectangle(JmolGeometry.pixel(viewer, atom))));
  }

  @Override
  public void click(String text) {
    click(
        Wait.forValue("the button " + text, () -> onEventThread(() -> Screen.target(frame, text))),
        InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Jmol takes two clicks within 0.7 s for a double click, wherever on the canvas they are. */
  private void avoidDoubleClick() {
    Wait.until("a pause between clicks", () -> Instant.now().isAfter(nextCanvasClick));
    // A busy event thread would delay the click, and so shorten the pause after it.
    onEventThread(frame::isShowing);
    nextCanvasClick = Instant.now().plusMillis(1200);
  }

  private void click(Point point, int button) {
    robot.mouseMove(point.x, point.y);
    robot.mousePress(button);
    robot.mouseRelease(button);
  }

  @Override
  public void closeMenus() {
    EventQueue.invokeLater(MenuSelectionManager.defaultManager()::clearSelectedPath);
    Wait.until("the menus to close", () -> popupItems().isEmpty());
  }

  @Override
  public void clickRow(String name, int row) {
    JTable table = table(name);
    click(
        onEventThread(
            () -> {
              frame.validate();
              return Screen.centre(table, table.getCellRect(row, 0, false));
            }),
        InputEvent.BUTTON1_DOWN_MASK);
  }

  @Override
  public void choose(String name, String entry) {
    JComboBox<?> box = named(name, JComboBox.class);
    onEventThread(
        () -> {
          box.setSelectedIndex(
              IntStream.range(0, box.getItemCount())
                  .filter(i -> entry.equals(box.getItemAt(i).toString()))
                  .findFirst()
                  .orElseThrow());
          return box;
        });
  }

  @Override
  public String chosen(String name) {
    JComboBox<?> box = named(name, JComboBox.class);
    return onEventThread(() -> String.valueOf(box.getSelectedItem()));
  }

  @Override
  public void clickAt(String name, double across, double down) {
    JComponent part = named(name, JComponent.class);
    click(
        onEventThread(
            () -> {
              frame.validate();
              part.paintImmediately(new Rectangle(part.getSize()));
              return Screen.centre(
                  part,
                  new Rectangle(
                      (int) (across * part.getWidth()), (int) (down * part.getHeight()), 0, 0));
            }),
        InputEvent.BUTTON1_DOWN_MASK);
  }

  @Override
  public List<List<Double>> sketchedAtoms() {
    JComponent pad = named("Sketch pad", JComponent.class);
    return onEventThread(() -> SketchedAtoms.on(pad));
  }

  @Override
  public void selectRows(String name, List<Integer> rows) {
    JTable table = table(name);
    onEventThread(
        () -> {
          table.clearSelection();
          rows.forEach(row -> table.addRowSelectionInterval(row, row));
          return table;
        });
  }

  @Override
  public void enter(String name, String text) {
    JTextField field = named(name, JTextField.class);
    onEventThread(
        () -> {
          field.setText(text);
          field.postActionEvent();
          return field;
        });
  }

  @Override
  public void press(int key) {
    robot.keyPress(key);
    robot.keyRelease(key);
  }

  @Override
  public void dragAtom(int index, int right, int down) {
    avoidDoubleClick();
    Point from = onScreen(index);
    robot.mouseMove(from.x, from.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    for (int quarter = 1; quarter <= 4; quarter++) {
      robot.mouseMove(from.x + right * quarter / 4, from.y + down * quarter / 4);
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  @Override
  public List<Float> surfacePoints(String id) {
    return ofSurface(id, (mesh, i) -> JmolGeometry.vertex(mesh, i).stream());
  }

  @Override
  public List<Float> surfaceValues(String id) {
    return ofSurface(id, (mesh, i) -> Stream.of(JmolGeometry.vertexValue(mesh, i)));
  }

  private List<Float> ofSurface(String id, BiFunction<Mesh, Integer, Stream<Float>> numbers) {
    int isosurfaces = JC.shapeTokenIndex(T.getTokFromName("isosurface"));
    return onEventThread(
        () ->
            Stream.ofNullable((MeshCollection) viewer.shm.getShape(isosurfaces))
                .flatMap(shape -> Stream.ofNullable(shape.getMesh(id)))
                .flatMap(
                    mesh ->
                        IntStream.range(0, mesh.vc).boxed().flatMap(i -> numbers.apply(mesh, i)))
                .toList());
  }

  private <C extends Component> C named(String name, Class<C> type) {
    return Wait.forValue(
        name,
        () ->
            onEventThread(
                () ->
                    showing(frame, type).filter(part -> name.equals(part.getName())).findFirst()));
  }

  @Override
  public void pressControl(char letter) {
    int key = KeyEvent.getExtendedKeyCodeForChar(letter);
    robot.keyPress(KeyEvent.VK_CONTROL);
    robot.keyPress(key);
    robot.keyRelease(key);
    robot.keyRelease(KeyEvent.VK_CONTROL);
  }

  @Override
  public double secondsFromClickUntil(String text, String variable) {
    Point point = Wait.forValue(text, () -> onEventThread(() -> Screen.target(frame, text)));
    long start = System.nanoTime();
    click(point, InputEvent.BUTTON1_DOWN_MASK);
    Wait.until(variable, () -> viewer.getPOrNull(variable) != null);
    return (System.nanoTime() - start) * 1e-9;
  }

  @Override
  public List<String> texts() {
    return onEventThread(() -> texts(showing(frame, Component.class)));
  }

  @Override
  public List<String> enabledButtons() {
    return onEventThread(
        () -> texts(Screen.inAnyWindow(Component.class).filter(Screen::isClickable)));
  }

  private static List<String> texts(Stream<Component> components) {
    return components.flatMap(component -> Screen.text(component).stream()).toList();
  }

  @Override
  public List<String> popupItems() {
    return onEventThread(
        () ->
            texts(
                Arrays.stream(MenuSelectionManager.defaultManager().getSelectedPath())
                    .limit(1)
                    .filter(JPopupMenu.class::isInstance)
                    .flatMap(popup -> showing(popup.getComponent(), Component.class))));
  }

  @Override
  public List<List<String>> rows(String name) {
    JTable table = table(name);
    return onEventThread(() -> Screen.cells(table));
  }

  @Override
  public List<Integer> selectedRows(String name) {
    JTable table = table(name);
    return onEventThread(() -> IntStream.of(table.getSelectedRows()).boxed().toList());
  }

  private JTable table(String name) {
    return Wait.forValue(
        "the table " + name,
        () ->
            onEventThread(
                () ->
                    showing(frame, JTable.class)
                        .filter(it -> name.equals(it.getAccessibleContext().getAccessibleName()))
                        .findFirst()));
  }

  @Override
  public void queueScript(String script) {
    onEventThread(() -> viewer.script(script));
  }

  @Override
  public String evaluate(String expression) {
    if (expression.matches("\\w+")) {
      // Jmol's evaluator disturbs a script that is just starting or ending; a look-up does not.
      return Objects.toString(viewer.getPOrNull(expression), "");
    }
    return onEventThread(() -> viewer.evaluateExpressionAsVariable(expression).asString());
  }

  @Override
  public String state() {
    return onEventThread(
        () ->
            viewer.getStateInfo()
                + ((Component) viewer.display).getAccessibleContext().getAccessibleDescription());
  }

  @Override
  public List<Float> coordinates() {
    return onEventThread(
        () ->
            Arrays.stream(viewer.ms.at, 0, viewer.ms.ac)
                .filter(atom -> atom != null && !atom.isDeleted())
                .flatMap(atom -> JmolGeometry.position(atom).stream())
                .toList());
  }

  @Override
  public void chooseFile(String file) {
    JFileChooser chooser =
        Wait.forValue(
            "a file dialog",
            () -> onEventThread(() -> Screen.inAnyWindow(JFileChooser.class).findFirst()));
    EventQueue.invokeLater(
        () -> {
          chooser.setSelectedFile(new File(file));
          chooser.approveSelection();
        });
  }

  @Override
  public void drop(String file) {
    EventQueue.invokeLater(() -> viewer.openFileAsyncSpecial(file, 1));
  }

  @Override
  public void fillHeap(int freeMegabytes) {
    Runtime runtime = Runtime.getRuntime();
    System.gc();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    for (; free > (long) freeMegabytes << 20; free -= BALLAST_BYTES) {
      ballast.add(new byte[BALLAST_BYTES]);
    }
  }

  @Override
  public void releaseHeap() {
    ballast.clear();
  }

  @Override
  public void setBundleActive(String symbolicName, boolean active) {
    Bundle bundle =
        Arrays.stream(framework.get().getBundles())
            .filter(candidate -> symbolicName.equals(candidate.getSymbolicName()))
            .findFirst()
            .orElseThrow();
    try {
      if (active) {
        bundle.start();
      } else {
        bundle.stop();
      }
    } catch (BundleException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public List<String> threadNames() {
    return Thread.getAllStackTraces().keySet().stream().map(Thread::getName).toList();
  }

  @Override
  public void useWindow(int place) {
    frame = window(place);
    viewer = viewer(frame);
  }

  @Override
  public void saveScreenshot(String pngFile) {
    Wait.pause(Duration.ofMillis(700));
    try {
      ImageIO.write(
          robot.createScreenCapture(onEventThread(frame::getBounds)), "png", new File(pngFile));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Frame window(int place) {
    return Wait.forValue("a Jmol window", () -> onEventThread(() -> findWindow(place)));
  }

  private static Optional<Frame> findWindow(int place) {
    return Arrays.stream(Frame.getFrames())
        .filter(frame -> showing(frame, JmolPanel.class).findAny().isPresent())
        .skip(place)
        .findFirst();
  }

  private static Viewer viewer(Frame frame) {
    return onEventThread(() -> showing(frame, JmolPanel.class).findFirst().orElseThrow().vwr);
  }
}
