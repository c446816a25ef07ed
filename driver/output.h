// Where a command's results go.
#pragma once

#include <string>
#include <vector>

#include "driver/options.h"
#include "support/files.h"
#include "support/sources.h"

namespace t2c {

// The file to write, or "-" for standard output. Throws Failure if it is one of the sources.
std::string choose_output(const Options& options, const Sources& sources);

struct Result {
  std::string_view role;  // for a message: "its header"
  std::string path;
  std::string bytes;
  FileKind kind = FileKind::kData;
};

// Writes all or none. Throws Failure if one would replace a source, or another of them.
void write_results(const std::vector<Result>& results, const Options& options,
                   const Sources& sources);

}  // namespace t2c
