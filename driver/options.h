// The command line, which the four compilers share.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cgen/pipeline/run.h"
#include "cgen/settings.h"
#include "compiler/request.h"
#include "driver/boards/board.h"
#include "driver/boards/inputs.h"
#include "driver/c_files.h"

namespace t2c {

enum class Action : uint8_t { kPrintC, kCheck, kBuild, kRun, kFlash, kMonitor, kShow, kServe };

// What kShow shows.
enum class View : uint8_t {
  kTokens,
  kLexerRules,
  kTrace,
  kBisonTrace,
  kFormat,
  kTree,
  kJsonTree,
  kDotTree,
  kExplorer,
  kCore,
};

enum class MessageForm : uint8_t { kText, kJson };

struct Options {
  explicit Options(const Language& language) : language(language) {}

  const Language& language;
  Action action = Action::kPrintC;
  View view = View::kTokens;
  std::vector<std::string> inputs;
  std::string output;                       // empty for the action's default
  std::vector<std::string> import_folders;  // and where headers are
  CFiles c;
  std::string standard;
  std::vector<std::string> exports;
  std::string header;  // to write, for a library
  Settings settings;
  core::Watch watch;
  std::optional<Board> board;
  std::string events_file;
  Events events;                   // of a simulated board, from that file
  std::vector<std::string> ports;  // of a real one
  bool monitors = false;
  bool collector_was_named = false;
  bool runtime_was_named = false;
  bool runtime_is_guessed = false;  // see build.h
  std::string called_as = {};       // the first word of the command
  bool writes_dependencies = false;
  std::string dependency_file;  // empty for one beside the output
  MessageForm messages = MessageForm::kText;

  bool makes_firmware() const { return board && !board->is_virtual(); }
  Request request(Request::Goal goal = Request::kMeaning) const;
};

// False if there is no more to do, as after --help. Throws Failure for a wrong call, and even then
// `options.messages` says how to report it.
bool read_options(int count, char** words, Options& options);

}  // namespace t2c
