#ifndef BACKHOP_SESSION_RECORDER_H
#define BACKHOP_SESSION_RECORDER_H

#include <fstream>
#include <string>

namespace backhop {

/**
 * Writes what `backhop replay` reads: a line with the format's version, then each request and
 * response after its length as a varint.
 */
class Recorder {
 public:
  explicit Recorder(const std::string& path);

  /** Flushes at once, so that the request on which a protocol hangs or crashes is in the file. */
  void Write(const std::string& message);

 private:
  void Flush();

  std::string m_path;
  std::ofstream m_file;
};

}  // namespace backhop

#endif  // BACKHOP_SESSION_RECORDER_H
