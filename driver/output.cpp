// Files are compared by identity, so a link or another spelling does not hide an input.
#include "driver/output.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "support/failure.h"
#include "support/files.h"

namespace t2c {

// An executable is named after its source file, in the current folder.
std::string choose_output(const Options& options, const Sources& sources) {
  std::string output = options.output;
  if (output.empty() && options.action == Action::kBuild) {
    std::filesystem::path input = options.inputs[0];
    output = input.has_extension() ? ("." / input.stem()).string() : "a.out";
    if (options.makes_firmware()) output += ".elf";
  }
  if (output.empty() || output == "-") return "-";
  refuse_if_input(output, options, sources);
  return output;
}

void refuse_if_input(const std::string& file, const Options& options, const Sources& sources) {
  auto is_same = [&](const std::string& other) { return same_file(other, file); };
  bool is_input = std::filesystem::is_regular_file(file) &&
                  (sources.find(disk(), file) || is_same(options.events_file) ||
                   std::ranges::any_of(options.c.linked, is_same) ||
                   (options.inputs[0] == "-" && same_file("/dev/stdin", file)));
  if (is_input) throw Failure(fmt::format("cannot write `{}`: it is an input file", file));
}

}  // namespace t2c
