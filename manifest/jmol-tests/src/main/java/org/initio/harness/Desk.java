package org.initio.harness;

import java.util.List;

/** What a person at the editor can do and see. Mouse and key actions are real X events. */
public interface Desk {
  /** Clicks the right mouse button near the top left of the canvas. */
  void rightClickCanvas();

  /** Clicks the right mouse button on the atom with this index. */
  void rightClickAtom(int index);

  /** Clicks a button, menu, menu item or tab once it is showing and enabled. */
  void click(String text);

  void closeMenus();

  void clickRow(String table, int row);

  /** Clicks in a named part of the panel, at shares of its width and height. */
  void clickAt(String name, double across, double down);

  /** Where each atom of the 2D sketch is, as the shares that {@link #clickAt} takes. */
  List<List<Double>> sketchedAtoms();

  /** Selects several rows, without the mouse. */
  void selectRows(String table, List<Integer> rows);

  /** Puts text in a named field, without the keyboard, and enters it. */
  void enter(String field, String text);

  /** Presses the key with this {@code KeyEvent} code. */
  void press(int key);

  /** Drags from an atom, by so many pixels; with none it is a click. */
  void dragAtom(int index, int right, int down);

  /** The x, y and z of each corner of an isosurface's triangles, in angstrom. */
  List<Float> surfacePoints(String id);

  /** The value by which each of those points is coloured. */
  List<Float> surfaceValues(String id);

  /** Picks an entry of a combo box, without the mouse. */
  void choose(String box, String entry);

  /** The entry that a combo box shows. */
  String chosen(String box);

  /** Presses Ctrl and a letter. */
  void pressControl(char letter);

  /** Clicks, and returns the seconds until a script variable is set. */
  double secondsFromClickUntil(String text, String variable);

  /** The text of each showing button, menu, label and paragraph. */
  List<String> texts();

  /** The text of each showing button and check box that can be clicked, in any window. */
  List<String> enabledButtons();

  /** The entries of the open right-click menu; empty if there is none. */
  List<String> popupItems();

  List<List<String>> rows(String table);

  List<Integer> selectedRows(String table);

  /** Adds to Jmol's script queue, and does not wait. */
  void queueScript(String script);

  String evaluate(String expression);

  /** Jmol's own script for restoring all that it shows, and the words painted on the canvas. */
  String state();

  /** The x, y and z of each undeleted atom. */
  List<Float> coordinates();

  /** Answers the open file dialog, without the mouse. */
  void chooseFile(String file);

  /** Hands Jmol a file in the way that dropping it on the window does. */
  void drop(String file);

  /** Occupies all but so many megabytes of the heap, until {@link #releaseHeap}. */
  void fillHeap(int freeMegabytes);

  void releaseHeap();

  void setBundleActive(String symbolicName, boolean active);

  List<String> threadNames();

  /** Directs what follows at the window that was opened in this place, from zero. */
  void useWindow(int place);

  void saveScreenshot(String pngFile);
}
