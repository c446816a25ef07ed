// libFuzzer's entry point for the readers of Flex files and of textbook notation. Any bytes may be
// refused, but what is accepted must be usable.
#include <cstdlib>

#include "support/failure.h"
#include "teach/lr/bison_words.h"
#include "teach/lr/textbook.h"
#include "teach/own_languages.h"
#include "teach/real_text.h"
#include "teach/terminal/terminal.h"

namespace t2c::teach {
namespace {

// The file is also the text that its own scanner is given.
void read_as_flex(const SourceFile& file, const Sources& sources) {
  static Study study = {own_grammar(languages().front())};
  Diagnostics diagnostics;
  study.scanner = read_scanner(file, study.grammar, diagnostics);
  if (diagnostics.has_errors()) return;
  const Scan pieces = scan(*study.scanner, study.grammar, file.text);
  if (!tokens_of(*study.scanner, pieces, file, diagnostics).is_complete()) std::abort();
  explain_scan(study, pieces, file, sources);
}

void read_as_textbook(const SourceFile& file) {
  if (!is_textbook_notation(file.text)) return;
  const Textbook textbook = translate_textbook(file.name, file.text);
  if (split_bison_words(textbook.bison_text).size() != textbook.origins.size()) std::abort();
}

}  // namespace
}  // namespace t2c::teach

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  try {
    t2c::Sources sources;
    const t2c::SourceFile& file = sources.add("input", std::string(bytes, bytes + size));
    t2c::teach::read_as_flex(file, sources);
    t2c::teach::read_as_textbook(file);
  } catch (const t2c::Failure&) {
    // An empty or binary file, or a line that is no rule.
  }
  return 0;
}
