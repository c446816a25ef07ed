// The mended text is written afresh from the repaired tokens. What was dropped, and all that is no
// token, turns into spaces, so only the supplied tokens move anything.
#include "editors/features/mending.h"

#include <algorithm>
#include <cctype>

#include "compiler/compilation.h"
#include "editors/features/repair.h"
#include "support/failure.h"

namespace t2c::editors {
namespace {

bool is_word(std::string_view text) {
  const auto first = static_cast<unsigned char>(text.empty() ? ' ' : text[0]);
  return std::isalpha(first) || first == '_' || first >= 0x80;
}

bool is_keyword(const std::string& label) {
  return is_word(label) && label != "identifier" && label.find(' ') == std::string::npos;
}

// COOL's grammar does not tell all. The keywords of its extensions fit wherever a name does, and
// `self` and `SELF_TYPE` are names to it.
std::vector<std::string> keywords_among(const std::vector<std::string>& labels) {
  auto fits = [&](std::string_view label) { return std::ranges::count(labels, label) > 0; };
  std::vector<std::string> keywords;
  std::ranges::copy_if(labels, std::back_inserter(keywords), is_keyword);
  if (fits("type name")) return {"SELF_TYPE"};
  if (!fits("identifier") || !fits("import")) return keywords;
  if (!fits("isvoid")) return {};
  return {"self", "new", "if", "while", "for", "let", "case", "not", "isvoid", "true", "false"};
}

std::string spelling_of(const std::string& label) {
  if (label == "identifier") return "x" + std::string(kSuppliedName);
  if (label == "type name") return "X" + std::string(kSuppliedName);
  if (label == "string literal") return "\"\"";
  return label.ends_with(" literal") ? "0" : label;
}

class Mender {
 public:
  Mender(Automaton& automaton, const std::string& text, const std::vector<Token>& tokens)
      : automaton_(automaton), text_(text) {
    for (const Token& token : tokens) pieces_.push_back({token.kind, token.span});
  }

  // Unless the cursor is in a literal.
  void make_hole(uint32_t cursor) {
    auto piece =
        std::ranges::find_if(pieces_, [&](const Piece& each) { return each.span.end >= cursor; });
    if (piece == pieces_.end()) return;
    auto is_in_word = [&] { return piece->span.begin <= cursor && is_word(text_of(piece->span)); };
    if (!is_in_word() && piece->span.end == cursor && piece->kind != teach::kEndToken) {
      if (automaton_.label(piece->kind).ends_with(" literal")) return;
      ++piece;
    }
    if (!is_in_word()) {
      if (piece->span.begin < cursor) return;
      piece = pieces_.insert(piece, {teach::kNone, {cursor, cursor}});
    }
    piece->kind = kind_of_hole(piece - pieces_.begin());
    piece->span = piece->span.start();
    piece->is_hole = true;
  }

  MendedText run() {
    Automaton::Stack stack = Automaton::kEmpty;
    Automaton::Stack after_typed = stack;
    int previous = teach::kEndToken;
    for (const Piece& piece : repair(automaton_, pieces_)) {
      blank_until(piece.span.begin);
      if (piece.is_hole) note_hole(after_typed, previous);
      piece.is_supplied() ? supply(piece) : copy(piece);
      stack = automaton_.after(stack, previous = piece.kind).value_or(stack);
      if (!piece.is_supplied()) after_typed = stack;
    }
    blank_until(text_.size());
    return std::move(result_);
  }

 private:
  std::string_view text_of(Span span) const {
    return std::string_view(text_).substr(span.begin, span.end - span.begin);
  }

  // COOL's types are tokens of their own.
  int kind_of_hole(size_t place) const {
    const int type = automaton_.token_labelled("type name");
    const bool is_type = type != teach::kNone && place > 0 &&
                         (introduces_type(automaton_.label(pieces_[place - 1].kind)) ||
                          automaton_.label(pieces_[place - 1].kind) == "class");
    return is_type ? type : automaton_.token_labelled("identifier");
  }

  // `stack` has what was typed, without what has been supplied since.
  void note_hole(Automaton::Stack stack, int previous) {
    std::vector<std::string> labels;
    for (int token : automaton_.tokens_after(stack)) labels.push_back(automaton_.label(token));
    result_.hole = {static_cast<uint32_t>(result_.text.size() + 2), automaton_.label(previous),
                    keywords_among(labels)};
  }

  void blank_until(size_t end) {
    for (; done_ < end; ++done_) result_.text += text_[done_] == '\n' ? '\n' : ' ';
  }

  void supply(const Piece& piece) {
    const std::string text = " " + spelling_of(automaton_.label(piece.kind)) + " ";
    result_.insertions.push_back(
        {static_cast<uint32_t>(done_), static_cast<uint32_t>(text.size())});
    result_.text += text;
  }

  // A string that is not closed would swallow what is supplied after it.
  void copy(const Piece& piece) {
    const std::string_view text = text_of(piece.span);
    if (text[0] == '"' && (text.size() == 1 || text.back() != '"')) {
      result_.text += '0';
      ++done_;
    } else {
      result_.text += text;
      done_ = piece.span.end;
    }
  }

  Automaton& automaton_;
  const std::string& text_;
  std::vector<Piece> pieces_;
  MendedText result_;
  size_t done_ = 0;  // bytes of the original
};

}  // namespace

std::string without_supplied(std::string text) {
  for (size_t at = 0; (at = text.find(kSuppliedName, at + 1)) != std::string::npos;) {
    text.replace(at - 1, kSuppliedName.size() + 1, "?");
  }
  return text;
}

uint32_t MendedText::from_original(uint32_t offset) const {
  uint32_t result = offset;
  for (const Insertion& each : insertions) result += each.at <= offset ? each.size : 0;
  return result;
}

uint32_t MendedText::to_original(uint32_t offset) const {
  for (const Insertion& each : insertions) {
    if (offset <= each.at) break;
    offset -= std::min(each.size, offset - each.at);
  }
  return offset;
}

bool introduces_type(std::string_view label) {
  return label == ":" || label == "new" || label == "extends" || label == "inherits" ||
         label == "@";
}

Lexed lex(const Language& language, const std::string& text) {
  const Span end = {static_cast<uint32_t>(text.size()), static_cast<uint32_t>(text.size())};
  Lexed lexed;
  try {
    MemoryFiles files;
    files.put("text", text);
    const Compilation compilation(
        {.language = language, .files = files, .inputs = {"text"}, .goal = Request::kTokens});
    lexed = {compilation.tokens(), compilation.comments()};
  } catch (const Failure&) {  // NOLINT(bugprone-empty-catch): an empty or binary file has none
  }
  std::erase_if(lexed.tokens, [](const Token& each) {
    return each.kind <= teach::kInvalidToken || each.span.begin >= each.span.end;
  });
  lexed.tokens.push_back({teach::kEndToken, end});
  return lexed;
}

// A comment that runs to the end of its line holds that end too.
bool Lexed::is_in_comment(uint32_t offset, std::string_view text) const {
  return std::ranges::any_of(comments, [&](Span each) {
    const bool is_block = text[each.begin + 1] == '*';
    return each.begin < offset && offset < each.end + (is_block ? 0 : 1);
  });
}

MendedText mend(Automaton& automaton, const std::string& text, const Lexed& lexed,
                std::optional<uint32_t> cursor) {
  const size_t mark = automaton.mark();
  Mender mender(automaton, text, lexed.tokens);
  if (cursor && !lexed.is_in_comment(*cursor, text)) mender.make_hole(*cursor);
  MendedText result = mender.run();
  automaton.forget(mark);
  return result;
}

}  // namespace t2c::editors
