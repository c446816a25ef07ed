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

enum class MessageForm : uint8_t { kText, kJson };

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
  bool writes_dependencies = false;
  std::string dependency_file;  // empty for one beside the output
  MessageForm messages = MessageForm::kText;
};

// False if there is no more to do, as after --help. Throws Failure for a wrong call, and even then
// `options.messages` says how to report it.
bool read_options(int count, char** words, const Language& language, Options& options);

}  // namespace t2c
