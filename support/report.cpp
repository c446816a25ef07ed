// All text that came from a source file goes through `printable`, and the caret is placed by the
// display width of that same text, so it is right with tabs and wide characters.
#include "support/report.h"

#include <algorithm>

#include "support/limits.h"
#include "support/unicode.h"

namespace t2c {
namespace {

// How many characters of a long line are quoted before the span, within it, and after it.
constexpr size_t kBefore = 100;
constexpr size_t kWithin = 60;
constexpr size_t kAfter = 60;
constexpr size_t kLongestWord = 200;

struct Label {
  std::string_view word;
  std::string_view colour;
};

constexpr Label kError = {"error", "1;31"};
constexpr Label kWarning = {"warning", "1;35"};
constexpr Label kNote = {"note", "1;36"};
constexpr std::string_view kBold = "1";
constexpr std::string_view kCaretColour = "1;32";

std::string paint(std::string_view text, std::string_view code, bool colour) {
  return colour ? fmt::format("\x1B[{}m{}\x1B[0m", code, text) : std::string(text);
}

bool starts_character(char byte) { return (byte & 0xC0) != 0x80; }

std::string head_of(std::string_view text, size_t characters) {
  for (size_t at = 0; at < text.size(); ++at) {
    if (starts_character(text[at]) && characters-- == 0) {
      return printable(text.substr(0, at)) + "...";
    }
  }
  return printable(text);
}

std::string tail_of(std::string_view text, size_t characters) {
  for (size_t at = text.size(); at-- > 1;) {
    if (starts_character(text[at]) && --characters == 0) return "..." + printable(text.substr(at));
  }
  return printable(text);
}

// A message may quote a name of any length.
std::string shorten_quotes(std::string_view message) {
  std::string shown;
  for (bool quoted = false;; quoted = !quoted) {
    size_t tick = message.find('`');
    shown += head_of(message.substr(0, tick), quoted ? kLongestWord : 4 * kLongestWord);
    if (tick == std::string_view::npos) return shown;
    shown += '`';
    message.remove_prefix(tick + 1);
  }
}

std::string headline(std::string_view place, Label label, std::string_view message, bool colour) {
  return fmt::format("{} {} {}\n", paint(printable(place) + ":", kBold, colour),
                     paint(std::string(label.word) + ":", label.colour, colour),
                     paint(shorten_quotes(message), kBold, colour));
}

std::string quote(Position position, Span span, std::string_view hint, bool colour) {
  const SourceFile& file = *position.file;
  Span line = file.line_span(position.line);
  uint32_t end = std::clamp(span.end, span.begin, line.end);
  std::string before = tail_of(file.text_of({line.begin, span.begin}), kBefore);
  std::string within = head_of(file.text_of({span.begin, end}), kWithin);
  std::string after = head_of(file.text_of({end, line.end}), kAfter);

  std::string marker = "^" + std::string(std::max<size_t>(display_width(within), 1) - 1, '~');
  if (!hint.empty()) marker += " " + shorten_quotes(hint);
  std::string number = fmt::format("{:5}", position.line);
  return fmt::format("{} | {}{}{}\n{} | {}{}\n", number, before, within, after,
                     std::string(number.size(), ' '), std::string(display_width(before), ' '),
                     paint(marker, kCaretColour, colour));
}

}  // namespace

std::string report(const Diagnostics& diagnostics, const Sources& sources, bool colour) {
  std::string text;
  auto add = [&](Label label, Span span, std::string_view message, std::string_view hint) {
    Position at = sources.position(span.begin);
    std::string place = fmt::format("{}:{}:{}", at.file->name, at.line, at.column);
    text += headline(place, label, message, colour) + quote(at, span, hint, colour);
  };
  for (const Diagnostic& each : diagnostics.all()) {
    add(each.severity == Severity::kError ? kError : kWarning, each.span, each.message,
        each.advice);
    for (const Diagnostic::Note& note : each.notes) add(kNote, note.span, note.message, "");
  }
  if (diagnostics.stopped_early()) text += fmt::format("stopping after {} errors\n", kMaxErrors);
  return text;
}

std::string report_failure(std::string_view program, std::string_view message, bool colour) {
  return headline(program, kError, message, colour);
}

}  // namespace t2c
