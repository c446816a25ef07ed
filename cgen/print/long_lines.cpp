// Few lines are too long, so the printers write plain text, and only those lines are made into
// groups for the layout engine. Their own brackets and operators say what the groups are: a line
// breaks first at its loosest operator, and inside brackets only if that is not enough. The
// printers put a space on both sides of an infix operator, and of nothing else.
#include "cgen/print/long_lines.h"

#include <algorithm>
#include <span>
#include <utility>

#include "support/layout.h"

namespace t2c::core {
namespace {

constexpr size_t kHangingIndent = 4;

// Loosest first.
enum Joint : uint8_t {
  kClause,
  kComma,
  kAssignment,
  kChoice,
  kOr,
  kAnd,
  kComparison,
  kSum,
  kProduct,
  kNoJoint
};

Joint joint_of(std::string_view symbol) {
  constexpr std::string_view kSymbols[] = {
      " ; ", " , ", " = += -= ", " ? : ", " || ", " && ", " == != < <= > >= ", " + - ", " * / % "};
  const std::string word = ' ' + std::string(symbol) + ' ';
  auto has_it = [&](std::string_view row) { return row.find(word) != std::string_view::npos; };
  return static_cast<Joint>(std::ranges::find_if(kSymbols, has_it) - std::begin(kSymbols));
}

// A run of text, a literal, an operator, or a pair of brackets with what is between them.
struct Part {
  std::string_view text;
  Joint joint = kNoJoint;
  std::vector<Part> inside = {};
};

// A brace is a bracket around values, but not around statements.
bool opens_bracket(std::string_view text) {
  return text[0] == '(' || text[0] == '[' || (text[0] == '{' && text.size() > 1 && text[1] != ' ');
}

// An operator, with the spaces around it, or nothing.
Part joint_at(std::string_view text) {
  if (text.starts_with(", ")) return {text.substr(0, 2), kComma};
  if (text.starts_with("; ")) return {text.substr(0, 2), kClause};
  const size_t end = text[0] == ' ' ? text.substr(0, 4).find(' ', 2) : std::string_view::npos;
  return end == std::string_view::npos
             ? Part()
             : Part{text.substr(0, end + 1), joint_of(text.substr(1, end - 1))};
}

// Takes from `text` up to the closing bracket, if there is one.
std::vector<Part> read_parts(std::string_view& text, char closer) {
  std::vector<Part> parts;
  while (!text.empty() && text[0] != closer) {
    Part part = joint_at(text);
    if (opens_bracket(text)) {
      std::string_view rest = text.substr(1);
      part.inside = read_parts(rest, text[0] == '(' ? ')' : text[0] == '[' ? ']' : '}');
      part.text = text.substr(0, text.size() - rest.size() + 1);
    } else if (part.joint == kNoJoint) {
      const bool is_literal = text[0] == '"' || text[0] == '\'';
      part.text =
          text.substr(0, is_literal ? literal_size(text) : text.find_first_of(" ,;()[]{}\"'", 1));
    }
    text.remove_prefix(part.text.size());
    parts.push_back(std::move(part));
  }
  return parts;
}

using Parts = std::span<const Part>;

size_t width_of(Parts parts) {
  return parts.empty() ? 0
                       : parts.back().text.data() + parts.back().text.size() - parts[0].text.data();
}

Joint loosest_in(Parts parts) { return std::ranges::min_element(parts, {}, &Part::joint)->joint; }

// Whether this one of the parts is a bracket that holds arguments or the like.
bool is_list(const Part& part, Parts parts) {
  const std::string_view before = &part == parts.data() ? " " : (&part)[-1].text;
  return !part.inside.empty() &&
         (part.text[0] != '(' || (before.back() != ' ' && before.back() != ')' && before != "!"));
}

// Up to the first place where they could be broken without going into a list.
size_t width_of_head(Parts parts) {
  if (const Joint loosest = loosest_in(parts); loosest != kNoJoint)
    return width_of({parts.begin(), std::ranges::find(parts, loosest, &Part::joint) + 1}) - 1;
  const auto widest =
      std::ranges::max_element(parts, {}, [](auto& each) { return each.text.size(); });
  if (widest->inside.empty() || is_list(*widest, parts)) return width_of(parts);
  return width_of({parts.begin(), widest}) + 1 + width_of_head(widest->inside);
}

class Grouper {
 public:
  Grouper(std::string_view line, size_t margin) : line_(line), margin_(margin) {}

  std::vector<Piece> pieces;

  void add(Parts parts) {
    if (parts.empty()) return;
    const Joint loosest = loosest_in(parts);
    if (loosest == kNoJoint) return add_operand(parts);
    auto joint = std::ranges::find(parts, loosest, &Part::joint);
    Parts previous = {parts.begin(), joint};
    pieces.push_back({Piece::kBegin});
    const bool is_column = loosest >= kChoice && loosest <= kAnd;
    is_column ? add_first_of_column(previous) : add(previous);
    while (joint != parts.end()) {
      const auto next = std::ranges::find(joint + 1, parts.end(), loosest, &Part::joint);
      add_after(previous, *joint, {joint + 1, next});
      previous = {joint + 1, next};
      joint = next;
    }
    pieces.push_back({Piece::kEnd});
  }

 private:
  // The parts of a condition each get a line. Arguments and terms fill their lines, but an argument
  // does not share the last line of one that was broken. A short side of a comparison stays put.
  void add_after(Parts previous, const Part& joint, Parts operand) {
    constexpr size_t kShort = 12;
    if (joint.joint == kComparison && width_of(operand) <= kShort &&
        is_list(previous.back(), previous)) {
      pieces.push_back({Piece::kText, joint.text});
      return add(operand);
    }
    pieces.push_back({Piece::kText, joint.text.substr(0, joint.text.size() - 1)});
    if (joint.joint == kAssignment && !fits_alone(width_of(operand) + 2))
      return add_long_value(operand);
    const bool fills = joint.joint == kComma
                           ? width_of(previous) < room()
                           : joint.joint == kAssignment || joint.joint >= kComparison;
    const bool hangs = joint.joint > kComma && !is_in_condition_;
    if (fills) pieces.push_back({Piece::kBegin});
    if (hangs) indent();
    pieces.push_back({Piece::kSoftSpace});
    const bool outer = std::exchange(is_in_condition_, false);
    add(operand);
    is_in_condition_ = outer;
    if (hangs) dedent();
    if (fills) pieces.push_back({Piece::kEnd});
  }

  // It must be broken anyway, so it starts on this line, unless its head fits only on the next.
  void add_long_value(Parts value) {
    const size_t head = width_of_head(value);
    const auto column = static_cast<size_t>(value[0].text.data() - line_.data());
    if (column + head > kLineWidth && fits_alone(head)) {
      const Joint loosest = loosest_in(value);
      const bool outer = std::exchange(is_in_condition_, loosest == kOr || loosest == kAnd);
      indent();
      pieces.push_back({Piece::kSoftSpace});
      add(value);
      dedent();
      is_in_condition_ = outer;
      return;
    }
    pieces.insert(pieces.end(),
                  {{Piece::kBegin}, {Piece::kIndent}, {Piece::kSoftSpace}, {Piece::kEnd}});
    const size_t first = pieces.size();
    add(value);
    insert_after_text(first, Piece::kDedent);
  }

  // If it is broken, its later lines must stand further in than the operands below it.
  void add_first_of_column(Parts operand) {
    if (std::exchange(is_in_condition_, false)) {
      add(operand);
      is_in_condition_ = true;
      return;
    }
    const size_t first = pieces.size();
    ++depth_;
    add(operand);
    insert_after_text(first, Piece::kIndent);
    dedent();
  }

  // The engine indents a line when its first text comes.
  void insert_after_text(size_t first, Piece::Kind kind) {
    auto text = std::ranges::find(pieces.begin() + static_cast<ptrdiff_t>(first), pieces.end(),
                                  Piece::kText, &Piece::kind);
    pieces.insert(text == pieces.end() ? text : text + 1, {kind});
  }

  void add_operand(Parts parts) {
    for (const Part& part : parts) {
      const std::string_view before = &part == parts.data() ? "" : (&part)[-1].text;
      if (!part.inside.empty()) {
        add_brackets(part, before, is_list(part, parts));
      } else if (part.text[0] == '"') {
        add_literal(part.text);
      } else {
        add_words(part.text, part.text.size() > kLineWidth / 4);
      }
    }
  }

  // Only a very long name moves to the next line.
  void add_words(std::string_view text, bool is_long) {
    if (!is_long || text[0] != ' ') return pieces.push_back({Piece::kText, text});
    pieces.insert(pieces.end(), {{Piece::kBegin},
                                 {Piece::kIndent},
                                 {Piece::kSoftSpace},
                                 {Piece::kText, text.substr(1)},
                                 {Piece::kDedent},
                                 {Piece::kEnd}});
  }

  // Arguments may start on a new line. A condition, or what a bracket only groups, does not.
  void add_brackets(const Part& part, std::string_view before, bool has_list) {
    const bool is_condition = before == " " && part.text[0] == '(';
    const bool outer = std::exchange(is_in_condition_, is_condition);
    pieces.insert(pieces.end(), {{Piece::kText, part.text.substr(0, 1)}, {Piece::kBegin}});
    if (has_list || is_condition) indent();
    if (has_list) pieces.push_back({Piece::kSoftBreak});
    add(part.inside);
    if (has_list || is_condition) dedent();
    pieces.insert(pieces.end(),
                  {{Piece::kEnd}, {Piece::kText, part.text.substr(part.text.size() - 1)}});
    is_in_condition_ = outer;
  }

  // C joins literals that stand side by side. A stretch ends after a line or a word if it can.
  void add_literal(std::string_view literal) {
    std::string_view rest = literal.substr(1, literal.size() - 2);
    const size_t most = std::max(room(), kLineWidth / 4) - 8;
    pieces.push_back({Piece::kBegin});
    for (size_t size; rest.size() > most; rest.remove_prefix(size)) {
      size = stretch_of(rest, most);
      pieces.insert(pieces.end(), {{Piece::kText, "\""},
                                   {Piece::kText, rest.substr(0, size)},
                                   {Piece::kText, "\""},
                                   {Piece::kLine}});
    }
    pieces.insert(
        pieces.end(),
        {{Piece::kText, "\""}, {Piece::kText, rest}, {Piece::kText, "\""}, {Piece::kEnd}});
  }

  static size_t stretch_of(std::string_view text, size_t most) {
    size_t size = 0, after_word = 0;
    while (size + 4 <= most) {
      const std::string_view here = text.substr(size);
      size += here[0] != '\\' ? 1 : here[1] >= '0' && here[1] <= '3' ? 4 : 2;
      if (here.starts_with("\\n") && size > most / 4) return size;
      if (here[0] == ' ') after_word = size;
    }
    return after_word > most / 2 ? after_word : size;
  }

  void indent() {
    ++depth_;
    pieces.push_back({Piece::kIndent});
  }

  void dedent() {
    --depth_;
    pieces.push_back({Piece::kDedent});
  }

  size_t room() const {
    return kLineWidth - std::min(margin_ + depth_ * kHangingIndent, kDeepestIndent);
  }
  bool fits_alone(size_t width) const { return width + kHangingIndent <= room(); }

  std::string_view line_;
  size_t margin_;
  size_t depth_ = 0;
  bool is_in_condition_ = false;  // its operands line up with its first
};

}  // namespace

size_t literal_size(std::string_view text) {
  size_t size = 1;
  while (size < text.size() && text[size] != text[0]) size += text[size] == '\\' ? 2 : 1;
  return std::min(size + 1, text.size());
}

std::string break_line(std::string_view line) {
  const size_t margin = line.find_first_not_of(' ');
  std::string_view code = line.substr(margin);
  Grouper grouper(line, margin);
  grouper.add(read_parts(code, '\n'));
  std::string text = lay_out(grouper.pieces, kHangingIndent, margin);
  text.pop_back();
  return text;
}

}  // namespace t2c::core
