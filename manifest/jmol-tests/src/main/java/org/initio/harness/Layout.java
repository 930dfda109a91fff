package org.initio.harness;

import java.awt.Rectangle;
import java.util.List;

/**
 * Where things are in the editor's first window, and how they look. Sizes are in Swing's pixels.
 */
public interface Layout {
  void resizeWindow(int width, int height);

  /** On the screen: the part in view of the component with this name, or of the button. */
  Rectangle visibleBounds(String nameOrText);

  /** With the mouse, from the middle of a named component. */
  void drag(String name, int right);

  /** The titles of the panel's pages. */
  List<String> pages();

  /** Clicks the first link of the help page that has this text, with the mouse. */
  void clickLink(String text);

  /** The name of the look and feel. */
  String look();

  /** Saves all of the window at the resolution of the screen. */
  void savePicture(String pngFile);
}
