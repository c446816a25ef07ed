// The prefix goes into the C as it is, so it must be a name, and not the runtime's own.
#include "driver/library.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "support/failure.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

bool is_part_of_name(unsigned char byte) {
  return byte < 128 && (std::isalnum(byte) || byte == '_');
}

bool is_good_prefix(const std::string& prefix) {
  const std::string start = prefix.substr(0, prefix.find('_'));
  return std::ranges::all_of(prefix, is_part_of_name) && !start.empty() &&
         !std::isdigit(static_cast<unsigned char>(start[0])) && start != "rt" && start != "RT" &&
         prefix != "tool2c";
}

std::string default_prefix(const std::string& input) {
  std::string prefix = fs::path(input).stem();
  std::ranges::replace_if(prefix, std::not_fn(is_part_of_name), '_');
  return is_good_prefix(prefix) ? prefix : "program";
}

void drop_repeats(std::vector<std::string>& names) {
  std::vector<std::string> kept;
  for (const std::string& name : names) {
    if (std::ranges::count(kept, name) == 0) kept.push_back(name);
  }
  names = kept;
}

}  // namespace

void settle_library(Options& options) {
  std::string& prefix = options.settings.prefix;
  drop_repeats(options.exports);
  if (options.exports.empty()) {
    if (!options.header.empty()) throw Failure("--header needs --export");
    if (prefix.empty()) return;
    if (!options.settings.freestanding) throw Failure("--prefix needs --export or --target");
  }
  if (options.action == Action::kBuild || options.action == Action::kRun) {
    throw Failure(
        "--export and --prefix print C for another program to link, so they cannot be used with "
        "--build or --run");
  }
  if (options.settings.external_runtime) {
    throw Failure("a library has a runtime of its own, so it cannot use --runtime=external");
  }
  if (prefix.empty()) prefix = default_prefix(options.inputs[0]);
  if (!is_good_prefix(prefix)) {
    throw Failure(
        fmt::format("--prefix takes a name of C that starts with a letter, and is not `rt` or "
                    "`tool2c`; `{}` will not do",
                    prefix));
  }
}

}  // namespace t2c
