// Calling other programs, without a shell, and cleaning up when the user presses Ctrl-C.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace t2c {

using Command = std::vector<std::string>;

// Splits a variable such as $CC into words. Quotes and backslashes work as in a shell.
Command split_words(std::string_view text);

// The path that running `program` would use, or nothing.
std::string find_program(const std::string& program);

inline bool is_installed(const std::string& program) { return !find_program(program).empty(); }

// The file of this program, behind any links. Empty if it cannot be found.
std::filesystem::path own_path(const std::string& called_as);

// Owns an open file's number.
struct Descriptor {
  explicit Descriptor(int number = -1) : number(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  void close();

  int number;
};

// A child inherits an end only as one of its Streams.
struct Pipe {
  Pipe();

  Descriptor reading, writing;
};

// The descriptors that a child gets in place of ours.
struct Streams {
  int input = 0;
  int output = 1;
  int errors = 2;
};

// Throws Failure if the program cannot be started.
pid_t start_process(const Command& command, Streams streams = {});

// Gives the exit status, or 128 plus the signal that ended the child, which `signal` then gets.
int wait_for_process(pid_t child, int* signal = nullptr);

// Kills a child that may never end by itself, and waits for it.
void end_process(pid_t child);

inline int run_process(const Command& command, Streams streams = {}) {
  return wait_for_process(start_process(command, streams));
}

struct Captured {
  int status;
  std::string text;  // standard output and standard error together
};

// Runs a program with no input.
Captured capture_process(const Command& command);

// While a guard lives, a signal that would end us is put off: it is passed on to the latest
// child, and waiting for that child throws Interrupted. The signal takes effect when the last
// guard is destroyed, after the destructors on the way have cleaned up.
class InterruptGuard {
 public:
  InterruptGuard();
  InterruptGuard(const InterruptGuard&) = delete;
  InterruptGuard& operator=(const InterruptGuard&) = delete;
  ~InterruptGuard();

  static bool interrupted();
};

struct Interrupted {};

// A new folder for temporary files, removed with all that is in it.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  std::string path(std::string_view name) const { return folder_ + "/" + std::string(name); }

 private:
  InterruptGuard guard_;
  std::string folder_;
};

}  // namespace t2c
