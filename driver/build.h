// Building the C for this machine, with $CC and $CFLAGS, and running the result.
#pragma once

#include <string>
#include <string_view>

#include "driver/options.h"

namespace t2c {

// Takes the collector that was there when we were built, and for --run the runtime library, if they
// still seem to be. That starts no process. Building then throws WrongGuess if it fails, silently.
bool guess_runtime_for_host(Options& options);
struct WrongGuess {};

// Settles what the C is to be printed for: Boehm's collector if none was named and the C compiler
// can find it, and under -g a runtime that is compiled apart.
void choose_runtime_for_host(Options& options);

// Returns the bytes of the executable.
std::string build(std::string_view code, const Options& options);

// Returns the program's exit status.
int build_and_run(std::string_view code, const Options& options);

}  // namespace t2c
