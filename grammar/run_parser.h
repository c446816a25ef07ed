// Runs a parser over a file. To find a forgotten `;`, the reader asks the parser at each line's end
// which tokens it would take, and that is slow. So a file is first read without asking, and read
// again only if it turns out to have a syntax error.
#pragma once

#include "grammar/reader.h"
#include "grammar/scanner.h"

namespace t2c {

template <class Parser>
auto read_once(auto reader_of_file, const auto& flex, bool is_quick) {
  auto reader = reader_of_file();
  reader.is_quick = is_quick;
  std::vector<std::string_view> names(Parser::YYNTOKENS);
  for (size_t kind = 0; kind < names.size(); ++kind) {
    names[kind] = Parser::symbol_name(static_cast<typename Parser::symbol_kind_type>(kind));
  }
  reader.trail.learn_tokens(names);

  Scanner scanner(flex, reader.file.text);
  Parser parser(reader, scanner.state, reader.nodes, reader.mistakes);
  const ParseLog* log = reader.workspace.log;
  if (log && log->steps) {
    parser.set_debug_stream(*log->steps);
    parser.set_debug_level(1);
  }
  if ((log && log->skips_parser) || parser.parse() != 0) reader.mistakes.lost_declarations();

  // A log has every token, also those that no parser asked for. So must a count of braces.
  reader.has_stopped = true;
  while ((log || reader.mistakes.needs_all_braces()) &&
         reader.trail.newest().kind != Trail::kEndToken) {
    read_token(reader, scanner.state);
  }
  reader.mistakes.finish();
  return reader.tree;
}

// Gives the `tree` of the language's reader, which is made from `workspace` and `more`.
template <class Parser, class LanguageReader>
auto run_parser(const auto& flex, Workspace& workspace, auto&... more) {
  auto reader_of_file = [&] { return LanguageReader(workspace, more...); };
  ParseLog* log = workspace.log;
  const Diagnostics diagnostics = workspace.diagnostics;
  const size_t tokens = log ? log->tokens.size() : 0;
  const size_t comments = log ? log->comments.size() : 0;
  try {
    return read_once<Parser>(reader_of_file, flex, !(log && log->shows_recovery));
  } catch (const ReadAgain&) {
    workspace.diagnostics = diagnostics;
    if (log) log->tokens.resize(tokens);
    if (log) log->comments.resize(comments);
    return read_once<Parser>(reader_of_file, flex, false);
  }
}

}  // namespace t2c
