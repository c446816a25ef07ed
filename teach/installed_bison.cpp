// Bison runs in a scratch folder, on a copy of the grammar, so that the parser and headers it
// writes never land on the student's own.
#include "teach/installed_bison.h"

#include <fmt/format.h>

#include <cstdlib>
#include <filesystem>

#include "support/failure.h"
#include "support/files.h"
#include "support/process.h"

namespace t2c::teach {
namespace {

Command bison_command() {
  const char* chosen = std::getenv("BISON");
  Command command = split_words(chosen ? chosen : "");
  if (command.empty()) command = {"bison"};
  if (!is_installed(command[0])) {
    throw Failure(fmt::format("cannot find `{}`: install Bison 3.8, or set BISON", command[0]));
  }
  if (command[0].find('/') != std::string::npos) command[0] = std::filesystem::absolute(command[0]);
  return command;
}

}  // namespace

BisonOutput run_installed_bison(const std::vector<std::string>& arguments,
                                const std::string& grammar) {
  const ScratchFolder folder;
  write_file(folder.path(kBisonGrammarFile), grammar);
  Command command = {"sh", "-c", "cd \"$0\" && exec \"$@\"", folder.path("")};
  for (const Command& part : {bison_command(), arguments}) {
    command.insert(command.end(), part.begin(), part.end());
  }
  const std::string messages = capture_process(command).text;
  const std::string report = folder.path(kBisonReportFile);
  return {messages, std::filesystem::exists(report) ? read_file(report) : ""};
}

}  // namespace t2c::teach
