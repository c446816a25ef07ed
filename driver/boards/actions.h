// What the command line can do with a program for a real board.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cgen/analysis/context.h"
#include "driver/options.h"
#include "driver/output.h"

namespace t2c {

// Adds the ELF file and, beside it, the image that one flashes. Gives a report on the memory used.
std::string build_firmware(std::string_view code, const core::Context& context,
                           const Options& options, const std::string& output,
                           std::vector<Result>& results);

// Boots the program in the board's simulator or emulator, and returns its exit status.
int run_firmware(std::string_view code, const core::Context& context, const Options& options);

// Builds the program and puts it on the board. Then it monitors, if that was asked for.
int flash_firmware(std::string_view code, const core::Context& context, const Options& options);

}  // namespace t2c
