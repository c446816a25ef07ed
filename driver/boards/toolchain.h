// A board's cross compiler and its companions, at work in a scratch folder.
#pragma once

#include <string>

#include "driver/boards/board.h"

namespace t2c {

class Toolchain {
 public:
  // Unpacks the board's files. Throws a Failure that says what to install.
  Toolchain(const Board& board, Command flags);

  const ScratchFolder& scratch() const { return scratch_; }
  std::string port_file(std::string_view name) const;

  // These give what the tool printed. If it fails, they show that and throw Failure.
  std::string call(const std::string& tool, const Command& arguments) const;
  void call_compiler(const Command& arguments);

  // These say nothing if it fails.
  Captured attempt(const std::string& tool, const Command& arguments) const;
  bool attempt_compiler(const Command& arguments) const;

  // All that the compiler has said, each thing once.
  const std::string& warnings() const { return warnings_; }

 private:
  Command with_flags(const Command& arguments) const;

  const Board& board_;
  Command flags_;
  ScratchFolder scratch_;
  std::string warnings_;
};

}  // namespace t2c
