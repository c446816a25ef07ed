// Bison runs in a scratch folder, on a decoded copy of the grammar, so that the parser and headers
// it writes never land on the student's own.
#include "teach/bison.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <sstream>

#include "support/failure.h"
#include "support/files.h"
#include "support/process.h"
#include "support/unicode.h"
#include "teach/lr/bison_words.h"
#include "teach/lr/counterexamples.h"

namespace t2c::teach {
namespace {

constexpr std::string_view kCopy = "grammar.y";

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

Captured call_bison(const ScratchFolder& folder, const BisonOptions& options,
                    const Command& environment, const Command& flags) {
  Command command = {"sh", "-c", "cd \"$0\" && exec env \"$@\"", folder.path("")};
  for (const Command& part : {environment, bison_command(), flags}) {
    command.insert(command.end(), part.begin(), part.end());
  }
  if (!options.table_type.empty()) command.push_back("-Flr.type=" + options.table_type);
  command.emplace_back(kCopy);
  return capture_process(command);
}

// Keeps the files that `%output "../parser.c"` and the like name inside the scratch folder.
std::string confined(const std::string& original) {
  constexpr std::string_view kNameFiles[] = {"%output", "%header", "%defines", "%file-prefix",
                                             "api.location.file"};
  std::string text = original;
  bool is_path = false;
  for (const BisonWord& word : split_bison_words(original)) {
    const auto start = text.begin() + (word.text.data() - original.data());
    if (is_path && word.text[0] == '"') std::replace(start, start + word.text.size(), '/', '_');
    if (word.text != "=") is_path = std::ranges::count(kNameFiles, word.text) > 0;
  }
  return text;
}

std::string about_the_original(const std::string& messages, const std::string& name) {
  std::string text;
  std::istringstream lines(messages);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(kCopy)) line.replace(0, kCopy.size(), name);
    // Advice about Bison's own flags is of no use to one who did not call Bison.
    if (line.find("-Wcounterexamples") != std::string::npos) continue;
    if (line.find("'--update'") == std::string::npos) text += printable(line) + "\n";
  }
  return text;
}

}  // namespace

BisonResult run_bison(const SourceFile& file, const BisonOptions& options) {
  const ScratchFolder folder;
  write_file(folder.path(kCopy), confined(file.text));
  Command flags = {"--xml=report.xml"};
  // Bison refuses this setting unless it is asked for a header.
  if (file.text.find("api.header.include") != std::string::npos) flags.emplace_back("--header");
  const Captured run = call_bison(folder, options, {}, flags);
  BisonResult result = {about_the_original(run.text, file.name), {}};
  // Bison also fails when %expect is not met, but then it has built the tables that show why.
  if (!std::filesystem::exists(folder.path("report.xml"))) return result;
  Grammar grammar = load_grammar(file.name, file.text, read_file(folder.path("report.xml")));

  if (options.wants_counterexamples &&
      !std::ranges::all_of(grammar.conflicts, &Conflict::is_resolved)) {
    // TIME_LIMIT is the seconds spent on each conflict in search of one sentence with two trees.
    call_bison(folder, options, {"LC_ALL=C", "YYFLAT=1", "TIME_LIMIT=2"},
               {"-Wnone", "--report=counterexamples", "--report-file=report.txt"});
    add_counterexamples(grammar, read_file(folder.path("report.txt")));
  }
  result.grammar = std::move(grammar);
  return result;
}

}  // namespace t2c::teach
