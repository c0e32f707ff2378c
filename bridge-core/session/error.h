#ifndef BACKHOP_SESSION_ERROR_H
#define BACKHOP_SESSION_ERROR_H

#include <stdexcept>
#include <string>

namespace backhop {

/** Ends a simulation. Its message is complete and fit to show. */
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& message) : std::runtime_error(message) {}
  /** The status that the process should exit with. */
  virtual int ExitStatus() const { return 1; }
};

/** The user's mistake, such as an unknown protocol. */
class BadInput : public Error {
 public:
  using Error::Error;
  int ExitStatus() const override { return 2; }
};

/**
 * Prints the error and ends the process, from any thread. Static destructors do not run: the
 * simulator may be in the middle of an event.
 */
[[noreturn]] void ExitWith(const Error& error);

}  // namespace backhop

#endif  // BACKHOP_SESSION_ERROR_H
