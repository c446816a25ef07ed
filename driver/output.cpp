// Files are compared by identity, so a link or another spelling does not hide an input.
#include "driver/output.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "grammar/c/read.h"
#include "support/failure.h"

namespace t2c {
namespace {

// Some views read no header, so `sources` may lack those that the command names.
std::vector<std::string> named_inputs(const Options& options) {
  std::vector<std::string> paths = options.c.linked;
  paths.push_back(options.events_file);
  if (options.inputs[0] == "-") paths.emplace_back("/dev/stdin");
  for (const std::string& header : options.c.headers) {
    std::ranges::copy(c::places_of_header(header, options.import_folders), back_inserter(paths));
  }
  return paths;
}

void refuse_if_input(const std::string& file, const Options& options, const Sources& sources) {
  auto is_same = [&](const std::string& other) { return same_file(other, file); };
  const bool is_input =
      disk().identify(file) &&
      (sources.find(disk(), file) || std::ranges::any_of(named_inputs(options), is_same));
  if (is_input) throw Failure(fmt::format("cannot write `{}`: it is an input file", file));
}

}  // namespace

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

void write_results(const std::vector<Result>& results, const Options& options,
                   const Sources& sources) {
  std::vector<FileToWrite> files;
  for (const Result& result : results) {
    refuse_if_input(result.path, options, sources);
    for (const Result& earlier : std::span(results).first(files.size())) {
      if (!same_place(earlier.path, result.path)) continue;
      throw Failure(
          fmt::format("`{}` cannot hold both {} and {}", result.path, result.role, earlier.role));
    }
    files.push_back({result.path, result.bytes, result.kind});
  }
  write_files(files);
}

}  // namespace t2c
