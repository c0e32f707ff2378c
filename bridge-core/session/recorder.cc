#include "session/recorder.h"

#include <google/protobuf/io/coded_stream.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "session/error.h"

namespace backhop {

Recorder::Recorder(const std::string& path) : m_path(path), m_file(path, std::ios::binary) {
  if (!m_file) {
    throw BadInput("cannot create the recording " + path + ": " + std::strerror(errno));
  }
  m_file << "backhop-recording 1\n";
  Flush();
}

void Recorder::Write(const std::string& message) {
  std::array<uint8_t, 10> length{};
  const uint8_t* end =
      google::protobuf::io::CodedOutputStream::WriteVarint64ToArray(message.size(), length.data());
  m_file.write(reinterpret_cast<const char*>(length.data()), end - length.data());
  m_file << message;
  Flush();
}

void Recorder::Flush() {
  if (!m_file.flush()) {
    throw Error("cannot write the recording " + m_path + ": " + std::strerror(errno));
  }
}

}  // namespace backhop
