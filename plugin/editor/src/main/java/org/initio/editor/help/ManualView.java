package org.initio.editor.help;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Dictionary;
import java.util.Hashtable;
import java.util.Map;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.Timer;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import org.initio.editor.widgets.Listeners;
import org.initio.editor.widgets.Widgets;

/** Shows one page of the manual, with its links, a list of all pages, and a way back. */
final class ManualView {
  /** A page, and how far down it was scrolled, as a share of its height. */
  private record Place(URI address, double scrolled) {}

  private static final int RESIZE_PAUSE_MILLISECONDS = 200;

  private final Manual manual;
  private final JPanel view = new JPanel(new BorderLayout());
  private final JEditorPane text = new SmoothPane();
  private final JScrollPane scroller = new JScrollPane(text);
  private final JComboBox<Manual.Page> pages;
  private final JButton back = Widgets.small("Back", "The page before (Alt+Left)", this::back);
  private final Deque<Place> earlier = new ArrayDeque<>();
  private Optional<URI> shown = Optional.empty();
  private int widthShown;

  ManualView(Manual manual) {
    this.manual = manual;
    pages = new JComboBox<>(manual.pages().toArray(Manual.Page[]::new));
    pages.setName("Help page");
    pages.setMaximumRowCount(20);
    pages.addActionListener(
        event -> {
          URI picked = pages.getItemAt(pages.getSelectedIndex()).address();
          if (!shown.equals(Optional.of(picked))) {
            go(picked);
          }
        });
    text.setName("Help text");
    text.setEditable(false);
    text.setEditorKit(new HTMLEditorKit());
    text.setBackground(Widgets.PAPER);
    text.addHyperlinkListener(this::follow);
    text.addPropertyChangeListener("UI", event -> EventQueue.invokeLater(this::showAgain));
    scroller.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS);
    Timer resized = new Timer(RESIZE_PAUSE_MILLISECONDS, event -> fitPictures());
    resized.setRepeats(false);
    Listeners.onResize(scroller, resized::restart);
    view.add(Widgets.padded(Widgets.row(back, pages)), BorderLayout.NORTH);
    view.add(scroller);
    Listeners.onKey(view, KeyEvent.VK_LEFT, InputEvent.ALT_DOWN_MASK, this::back);
  }

  JComponent component() {
    return view;
  }

  /** The address may end in the anchor of a heading. */
  void go(URI address) {
    URI page = URI.create(address.getPath());
    if (address.getFragment() != null || !shown.equals(Optional.of(page))) {
      here().ifPresent(earlier::push);
      show(new Place(page, 0));
      Optional.ofNullable(address.getFragment()).ifPresent(this::scrollToHeading);
    }
    text.requestFocusInWindow();
  }

  private void follow(HyperlinkEvent event) {
    if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
      shown
          .map(page -> page.resolve(event.getDescription()))
          .filter(manual::has)
          .ifPresent(this::go);
    }
  }

  private void back() {
    Optional.ofNullable(earlier.poll()).ifPresent(this::show);
  }

  private void fitPictures() {
    if (scroller.getViewport().getWidth() != widthShown) {
      showAgain();
    }
  }

  private void showAgain() {
    here().ifPresent(this::show);
  }

  private Optional<Place> here() {
    double top = scroller.getViewport().getViewPosition().y;
    return shown.map(page -> new Place(page, top / Math.max(1, text.getHeight())));
  }

  // Swing looks for pictures in a Dictionary of URLs. These name no host, so none is looked up.
  @SuppressWarnings({"JdkObsolete", "URLEqualsHashCode"})
  private void show(Place place) {
    shown = Optional.of(place.address());
    widthShown = scroller.getViewport().getWidth();
    Dictionary<URL, BufferedImage> pictures = new Hashtable<>();
    String html = manual.html(place.address(), (file, tag) -> fit(file, tag, pictures));
    HTMLDocument document = (HTMLDocument) text.getEditorKit().createDefaultDocument();
    document.putProperty("imageCache", pictures);
    document.getStyleSheet().addRule(style());
    ((DefaultCaret) text.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    text.setDocument(document);
    text.setText("<html><body>" + html + "</body></html>");
    manual.pages().stream()
        .filter(page -> page.address().equals(place.address()))
        .forEach(pages::setSelectedItem);
    back.setEnabled(!earlier.isEmpty());
    // The text knows its height only once it has its width.
    text.setSize(widthShown, Short.MAX_VALUE);
    text.setSize(widthShown, text.getPreferredSize().height);
    scroller.validate();
    scrollTo(place.scrolled() * text.getHeight());
  }

  /** Makes a picture no wider than the window. Swing finds it under a name, and reads no file. */
  private void fit(URI file, Map<String, String> tag, Dictionary<URL, BufferedImage> pictures) {
    BufferedImage picture = manual.picture(file);
    URI name = URI.create("file:/" + file.getPath());
    try {
      pictures.put(name.toURL(), picture);
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
    int width = Math.min(picture.getWidth(), Math.max(100, widthShown - 6 * Widgets.GAP));
    tag.put("src", name.toString());
    tag.put("width", Integer.toString(width));
    tag.put("height", Integer.toString(picture.getHeight() * width / picture.getWidth()));
  }

  private void scrollToHeading(String anchor) {
    try {
      var heading = ((HTMLDocument) text.getDocument()).getElement(anchor);
      if (heading != null) {
        scrollTo(text.modelToView2D(heading.getStartOffset()).getY() - Widgets.GAP);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void scrollTo(double y) {
    int lowest = text.getHeight() - scroller.getViewport().getHeight();
    scroller.getViewport().setViewPosition(new Point(0, (int) Math.max(0, Math.min(y, lowest))));
  }

  private static String style() {
    int size = Widgets.plainFont().getSize() + 1;
    return """
        body { font-family: "%s"; font-size: %dpt; color: %s; margin: 8px }
        h1 { font-size: %dpt } h2 { font-size: %dpt; margin-top: 14px; margin-bottom: 2px }
        p { margin-top: 7px } a { color: %s }
        code, pre { font-family: Monospaced; font-size: %dpt }
        pre { background-color: %s; padding: 4px; margin-top: 7px }
        table { margin-top: 7px } th { background-color: %s }
        td { border-bottom: 1px solid %s }
        """
        .formatted(
            Widgets.plainFont().getFamily(),
            size,
            hex(Widgets.TEXT),
            size * 8 / 5,
            size * 5 / 4,
            hex(Widgets.ACCENT),
            size - 1,
            hex(Widgets.GRID),
            hex(Widgets.GRID),
            hex(Widgets.GRID));
  }

  private static String hex(Color colour) {
    return "#%06x".formatted(colour.getRGB() & 0xFFFFFF);
  }

  /** Scales pictures smoothly, so that the text in them can still be read. */
  private static final class SmoothPane extends JEditorPane {
    private static final long serialVersionUID = 1;

    @Override
    protected void paintComponent(Graphics pen) {
      ((Graphics2D) pen)
          .setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
      super.paintComponent(pen);
    }
  }
}
