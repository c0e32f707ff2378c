package org.backhop.lab.imports;

/** Reads one kind of file, line by line. */
interface Format<T> {
  void line(String text, Place place);

  T finish();

  /** How many waypoints a line has at least, by a quick look. */
  default int glance(String text) {
    return 0;
  }

  default T read(Source source) {
    for (Source.Line line; (line = source.next()) != null; ) {
      line(line.text(), line.place());
    }
    return finish();
  }

  /** The line up to any #, without blanks around it. */
  static String withoutComment(String text) {
    int hash = text.indexOf('#');
    return (hash < 0 ? text : text.substring(0, hash)).strip();
  }
}
