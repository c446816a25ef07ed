// The command line, which the four compilers share.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cgen/settings.h"
#include "driver/boards/board.h"

namespace t2c {

struct Language;

enum class Action : uint8_t { kPrintC, kCheck, kBuild, kRun, kShow };

// What kShow shows. The views from kTree on need the checker.
enum class View : uint8_t {
  kTokens,
  kTrace,
  kBisonTrace,
  kFormat,
  kTree,
  kJsonTree,
  kDotTree,
  kExplorer,
};

struct Options {
  Action action = Action::kPrintC;
  View view = View::kTokens;
  std::vector<std::string> inputs;
  std::string output;  // empty for the action's default
  std::vector<std::string> import_folders;
  std::string standard;
  Settings settings;
  std::optional<Board> board;
  bool collector_was_named = false;
};

// Nothing if there is no more to do, as after --help. Throws Failure for a wrong call.
std::optional<Options> read_options(int count, char** words, const Language& language);

}  // namespace t2c
