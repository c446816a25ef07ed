// The exit statuses, and the exception for a problem that has no place in a source file.
// `main` prints its message as one line, unless it is empty, and exits with its status.
#pragma once

#include <stdexcept>
#include <string>

namespace t2c {

constexpr int kDone = 0;
constexpr int kRefused = 1;   // the program is wrong
constexpr int kBadSetup = 2;  // the call, a file or a tool is wrong

struct Failure : std::runtime_error {
  explicit Failure(const std::string& message, int status = kBadSetup)
      : std::runtime_error(message), status(status) {}

  int status;
};

}  // namespace t2c
