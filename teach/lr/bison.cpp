// Prepares a grammar for Bison, and turns what Bison says back into words about the original.
#include "teach/lr/bison.h"

#include <algorithm>
#include <sstream>

#include "support/unicode.h"
#include "teach/lr/bison_words.h"
#include "teach/lr/textbook.h"

namespace t2c::teach {
namespace {

// Keeps the files that `%output "../parser.c"` and the like name inside Bison's folder.
std::string confined(const std::string& original) {
  constexpr std::string_view kNameFiles[] = {"%output", "%header", "%defines", "%file-prefix",
                                             "api.location.file"};
  std::string text = original;
  bool is_path = false;
  for (const BisonWord& word : split_bison_words(original)) {
    if (is_path && word.text[0] == '"') {
      std::replace(text.begin() + word.span.begin, text.begin() + word.span.end, '/', '_');
    }
    if (word.text != "=") is_path = std::ranges::count(kNameFiles, word.text) > 0;
  }
  return text;
}

// Bison saw other names and other columns than the student wrote.
void restore_names(std::string& line, const Textbook& textbook) {
  const size_t column = line.find('.', std::string_view(kBisonGrammarFile).size());
  const size_t end = line.find(": ");
  if (column < end && end != std::string::npos) line.erase(column, end - column);
  for (const auto& [bison_name, name] : textbook.names) {
    const size_t at = line.find(bison_name);
    if (at != std::string::npos) line.replace(at, bison_name.size(), name);
  }
}

std::string about_the_original(const std::string& messages, const std::string& file,
                               const std::optional<Textbook>& textbook) {
  constexpr std::string_view kCopy = kBisonGrammarFile;
  std::string text;
  std::istringstream lines(messages);
  for (std::string line; std::getline(lines, line);) {
    // Advice about Bison's own flags is of no use to one who did not call Bison.
    if (line.find("-Wcounterexamples") != std::string::npos) continue;
    if (line.find("'--update'") != std::string::npos) continue;
    if (textbook) restore_names(line, *textbook);
    if (line.starts_with(kCopy)) line.replace(0, kCopy.size(), file);
    text += printable(line) + "\n";
  }
  return text;
}

}  // namespace

BisonResult build_tables(const Bison& bison, const std::string& file, const std::string& text,
                         std::string_view tables) {
  std::optional<Textbook> textbook;
  if (is_textbook_notation(text)) textbook = translate_textbook(file, text);
  std::vector<std::string> arguments = {std::string("--xml=") + kBisonReportFile};
  // Bison refuses this setting unless it is asked for a header.
  if (text.find("api.header.include") != std::string::npos) arguments.emplace_back("--header");
  if (textbook) arguments.emplace_back("-fno-caret");
  if (!tables.empty()) arguments.push_back("-Flr.type=" + std::string(tables));
  arguments.emplace_back(kBisonGrammarFile);

  const BisonOutput output = bison(arguments, textbook ? textbook->bison_text : confined(text));
  BisonResult result = {about_the_original(output.messages, file, textbook), {}};
  // Bison also fails when %expect is not met, but then it has built the tables that show why.
  if (output.report.empty()) return result;
  result.grammar = textbook ? load_textbook(file, text, *textbook, output.report)
                            : load_grammar(file, text, output.report);
  if (!tables.empty()) result.grammar->tables = tables;
  return result;
}

}  // namespace t2c::teach
